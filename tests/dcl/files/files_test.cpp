#include <climsgdef.h>
#include <rmsdef.h>
#include <sys/stat.h>

#include "dcl/procedure.h"

namespace vms::test {
namespace {

TEST(recordsAreWrittenAppendedAndReadBack) {
    CHECK_EQUAL("[n=7]\n[]\n[more]\n%X0001827A\nclosed\n", printed_by(R"(
$ OPEN/WRITE OUT LIST
$ WRITE OUT "n=", 3 + 4
$ WRITE OUT ""
$ CLOSE OUT
$ OPEN/APPEND OUT LIST.DAT
$ WRITE OUT "more"
$ IF F$TRNLNM("OUT") .NES. "" THEN CLOSE OUT
$ OPEN IN LIST
$ NEXT: READ/END=DONE IN LINE
$ WRITE SYS$OUTPUT "[''LINE']"
$ GOTO NEXT
$ DONE: WRITE SYS$OUTPUT $STATUS
$ CLOSE IN
$ CLOSE/NOLOG IN
$ IF F$TRNLNM("IN") .EQS. "" THEN WRITE SYS$OUTPUT "closed"
)"));
}

TEST(appendingNeverJoinsAnUnfinishedLine) {
    write_file("a.dat", "first");
    run_procedure("$ OPEN/APPEND F A\n$ WRITE F \"second\"\n");
    CHECK_EQUAL("first\nsecond\n", contents_of("a.dat"));
}

TEST(aLongDataFileFromWindowsReadsClean) {
    std::string text = "\xEF\xBB\xBF";
    for (int i = 0; i < 5000; ++i) text += "123456\r\n";
    write_file("N.DAT", text);
    CHECK_EQUAL("30000\n", printed_by(R"(
$ SUM = 0
$ OPEN F N
$ NEXT: READ/END_OF_FILE=DONE F LINE
$ SUM = SUM + F$LENGTH(LINE)
$ GOTO NEXT
$ DONE: WRITE SYS$OUTPUT SUM
)"));
}

TEST(aFileErrorIsReportedOrBranchedOn) {
    const Outcome missing = run_procedure("$ OPEN F NOSUCH\n$ EXIT 1\n");
    CHECK_STATUS(STS$M_INHIB_MSG | RMS$_FNF, missing.status);
    CHECK_CONTAINS(missing.output, "NOSUCH.DAT; as input\n-RMS-E-FNF, file not found\n");
    CHECK_EQUAL("%X10018292\n", printed_by("$ OPEN/ERROR=L F NOSUCH\n$ EXIT\n$ L: WRITE SYS$OUTPUT $STATUS\n"));
    CHECK_STATUS(STS$M_INHIB_MSG | CLI$_UNDFIL, run_procedure("$ WRITE F 1\n").status);
    CHECK_STATUS(STS$M_INHIB_MSG | RMS$_FAC, run_procedure("$ OPEN F MAIN.COM\n$ WRITE F 1\n").status);
    CHECK_STATUS(STS$M_INHIB_MSG | RMS$_NEF, run_procedure("$ OPEN/READ/WRITE F MAIN.COM\n$ WRITE F 1\n").status);
    CHECK_STATUS(0x10951238, run_procedure("$ TYPE NOSUCH\n").status);
}

TEST(aRelativePathWithADotNeedsNoQuotes) {
    output_of({"mkdir", "-p", "Jobs/queue"});
    write_file("Jobs/queue/Job.com", "$ WRITE SYS$OUTPUT P1\n");
    CHECK_EQUAL("A\n$ WRITE SYS$OUTPUT P1\n", printed_by(R"(
$ @Jobs/queue/Job.com A
$ TYPE Jobs/queue/Job.com /OUTPUT=Jobs/Copy.lis
$ TYPE [.JOBS]COPY/OUTPUT=COPY.LIS
$ TYPE COPY.LIS/NOHEADER
$ DELETE Jobs/queue/Job.com
)"));
    CHECK(exists("Jobs/Copy.lis") && !exists("Jobs/queue/Job.com"));
}

TEST(aBinaryFileIsNotRunAsAProcedure) { CHECK_STATUS(STS$M_INHIB_MSG | CLI$_INVRFM, run({"dcl", "/bin/true"}).status); }

TEST(createKeepsTheOldVersionAndADeckMayHoldCommands) {
    CHECK_EQUAL("made\nold 'X'\n", printed_by(R"(
$ CREATE MADE.COM
old 'X'
$ CREATE MADE.COM
$ DECK
$ WRITE SYS$OUTPUT "made"
$ AFTER:
$ EOD
$ @MADE
$ GOTO AFTER
$ AFTER: TYPE MADE.COM;1
)"));
}

TEST(outputCanBeSentToAFileAndBack) {
    write_file("INNER.COM", "$ WRITE SYS$OUTPUT \"inner\"\n");
    CHECK_EQUAL("screen\n", printed_by(R"(
$ DEFINE SYS$OUTPUT ALL.LOG
$ WRITE SYS$OUTPUT "outer"
$ @INNER/OUTPUT=PART
$ TYPE PART
$ DEASSIGN SYS$OUTPUT
$ DEFINE/USER SYS$OUTPUT NL:
$ TYPE PART
$ TYPE SYS$INPUT
screen
)"));
    CHECK_EQUAL("outer\ninner\n", contents_of("ALL.LOG"));
}

TEST(logicalNamesAreDefinedShownAndDeleted) {
    CHECK_EQUAL(lines(R"(
%DCL-I-SUPERSEDE, previous value of A has been superseded
   "A" = "B" (LNM$PROCESS_TABLE)
	= "two"
1  "B" = "DISK:[DIR]" (LNM$PROCESS_TABLE)
two 1 SUPERVISOR FALSE TRUE
%SHOW-S-NOTRAN, no translation for logical name A
%SYSTEM-F-NOLOGNAM, no logical name match
)"),
                printed_by(R"(
$ DEFINE A old
$ DEFINE A b,"two"/TRANS=TERM
$ ASSIGN disk:[dir] B:
$ SHOW LOGICAL A
$ WRITE SYS$OUTPUT F$TRNLNM("a",,1), " ", F$TRNLNM("A",,,,,"MAX_INDEX"), " ", F$TRNLNM("A",,,,,"ACCESS_MODE"), -
    " ", F$TRNLNM("A",,0,,,"TERMINAL"), " ", F$TRNLNM("A",,1,,,"TERMINAL")
$ DEASSIGN A
$ SHOW LOGICAL A
$ DEASSIGN A
)"));
}

TEST(setDefaultMovesAndNothingIsMadeInADirectoryThatIsMissing) {
    mkdir("work", 0755);
    const Outcome outcome = run_procedure(R"(
$ HOME = F$ENVIRONMENT("DEFAULT")
$ SET DEFAULT [.WORK]
$ CREATE HERE.TXT
$ SET DEFAULT 'HOME'
$ SET DEFAULT [.WORK]
$ SET DEFAULT SYS$LOGIN
$ CREATE THERE.TXT
$ SET DEFAULT [.NOSUCH]
$ CREATE NEVER.TXT
)");
    CHECK(exists("work/HERE.TXT") && exists("THERE.TXT") && !exists("NEVER.TXT"));
    CHECK_CONTAINS(outcome.output, "NOSUCH]NEVER.TXT; as output\n-RMS-E-DNF");
}

TEST(searchWalksAWildcardAndRepeatsAPlainName) {
    for (const char* name : {"b.dat", "A.DAT", "A.DAT;1", "c.txt"}) write_file(name, "");
    CHECK_EQUAL("A.DAT;2\nB.DAT;1\nA.DAT;2\nA.DAT;1\n11\n", printed_by(R"(
$ CALL LIST *.DAT
$ CALL LIST %.DAT;*
$ WRITE SYS$OUTPUT F$SEARCH("C.TXT") .NES. "" .AND. F$SEARCH("C.TXT") .NES. "", F$SEARCH("C") .EQS. ""
$ LIST: SUBROUTINE
$ NEXT: FILE = F$EDIT(F$SEARCH(P1), "UPCASE")
$ IF FILE .EQS. "" .OR. (P1 .NES. "*.DAT" .AND. FILE - "B.DAT" .NES. FILE) THEN EXIT 1
$ WRITE SYS$OUTPUT F$ELEMENT(1, "]", FILE)
$ GOTO NEXT
$ ENDSUBROUTINE
)"));
}

}  // namespace
}  // namespace vms::test
