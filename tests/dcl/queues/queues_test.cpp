#include <filesystem>
#include <regex>

#include "dcl/procedure.h"
#include "jobctl/client/client.h"

namespace vms::test {
namespace {

/// With what differs from run to run taken out: times, directories, the node and the user.
std::string listed_by(std::string_view procedure) {
    std::string text = printed_by(procedure);
    for (const auto& [pattern, replacement] : std::vector<std::pair<const char*, const char*>>{
             {R"([ \d]\d-[A-Z]{3}-\d{4} \d\d:\d\d(:\d\d\.\d\d)?)", "(time)"},
             {R"(DKA0:\[[^\]]*\])", ""},
             {R"(on \w+::)", "on NODE::"},
             {R"(/OWNER=\[\w+\])", "/OWNER"},
             {R"(\n( +\d+  .{15}) .{12})", "\n$1"}}) {
        text = std::regex_replace(text, std::regex(pattern), replacement);
    }
    return text;
}

TEST(everyPrintQualifierReachesTheJobOrItsFile) {
    write_file("A.LIS", "one\n");
    write_file("B.LIS", "two\n");
    const std::string output = listed_by(R"(
$ DEFINE/FORM/STOCK=DEFAULT MEMO 3
$ DEFINE/CHARACTERISTIC RED 42
$ PRINT/HOLD/FORM=3/CHAR=RED/FLAG=ONE/JOB_COUNT=2/HEADER/NAME=A_NAME_OF_SEVENTEEN -
  A/COPIES=3/PAGES=(2,"")/NOFEED/SETUP=(X,Y), B/NOHEADER/DELETE/SPACE/TRAILER
$ SET ENTRY '$ENTRY' /NOTE="For Pat" /NORESTART
$ SHOW ENTRY/FULL '$ENTRY'
)");
    CHECK_CONTAINS(output, "      1  A_NAME_OF_SEVENTEEN\n                         ");
    CHECK_CONTAINS(output, "     8  Holding\n         On idle printer queue SYS$PRINT\n");
    CHECK_CONTAINS(output,
                   R"(Submitted (time) /CHAR=(42) /FLAG=ONE /FORM=MEMO (stock=DEFAULT) /JOB_COUNT=2 /NOTE="For Pat")");
    CHECK_CONTAINS(output, "/NORESTART\n");
    CHECK_CONTAINS(output, "File: A.LIS;1 /COPIES=3 /NOFEED /HEADER /PAGES=(2,\"\") /SETUP=(X,Y)\n");
    CHECK_CONTAINS(output, "File: B.LIS;1 /DELETE /SPACE /TRAILER\n");
}

TEST(aDeviceThatIsTypedInQuotesKeepsThem) {
    const std::string output = listed_by(R"(
$ NODE = F$GETSYI("NODENAME")
$ INIT/QUEUE/ON="laser:9100" Q1
$ INIT/QUEUE/ON='NODE'::"[::1]:9100" Q2
$ INIT/QUEUE/ON="""laser:9100""" Q3
$ INIT/QUEUE/ON="''NODE'::LPB0:" Q4
$ INIT/QUEUE/AUTOSTART_ON=('NODE'::"laser:9100",OTHER::LPB0:) Q5
$ INIT/QUEUE/START/ON="LPA0:" Q6
$ WRITE SYS$OUTPUT F$GETQUI("DISPLAY_QUEUE","DEVICE_NAME","Q1"), "|", F$GETQUI("DISPLAY_QUEUE","DEVICE_NAME","Q2"), -
  "|", F$GETQUI("DISPLAY_QUEUE","DEVICE_NAME","Q3"), "|", F$GETQUI("DISPLAY_QUEUE","DEVICE_NAME","Q4")
$ WRITE SYS$OUTPUT F$GETQUI("DISPLAY_QUEUE","AUTOSTART_ON","Q5")
$ SHOW QUEUE Q6
)");
    CHECK_CONTAINS(output, R"("laser:9100"|"[::1]:9100"|"laser:9100"|LPB0:)");
    CHECK_CONTAINS(output, R"(::"laser:9100",OTHER::LPB0:)");
    CHECK_CONTAINS(output, "Q6, idle");
}

TEST(anOutputQueueShowsEverySettingThatItWasGiven) {
    const std::string output = listed_by(R"(
$ INIT/QUEUE/ON=LPA0:/BLOCK_LIMIT=(5,"")/DEFAULT=(NOFEED,FLAG=ONE,TRAILER)/LIBRARY=LASER/NO_INITIAL_FF -
  /SEPARATE=(FLAG,RESET=(A,B))/SCHEDULE=NOSIZE/PROCESSOR=MYSMB/NOENABLE_GENERIC/CLOSE LASER
$ SHOW QUEUE/FULL LASER
$ SET QUEUE/NOSEPARATE/NOBLOCK_LIMIT/NODEFAULT/OPEN/SCHEDULE=SIZE LASER
$ SHOW QUEUE/FULL LASER
)");
    const std::size_t second = output.rfind("Printer queue");
    for (const char* part :
         {"Printer queue LASER, stopped, closed, on LPA0:, mounted form DEFAULT\n", "/BLOCK_LIMIT=(5,\"\")",
          "/DEFAULT=(FLAG=ONE,FORM=DEFAULT,TRAILER)", "/SCHEDULE=(NOSIZE)", "/SEPARATE=(FLAG,RESET=(A,B))"}) {
        CHECK(output.find(part) < second && output.find(part, second) == std::string::npos);
    }
    for (const char* part : {"/LIBRARY=LASER", "/NO_INITIAL_FF", "/PROCESSOR=MYSMB", "/NOENABLE_GENERIC"}) {
        CHECK_CONTAINS(output.substr(second), part);
    }
}

TEST(jobsMoveThroughGenericLogicalAndMergedQueues) {
    write_file("J.COM", "$ EXIT 1\n");
    CHECK_EQUAL(lines(R"(
Generic batch queue ANY
  /GENERIC=(SYS$BATCH) /OWNER /PROTECTION=(S:M,O:D,G:R,W:S)
Logical queue LOGICAL, stopped, assigned to SYS$PRINT
Printer queue LOGICAL, stopped, mounted form DEFAULT
ran on SYS$BATCH
)"),
                listed_by(R"(
$ INIT/QUEUE/BATCH/GENERIC=(SYS$BATCH)/START ANY
$ SHOW QUEUE/FULL/GENERIC
$ INIT/QUEUE LOGICAL
$ ASSIGN/QUEUE SYS$PRINT LOGICAL
$ SHOW QUEUE LOG*
$ DEASSIGN/QUEUE LOGICAL
$ SHOW QUEUE LOGICAL
$ INIT/QUEUE/BATCH IDLE
$ SUBMIT/NOIDENT/NOLOG/RETAIN=ALWAYS/QUEUE=IDLE J
$ ASSIGN/MERGE ANY IDLE
$ SYNCHRONIZE/ENTRY='$ENTRY'
$ WRITE SYS$OUTPUT "ran on ", F$GETQUI("DISPLAY_ENTRY", "JOB_COMPLETION_QUEUE", $ENTRY)
)"));
}

TEST(formsAndCharacteristicsAreDefinedListedAndDeleted) {
    CHECK_EQUAL(lines(R"(
Form name                            Number   Description
---------                            ------   -----------
MEMO (stock=DEFAULT)                     30   Short notes
    /LENGTH=40 /MARGIN=(TOP=2,BOTTOM=6,LEFT=8) /SETUP=(PORTRAIT) /STOCK=DEFAULT /WIDTH=80 /WRAP
Characteristic name                  Number
-------------------                  ------
RED                                      42
%DELETE-I-DELETED, RED deleted
%DELETE-E-NOTDELETED, error deleting DEFAULT
-JBC-E-REFERENCED, existing references prevent deletion
%JBC-E-NOSUCHFORM, no such form
)"),
                printed_by(R"(
$ SET NOON
$ DEF/FORM MEMO 30/LEN=40/WID=80/MARGIN=(TOP=2,LEFT=8)/SETUP=PORTRAIT/STOCK=DEFAULT/WRAP/DESC="Short notes"
$ SHOW QUEUE/FORM/FULL 30
$ DEFINE/CHARACTERISTIC RED 42
$ SHOW QUEUE/CHAR
$ DELETE/CHARACTERISTIC/LOG RED
$ DELETE/FORM DEFAULT
$ DELETE/FORM MEMO
$ SHOW QUEUE/FORM MEMO
)"));
}

TEST(autostartAndTheQueueManagerAreStartedAndStopped) {
    CHECK_EQUAL(lines(R"(
%JBC-I-AUTONOTSTART, queue is autostart active, but not started
Batch queue AUTO, idle, on NODE::
Batch queue AUTO, stopped, on NODE::
Queue manager SYS$QUEUE_MANAGER, stopped
%JBC-E-JOBQUEDIS, system job queue manager is not running
Queue manager SYS$QUEUE_MANAGER, running, on NODE::
)"),
                listed_by(R"(
$ SET NOON
$ INIT/QUEUE/BATCH/START/AUTOSTART_ON=('F$GETSYI("NODENAME")'::) AUTO
$ ENABLE AUTOSTART/QUEUES
$ SHOW QUEUE AUTO
$ DISABLE AUTOSTART/QUEUES
$ SHOW QUEUE AUTO
$ STOP/QUEUES/ON_NODE
$ STOP/QUEUE/MANAGER/CLUSTER
$ SHOW QUEUE/MANAGERS
$ SHOW QUEUE
$ START/QUEUE/MANAGER
$ SHOW QUEUE/MANAGER
)"));
}

TEST(accountingRecordsJobsOnlyWhileItIsEnabled) {
    write_file("J.COM", "$ EXIT 1\n");
    CHECK_EQUAL("", printed_by(R"(
$ SET ACCOUNTING/DISABLE
$ SUBMIT/NOIDENT/NOLOG/RETAIN=ALWAYS/NAME=UNSEEN J
$ SYNCHRONIZE UNSEEN
$ SET ACCOUNTING/ENABLE
$ SET ACCOUNTING/ENABLE=(BATCH,PROCESS)
$ SUBMIT/NOIDENT/NOLOG/RETAIN=ALWAYS/NAME=COUNTED J
$ SYNCHRONIZE COUNTED
)"));
    const std::string report = output_of({"jobctl", "accounting"});
    CHECK_CONTAINS(report, "COUNTED");
    CHECK(report.find("UNSEEN") == std::string::npos);
}

TEST(theUsualGetquiLoopSeesEveryJobDespiteAShowInside) {
    write_file("J.COM", "$ EXIT 1\n");
    CHECK_EQUAL("A_Q FIRST 1 TRUE    0 00:02:00.00 x\nB_Q SECOND 2 FALSE    0 00:00:00.00 \n", printed_by(R"(
$ INIT/QUEUE/BATCH A_Q
$ INIT/QUEUE/BATCH B_Q
$ SUBMIT/NOIDENT/QUEUE=A_Q/NAME=FIRST/HOLD/CPU=0:2/PARAM="x" J
$ SUBMIT/NOIDENT/QUEUE=B_Q/NAME=SECOND J
$ X = F$GETQUI("")
$ QUEUES:
$ QUEUE = F$GETQUI("DISPLAY_QUEUE", "QUEUE_NAME", "*_Q", "BATCH")
$ IF QUEUE .EQS. "" THEN EXIT
$ JOBS:
$ NAME = F$GETQUI("DISPLAY_JOB", "JOB_NAME",, "ALL_JOBS")
$ IF NAME .EQS. "" THEN GOTO QUEUES
$ SHOW QUEUE/NOOUTPUT
$ SAME = "FREEZE_CONTEXT"
$ WRITE SYS$OUTPUT QUEUE, " ", NAME, " ", F$GETQUI("DISPLAY_JOB", "ENTRY_NUMBER",, SAME) + 0, " ", -
  F$GETQUI("DISPLAY_JOB", "JOB_HOLDING",, SAME), " ", F$GETQUI("DISPLAY_JOB", "CPU_LIMIT",, SAME), " ", -
  F$GETQUI("DISPLAY_JOB", "PARAMETER_1",, SAME)
$ GOTO JOBS
)"));
}

TEST(aJobWithAFileMissingOrAValueOutOfRangeIsNeverEntered) {
    write_file("J.COM", "$ EXIT 1\n");
    for (const auto& [command, message] : std::vector<std::pair<const char*, const char*>>{
             {"SUBMIT/HOLD J,MISSING", "%SUBMIT-F-OPENIN"},
             {"PRINT/HOLD J.COM/COPIES=256", "%PRINT-F-INVQUAVAL, value '256' invalid for /COPIES"},
             {"SUBMIT/HOLD/PRIORITY=4294967297 J", "%DCL-W-NUMBER"},
             {"SUBMIT/AFTER=31-FEB-2040 J", "%DCL-W-IVATIME"},
             {"SUBMIT/HOLD/CPUTIME=25:00 J", "%DCL-W-IVDTIME"},
             {"SUBMIT/HOLD/RETAIN=SOMETIMES J", "%DCL-W-IVKEYW"},
             {"PRINT/HOLD/FORM=NONE J.COM", "-JBC-E-NOSUCHFORM"}}) {
        const Outcome outcome = run({"dcl", "-c", command});
        CHECK_CONTAINS(outcome.output, message);
        CHECK(!outcome.status.ok());
    }
    CHECK_STATUS(JBC$_NOSUCHENT | STS$M_INHIB_MSG, run({"dcl", "-c", "SHOW ENTRY"}).status);
}

TEST(oneMissingEntryDoesNotSpareTheOthersOrHideItself) {
    write_file("J.COM", "$ EXIT 1\n");
    const Outcome outcome = run_procedure("$ SUBMIT/HOLD/NOIDENT J\n$ DELETE/ENTRY=(77,'$ENTRY')\n");
    CHECK_EQUAL("%DELETE-E-NOTDELETED, error deleting 77\n-JBC-E-NOSUCHJOB, no such job\n", outcome.output);
    CHECK(!outcome.status.ok());
    CHECK_STATUS(JBC$_NOSUCHENT, job_info(1, {}).status);
}

TEST(aLogGoesWhereItIsSent) {
    write_file("J.COM", "$ WRITE SYS$OUTPUT \"hello\"\n");
    std::filesystem::create_directory("Logs");
    CHECK_EQUAL("", printed_by(R"(
$ S = "SUBMIT/NOIDENT/NOPRINT/RETAIN=ALWAYS"
$ S/LOG=[.LOGS]/NAME=ONE J
$ S/LOG=./Logs/Two.txt J
$ S/LOG=NL:/NAME=THREE J
$ SYNCHRONIZE THREE
)"));
    CHECK_CONTAINS(printed_by("$ TYPE [.LOGS]ONE.LOG"), "hello");
    CHECK_CONTAINS(contents_of("Logs/Two.txt"), "hello");
    CHECK_CONTAINS(printed_by("$ DIRECTORY *.LOG"), "NOFILES");
}

TEST(aBusyQueueIsGivenAsTheReasonAndStopEndsABatchProcess) {
    Gate gate("gate");
    write_file("J.COM", "$ TYPE ./gate\n");
    CHECK_EQUAL("", printed_by("$ INIT/QUEUE/BATCH/START/RETAIN ONE\n$ SUBMIT/NOIDENT/NOLOG/QUEUE=ONE J"));
    gate.await_job();
    CHECK_CONTAINS(run({"env", "VMS_ROOT=another", "dcl", "-c", "STOP BATCH_1"}).output, "NONEXPR");
    const std::string output = listed_by(R"(
$ SET NOON
$ SUBMIT/NOLOG/QUEUE=ONE J
$ SHOW QUEUE/SUMMARY ONE
$ DELETE/ENTRY=2
$ STOP BATCH_1
$ SYNCHRONIZE/ENTRY=1
$ SHOW ENTRY 1
)");
    CHECK_CONTAINS(output, "entry 2) pending\n     pending status caused by queue busy state\n");
    CHECK_CONTAINS(output, "Job summary:  1 executing, 1 pending\n");
    CHECK_CONTAINS(output, "%NONAME-W-NOMSG");
    CHECK_CONTAINS(output, "Retained on completion");
}

TEST(otherUsersJobsAreCountedOrShownWithoutTheirNames) {
    // Only root's controller takes jobs for other users.
    skip_unless_root();
    write_file("J.COM", "$ EXIT 1\n");
    const std::string output = printed_by(R"(
$ INIT/QUEUE/BATCH/PROTECTION=(S:S,O:RD,G,W:S) Q
$ SUBMIT/NOIDENT/QUEUE=Q/USER=NOBODY/NAME=SECRET J
$ SUBMIT/NOIDENT/QUEUE=Q/USER=NOBODY/NAME=SECRET J
$ SUBMIT/NOIDENT/QUEUE=Q J
$ SET QUEUE/OWNER=[200,1] Q
$ SET PROCESS/PRIVILEGES=NOALL
$ SHOW QUEUE Q
$ SHOW QUEUE/ALL/FULL Q
$ SHOW ENTRY 1
$ DELETE/ENTRY=1
)");
    CHECK_CONTAINS(output, "------\n         (2 intervening jobs)\n      3  J ");
    CHECK_CONTAINS(output, "  /BASE_PRIORITY=4 /JOB_LIMIT=1\n  Access to security information denied.\n");
    CHECK_CONTAINS(output, "      1  no privilege    no privilege         Pending\n");
    CHECK_CONTAINS(output, "%DELETE-E-NOTDELETED, error deleting 1\n-JBC-E-NOPRIV");
    CHECK(output.find("SECRET") == std::string::npos);
}

TEST(pageRangesArePrintedAndPositioningIsChecked) {
    write_file("A.LIS", "first page\n\fsecond page\n\fthird page\n");
    CHECK_EQUAL("", printed_by(R"(
$ PRINT/NOIDENT/RETAIN=ALWAYS/PAGES=(2,2) A
$ SYNCHRONIZE/ENTRY='$ENTRY'
$ STOP/QUEUE SYS$PRINT
$ START/QUEUE/BACKWARD=2/TOP_OF_FILE/SEARCH="page" SYS$PRINT
)"));
    const std::string printed = contents_of(std::filesystem::directory_iterator(root_path("printed"))->path());
    CHECK_CONTAINS(printed, "second page");
    CHECK(printed.find("first page") == std::string::npos && printed.find("third page") == std::string::npos);
    CHECK_CONTAINS(printed_by("$ START/QUEUE/ALIGN=(MASK,21) SYS$PRINT"), "value '21' invalid for /ALIGN");
}

TEST(aUsersTextCannotSteerTheOperatorsTerminal) {
    write_file("J.COM", "$ EXIT 1\n");
    const std::string output =
        printed_by("$ SUBMIT/HOLD/NAME=\"A\x1b[2J\"/NOTE=\"\x1b]0;x\x07\" J\n$ SHOW QUEUE/ALL/FULL");
    CHECK_CONTAINS(output, "A?[2J");
    CHECK(output.find('\x1b') == std::string::npos);
}

TEST(aCopyToASpooledDeviceIsPrintedAndLeavesNoFile) {
    write_file("NOTE.TXT", "spooled text\n");
    CHECK_CONTAINS(printed_by(R"(
$ SET QUEUE/RETAIN SYS$PRINT
$ SET DEVICE/SPOOLED=(SYS$PRINT,SYS$SYSDEVICE:) LTA9:
$ COPY NOTE.TXT LTA9:
$ SYNCHRONIZE/QUEUE=SYS$PRINT NOTE
$ SET DEVICE/NOSPOOLED LTA9:
$ COPY NOTE.TXT LTA9:
)"),
                   "%COPY-E-OPENOUT");
    CHECK_CONTAINS(contents_of(std::filesystem::directory_iterator(root_path("printed"))->path()), "spooled text");
    CHECK_CONTAINS(printed_by("$ DIRECTORY *.SPOOLED"), "NOFILES");
}

}  // namespace
}  // namespace vms::test
