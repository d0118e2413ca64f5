#include "operate/operating.h"

namespace vms::test {
namespace {

/// Returns the listings, which are the same before and after.
std::string rebuild_elsewhere() {
    std::string before = listings();
    output_of({"jobctl", "export", "SETUP.COM"});
    begin_new_instance();
    CHECK_EQUAL("", output_of({"dcl", "SETUP"}));
    CHECK_EQUAL(before, listings());
    return before;
}

TEST(anImportedSiteComesBackTheSame) {
    output_of({"jobctl", "import", source_path("samples/moving/site.txt")});
    CHECK_CONTAINS(rebuild_elsewhere(), "PLANT2::LPA0:");
    CHECK_EQUAL("TRUE\n", dcl(R"(WRITE SYS$OUTPUT F$TRNLNM("PAY$ROOT",,,,,"TERMINAL"))"));
}

TEST(everySettingAndStateComesBack) {
    dcl(R"(DEFINE/CHARACTERISTIC RED 127
        DEFINE/FORM WIDE 9 /WIDTH=200/MARGIN=(BOTTOM=0,RIGHT=3)/NOTRUNCATE/PAGE_SETUP=(A,B)/DESCRIPTION=""
        START/QUEUE/MANAGER/ADD/NAME_OF_MANAGER=SECOND
        INITIALIZE/QUEUE/BATCH/NAME_OF_MANAGER=SECOND/START OTHER
        INITIALIZE/QUEUE/BATCH/START/CPUDEFAULT=1-02:00/CPUMAXIMUM=INFINITE/DISABLE_SWAPPING/NOENABLE_GENERIC/RAD=0 A
        SET QUEUE/RETAIN/WSDEFAULT=10/WSQUOTA=20/CHARACTERISTICS=RED/OWNER=[200,7]/PROTECTION=(S,O:RSMD,G,W)/CLOSE A
        STOP/QUEUE A
        INITIALIZE/QUEUE/BATCH/GENERIC/START ALL
        INITIALIZE/QUEUE/DEVICE=SERVER/ON=NLA0:/BLOCK_LIMIT=50/NO_INITIAL_FF/NORECORD_BLOCKING/PROCESSOR=OWN-SMB S
        SET QUEUE/DEFAULT=(BURST=ONE,NOFEED,TRAILER,FORM=WIDE)/SEPARATE=(BURST,FLAG) S
        NODE = F$GETSYI("NODENAME")
        ENABLE AUTOSTART
        INITIALIZE/QUEUE/ON="laser:9100" QUOTED
        INITIALIZE/QUEUE/ON="''NODE'::odd/name" UNQUOTED
        INITIALIZE/QUEUE/BATCH/AUTOSTART_ON='NODE'::/START AUTO
        STOP/QUEUE/NEXT SYS$PRINT
        DEFINE/SYSTEM/EXECUTIVE_MODE PAY_TWICE INNER
        DEFINE/SYSTEM PAY_TWICE "/srv/Outer","two")");
    const std::string shown = rebuild_elsewhere();
    CHECK_CONTAINS(shown, "Batch queue A, paused, closed");
    CHECK_CONTAINS(shown, "Batch queue AUTO, idle");
    CHECK_EQUAL(
        "INNER SECOND\n",
        dcl(R"(WRITE SYS$OUTPUT F$TRNLNM("PAY_TWICE",,,"EXECUTIVE")," ",F$GETQUI("DISPLAY_QUEUE","MANAGER_NAME","OTHER"))"));
    output_of({"dcl", "SETUP"});
    CHECK_EQUAL(shown, listings());
}

TEST(anyTextComesBackByteForByte) {
    must(SJC$_DEFINE_FORM, {{SJC$_FORM_NAME, "ODD"},
                            {SJC$_FORM_NUMBER, 5U},
                            {SJC$_FORM_DESCRIPTION, awkward_text},
                            {SJC$_FORM_STOCK, "A/B (C)"}});
    must(SJC$_CREATE_QUEUE, {{SJC$_QUEUE, "ODD"},
                             {SJC$_DEVICE_NAME, awkward_text},
                             {SJC$_QUEUE_DESCRIPTION, "-\n$ CREATE OWNED -"},
                             {SJC$_JOB_RESET_MODULES, "one two," + awkward_text}});
    dcl("TEXT = \"a'\" + \"'b\"\nTEXT[0,8] = 0\nDEFINE/SYSTEM \"PAY odd!\" &TEXT");
    rebuild_elsewhere();
    CHECK_EQUAL(awkward_text + '\n', dcl(R"(WRITE SYS$OUTPUT F$GETQUI("DISPLAY_QUEUE","DEVICE_NAME","ODD"))"));
    CHECK(!has(contents_of("SETUP.COM"), "\x1b"));
}

TEST(clusterwideNamesComeBackInTheirTable) {
    dcl("DEFINE/CLUSTER_SYSTEM SITE PLANT");
    rebuild_elsewhere();
    CHECK_CONTAINS(dcl("SHOW LOGICAL SITE"), R"("PLANT" (LNM$SYSCLUSTER_TABLE))");
}

TEST(aSingleNodesQueuesMoveToTheNewMachine) {
    write_file(root_path("jobctl.cfg"), "node = \"FIRST\";\n");
    write_file("SETUP.COM", output_of({"jobctl", "export"}));
    output_of({"jobctl", "stop"});
    write_file(root_path("jobctl.cfg"), "node = \"SECOND\";\n");
    output_of({"dcl", "SETUP"});
    CHECK_CONTAINS(dcl("SHOW QUEUE SYS$PRINT"), "idle, on SECOND::LPA0:");
}

TEST(aLogicalNameThatHidesAQueueMisdirectsNoCommand) {
    dcl("INITIALIZE/QUEUE/BATCH/JOB_LIMIT=7 OWN\nDEFINE/SYSTEM SYS$BATCH OWN");
    output_of({"jobctl", "export", "SETUP.COM"});
    begin_new_instance();
    for (int round = 0; round < 2; ++round) {
        output_of({"dcl", "SETUP"});
        CHECK_EQUAL(contents_of("SETUP.COM"), output_of({"jobctl", "export"}));
    }
}

TEST(aProcedureThatFailsLeavesNoNameOfItsOwn) {
    dcl("INITIALIZE/QUEUE/BATCH OWN\nDEFINE/SYSTEM SYS$BATCH OWN\nDEFINE/FORM WIDE 7");
    output_of({"jobctl", "export", "SETUP.COM"});
    begin_new_instance();
    dcl("DEFINE/FORM OTHER 7");
    write_file("CALLER.COM",
               "$ SET NOON\n$ @SETUP\n$ WRITE SYS$OUTPUT $STATUS .AND. 1, \"<\", F$TRNLNM(\"SYS$BATCH\", "
               "\"LNM$PROCESS\"), \">\"\n");
    CHECK_CONTAINS(run({"dcl", "CALLER"}).output, "\n0<>\n");
}

TEST(aQueueThatCannotStartHoldsBackNoOther) {
    write_file(root_path("jobctl.cfg"), "devices = { LPB0 = \"file:/dev/null\"; };\n");
    dcl("INITIALIZE/QUEUE/START/ON=LPB0: A");
    output_of({"jobctl", "export", "SETUP.COM"});
    begin_new_instance();
    CHECK(run({"dcl", "SETUP"}).exit_code != 0);
    CHECK_CONTAINS(dcl("SHOW QUEUE SYS$BATCH"), "idle");
}

TEST(anExportReplacesNoFileAndReportsAFullDisk) {
    write_file("MINE.COM", "$ EXIT\n");
    CHECK_CONTAINS(run({"jobctl", "export", "MINE.COM"}).output, "File exists");
    CHECK_EQUAL("$ EXIT\n", contents_of("MINE.COM"));
    CHECK_EQUAL(1, run({"sh", "-c", "jobctl export >/dev/full"}).exit_code);
}

}  // namespace
}  // namespace vms::test
