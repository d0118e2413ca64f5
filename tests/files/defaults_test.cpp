#include <sys/stat.h>

#include "base/linux/io.h"
#include "files/application_disk.h"
#include "support/c_programs.h"
#include "support/legacy_programs.h"

namespace vms::test {
namespace {

TEST(aRootedDeviceStaysTheDevice) {
    lay_out({"pay/wages.dat", "tmp/work.dat", "top.dat"});
    CHECK_EQUAL(lines(R"(
  APP:[pay]
APP: [pay]
tmp/work.dat
pay/wages.dat
top.dat
APP:[000000]TOP.DAT;1
APP:[pay]WAGES.DAT;1
APP:[tmp]WORK.DAT;1
APP:[000000]
%RMS-F-DIR, error in directory name
APP:[000000][]
)"),
                printed_on_disk(R"(
$ SET DEFAULT [PAY]
$ SHOW DEFAULT
$ SAY F$TRNLNM("SYS$DISK"), " ", F$DIRECTORY()
$ TYPE [TMP]WORK.DAT
$ TYPE APP:WAGES.DAT
$ TYPE [-]TOP.DAT
$ DIRECTORY/NOHEADING/NOTRAILING [000000...]*.DAT
$ SET DEFAULT [-]
$ SAY F$ENVIRONMENT("DEFAULT")
$ SET DEFAULT [-]
$ SAY F$ENVIRONMENT("DEFAULT"), "[", F$SEARCH("[-]MAIN.COM"), "]"
)"));
}

TEST(aConcealedDeviceIsShownUnlessItsRootIsAskedFor) {
    lay_out({"pay/"});
    write_file("disk/pay/name.com", "$ WRITE SYS$OUTPUT F$ENVIRONMENT(\"PROCEDURE\")\n");
    const std::string printed = printed_on_disk(R"(
$ @[PAY]NAME
$ FULL = F$PARSE("[PAY]NAME.COM",,,,"NO_CONCEAL")
$ @'FULL'
$ DEFINE LINUX ")" + std::filesystem::absolute("disk/pay").string() +
                                                R"("
$ SAY F$SEARCH("LINUX:[000000]*.COM")
$ SAY F$PARSE("SYS$COMMON:[SYSEXE]",,,"DEVICE")
)");
    CHECK(printed.starts_with("APP:[pay]NAME.COM;1\nDKA0:["));
    CHECK_CONTAINS(printed, ".disk.][pay]NAME.COM;1\nLINUX:[000000]NAME.COM;1\nSYS$COMMON:\n");
}

TEST(aDeviceThatIsDefinedFromTheDefaultDoesNotMoveWithIt) {
    lay_out({"pay/runs/a.dat", "pay/b.dat"});
    CHECK_EQUAL("pay/runs/a.dat\npay/b.dat\npay/b.dat\npay/b.dat\n", printed_on_disk(R"(
$ DEFINE NEAR "./pay"
$ SET DEFAULT NEAR:[RUNS]
$ TYPE A.DAT
$ TYPE [000000]B.DAT
$ SET DEFAULT APP:[000000]
$ DEFINE/TRANSLATION_ATTRIBUTES=CONCEALED BELOW SYS$DISK:[PAY.]
$ SET DEFAULT BELOW:[000000]
$ TYPE B.DAT
$ SET DEFAULT APP:[000000]
$ DEFINE LIST [.PAY],[.OTHER]
$ SET DEFAULT LIST
$ TYPE B.DAT
)"));
}

TEST(aDefaultThatDoesNotExistSparesTheOldOne) {
    lay_out({"master.dat"});
    write_file("tidy", "#!/bin/bash\nrm -f ./*.dat 2>/dev/null; ls\n", 0755);
    const std::string printed = printed_on_disk(R"(
$ TIDY := $SYS$LOGIN:TIDY
$ SET DEFAULT [.SCRATCH]
$ SHOW DEFAULT
$ DELETE *.DAT;*
$ DELETE "./master.dat"
$ TIDY
$ SPAWN/NOLOGICAL_NAMES DELETE *.DAT;*
$ CREATE/DIRECTORY []
$ COPY NL: NEW.TXT
$ TIDY
)");
    CHECK(printed.starts_with("  APP:[SCRATCH]\n%DCL-I-INVDEF") && printed.ends_with("\nNEW.TXT\n"));
    CHECK(exists("disk/master.dat") && exists("disk/SCRATCH/NEW.TXT"));
}

TEST(aSearchListGivesItsFirstFileUnlessThereIsAWildcard) {
    lay_out({"site/a.dat", "common/a.dat", "common/b.dat"});
    CHECK_EQUAL(lines(R"(
site/a.dat
APP:[site]A.DAT;1
APP:[common]A.DAT;1
%TYPE-W-SEARCHFAIL, error searching for APP:[common]C.DAT;
-RMS-E-FNF, file not found
APP:[common]A.DAT;1
APP:[common]B.DAT;1
)"),
                printed_on_disk(R"(
$ DEFINE PLACES NOWHERE:[X],[MISSING],[SITE],[COMMON]
$ TYPE PLACES:A.DAT
$ DIRECTORY/NOHEADING/NOTRAILING PLACES:A.DAT
$ TYPE PLACES:C.DAT
$ DELETE PLACES:A.DAT;
)" + list_all));
}

TEST(aSearchListMayBeTheDefault) {
    lay_out({"site/a.dat", "site/sub/c.dat", "common/a.dat", "common/b.dat", "old/"});
    const std::string disk = std::filesystem::absolute("disk");
    CHECK_EQUAL(lines(R"(
  PLACES:[old]
  =   APP:[site]
  =   APP:[common]
APP:[site]A.DAT;1
APP:[common]A.DAT;1
APP:[common]B.DAT;1
site/sub/c.dat
common/b.dat
APP:[site]NEW.DAT;1
common/b.dat
site/sub/c.dat
)"),
                printed_on_disk(R"(
$ DEFINE PLACES APP:[SITE],APP:[COMMON]
$ DEFINE ROOTS ")" + disk + R"(/common",")" +
                                disk + R"(/site"
$ SET DEFAULT [OLD]
$ SET DEFAULT PLACES
$ SHOW DEFAULT
$ DIRECTORY/NOHEADING/NOTRAILING *.DAT
$ SAVED = F$ENVIRONMENT("DEFAULT")
$ SET DEFAULT [.SUB]
$ TYPE C.DAT
$ SET DEFAULT 'SAVED'
$ TYPE B.DAT
$ COPY NL: NEW.DAT
$ SAY F$SEARCH("NEW.DAT")
$ SET DEFAULT ROOTS
$ TYPE B.DAT
$ TYPE [.SUB]C.DAT
)"));
}

TEST(sysDiskMayBeDefinedAsASearchList) {
    lay_out({"site/", "common/b.dat", "a.dat"});
    CHECK_EQUAL("common/b.dat\ncommon/b.dat\na.dat\n", printed_on_disk(R"(
$ DEFINE SYS$DISK APP:[SITE],APP:[COMMON]
$ TYPE B.DAT
$ SET DEFAULT 'F$ENVIRONMENT("DEFAULT")'
$ TYPE B.DAT
$ DEASSIGN SYS$DISK
$ TYPE A.DAT
)"));
}

TEST(aRelativeDirectoryStartsFromTheProcessDefault) {
    lay_out({"work/tools/", "other/x.dat", "work/y.dat"});
    write_file("disk/work/hello.exe", "#!/bin/sh\necho here\n", 0755);
    write_file("disk/work/tools/deep.exe", "#!/bin/sh\necho below\n", 0755);
    CHECK_EQUAL("here\nhere\nbelow\nhere\nbelow\nAPP:[other]X.DAT;1\nAPP:[work]Y.DAT;1\nAPP:[work]Y.DAT;\n",
                printed_on_disk(R"(
$ SET DEFAULT [WORK]
$ H :== $SYS$DISK:[]HELLO
$ H
$ MCR []HELLO
$ MCR [-.WORK.TOOLS]DEEP
$ DEFINE DCL$PATH SYS$DISK:[],[.TOOLS]
$ HELLO
$ DEEP
$ DIRECTORY/NOHEADING/NOTRAILING [OTHER]X.DAT,[]Y
$ SAY F$PARSE("[]Y","SYS$LOGIN:.DAT")
)"));
}

TEST(outputsTakeTheirMissingFieldsAsTheDictionarySays) {
    lay_out({"in/one.txn", "in/sub/two.txn", "work/", "safe/"});
    CHECK_EQUAL(lines(R"(
APP:[in]ONE.WRK;1
APP:[in.sub]TWO.WRK;1
APP:[safe]ONE.WRK;1
APP:[safe.sub]TWO.WRK;1
APP:[work]ONE.SAV;1
in/one.txn
in/one.txn
)"),
                printed_on_disk(R"(
$ SET DEFAULT [WORK]
$ DEFINE IN APP:[IN]
$ RENAME IN:*.TXN *.WRK
$ RENAME [IN...]*.TXN .WRK
$ COPY IN:ONE.WRK .SAV
$ APPEND IN:ONE.WRK .SAV
$ COPY [IN...]*.* [SAFE...]
)" + list_all + "$ TYPE ONE.SAV\n"));
}

TEST(aLogicalNameForALinuxDirectoryNeedsNoColon) {
    lay_out({"logs/", "x.dat"});
    write_file("disk/job.com", "$ EXIT\n");
    CHECK_EQUAL("APP:[logs]JOB.LOG;2\nAPP:[logs]X.DAT;2\n", printed_on_disk(R"(
$ DEFINE LOGS ")" + std::filesystem::absolute("disk/logs").string() + R"("
$ SUBMIT/NOIDENTIFY/NOPRINTER/RETAIN=ALWAYS/LOG_FILE=LOGS JOB
$ SYNCHRONIZE/ENTRY='$ENTRY'
$ SUBMIT/NOIDENTIFY/NOPRINTER/RETAIN=ALWAYS/LOG_FILE="./logs" JOB
$ SYNCHRONIZE/ENTRY='$ENTRY'
$ COPY X.DAT LOGS
$ RENAME X.DAT LOGS
$ PURGE LOGS
$ DIRECTORY/NOHEADING/NOTRAILING [LOGS]
)"));
}

TEST(aRootInTheConfigurationIsConcealed) {
    write_file(environment_value("VMS_ROOT") + "/jobctl.cfg",
               R"(logical_names = ({ name = "DISK$PAY"; value = "DKA0:[SRV.PAY.]"; });)");
    CHECK_EQUAL("DISK$PAY:\n", printed_by(R"($ WRITE SYS$OUTPUT F$PARSE("DISK$PAY:[RUNS]",,,"DEVICE"))"));
}

TEST(aNewInstanceHasItsSystemDirectories) {
    CHECK_EQUAL(
        "", printed_by(
                "$ COPY NL: SYS$MANAGER:A.COM\n$ COPY NL: SYS$COMMON:[SYSEXE]B.EXE\n$ COPY NL: SYS$LIBRARY:C.TLB\n"));
    CHECK(run({"jobctl", "status"}).exit_code != 0);
}

TEST(aProgramSeesTheDeviceAndMayMoveTheDefault) {
    lay_out({"pay/wages.dat", "tmp/work.dat"});
    build_c(c_prelude + R"(#include rms
int main(int count, char **words) {
    char text[256]; struct FAB fab = cc$rms_fab; struct NAM nam = cc$rms_nam;
    if (count > 1) return sys$setddir(D("[PAY]"), 0, 0);
    IS(0, chdir("[.PAY]")); puts(getcwd(text, sizeof text));
    puts(fgetname(fopen("[TMP]WORK.DAT", "r"), text));
    IS(-1, chdir("[MISSING]"));
    fab.fab$l_fna = "WAGES.DAT"; fab.fab$b_fns = 9; fab.fab$l_nam = &nam; nam.nam$l_rsa = text; nam.nam$b_rss = 255;
    OK(sys$open(&fab)); printf("%.*s\n", nam.nam$b_rsl, text);
    IS(NAM$M_CNCL_DEV | NAM$M_ROOT_DIR, nam.nam$l_fnb & (NAM$M_CNCL_DEV | NAM$M_ROOT_DIR | NAM$M_EXP_DEV));
    nam.nam$b_nop = NAM$M_NOCONCEAL; OK(sys$display(&fab)); printf("%.*s\n", nam.nam$b_dev, nam.nam$l_dev);
    fflush(stdout); system("TYPE [TMP]WORK.DAT");
    return 1;
})");
    write_file("where", "#!/bin/sh\nls; cd ../tmp; dcl -c 'TYPE WORK.DAT'\n", 0755);
    CHECK_EQUAL(lines(R"(
APP:[pay]
APP:[tmp]WORK.DAT;1
APP:[pay]WAGES.DAT;1
DKA0:
tmp/work.dat
  APP:[000000]
  APP:[pay]
wages.dat
tmp/work.dat
)"),
                printed_on_disk(R"(
$ MCR SYS$LOGIN:PROGRAM
$ SHOW DEFAULT
$ MCR SYS$LOGIN:PROGRAM MOVE
$ SHOW DEFAULT
$ MCR SYS$LOGIN:WHERE
)"));
}

TEST(fortranKnowsAFileByAnyDevice) {
    lay_out({"pay/wages.dat"});
    fortran.build(R"(      CHARACTER*40 NAME
      LOGICAL OPENED
      OPEN (1, FILE='[PAY]WAGES   ', STATUS='OLD')
      INQUIRE (1, NAME=NAME)
      INQUIRE (FILE='./pay/wages.dat', OPENED=OPENED)
      WRITE (6, '(1X,A,L2)') NAME(1:INDEX(NAME,' ')-1), OPENED
      END
)");
    CHECK_EQUAL("APP:[pay]WAGES.DAT;1 T\n", printed_on_disk("$ RUN SYS$LOGIN:PROGRAM\n"));
}

TEST(rmsParsesOutputsAndRelatedFiles) {
    lay_out({"in/sub/a.txn", "out/sub/"});
    build_c(c_prelude + R"(#include rms
struct file { struct FAB fab; struct NAM nam; char expanded[255], result[255]; } in, out;
static void name(struct file *f, char *text, int options) {
    f->fab = cc$rms_fab; f->nam = cc$rms_nam; f->fab.fab$l_nam = &f->nam; f->fab.fab$l_fop = options;
    f->fab.fab$l_fna = text; f->fab.fab$b_fns = strlen(text);
    f->nam.nam$l_esa = f->expanded; f->nam.nam$l_rsa = f->result; f->nam.nam$b_ess = f->nam.nam$b_rss = 255;
}
static void make(char *text, int options, int status, int flags) {
    name(&out, text, options); out.nam.nam$l_rlf = &in.nam;
    IS(status, sys$create(&out.fab)); IS(flags, out.nam.nam$l_fnb & (NAM$M_LOWVER | NAM$M_HIGHVER));
    printf("%.*s ", out.nam.nam$b_rsl, out.result); OK(sys$close(&out.fab));
}
int main(void) {
    unsigned short limit = 1;
    name(&in, "[IN...]*.TXN", 0); OK(sys$parse(&in.fab));
    IS(NAM$M_WILD_SFD1, in.nam.nam$l_fnb & (NAM$M_WILD_SFD1 | NAM$M_WILD_UFD)); OK(sys$search(&in.fab));
    make("[OUT...]*.OUT;5", FAB$M_OFP, RMS$_NORMAL, 0);
    make("[OUT.SUB].OUT;2", FAB$M_OFP, RMS$_NORMAL, NAM$M_HIGHVER);
    make("[OUT.SUB].OUT;2", FAB$M_MXV, RMS$_NORMAL, NAM$M_LOWVER);
    make("[OUT.SUB].OUT;6", FAB$M_SUP, RMS$_SUPERSEDE, NAM$M_LOWVER);
    make(".LIS", 0, RMS$_NORMAL, 0);
    IS(SS$_CREATED, lib$create_dir(D("[ONE]"), 0, 0, 0, &limit));
    make("[ONE]", 0, RMS$_NORMAL, 0); make("[ONE]", 0, RMS$_FILEPURGED, NAM$M_LOWVER);
    return 1;
})");
    CHECK_EQUAL(
        "APP:[out.sub]A.OUT;5 APP:[out.sub]A.OUT;2 APP:[out.sub]A.OUT;6 APP:[out.sub]A.OUT;6 APP:[in.sub]A.LIS;1 "
        "APP:[ONE]A.TXN;1 APP:[ONE]A.TXN;2 ",
        printed_on_disk("$ RUN SYS$LOGIN:PROGRAM\n"));
}

}  // namespace
}  // namespace vms::test
