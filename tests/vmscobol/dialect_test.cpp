#include <fmt/core.h>
#include <ssdef.h>
#include <sys/stat.h>

#include "base/instance/instance.h"
#include "base/support/routine_table.h"
#include "skeleton.h"

namespace vms::test {
namespace {

TEST(callPassesByEachMechanism) {
    CHECK_EQUAL("literal -7 cde 4 5 6 7\nABCDEFGH\n%SYSTEM-F-ABORT\n", cobol.printed_by(program(R"(
01 TEXT-OUT PIC X(40).
01 LETTERS PIC X(8) VALUE "abcdefgh".
01 TEXT_LENGTH PIC S9(4) COMP.
01 MINUS PIC S9(4) COMP VALUE -7.
01 STAT PIC S9(9) COMP.
)",
                                                                                                R"(
    CALL "SYS$FAO" USING BY DESCRIPTOR "!AS !SL !AS !UL !UL !UL !UL" BY REFERENCE TEXT-LENGTH
        BY DESCRIPTOR TEXT-OUT, "literal", BY VALUE MINUS, BY DESCRIPTOR LETTERS(3:3), BY VALUE 4 5 6 7 GIVING STAT.
    IF STAT IS SUCCESS CALL "lib$put_output" USING BY DESCRIPTOR TEXT-OUT(1:TEXT-LENGTH).
    CALL "STR$UPCASE" USING DESCRIPTOR LETTERS LETTERS END-CALL DISPLAY LETTERS.
    MOVE SPACES TO TEXT-OUT.
    CALL "SYS$GETMSG" USING BY VALUE 44 OMITTED BY DESCRIPTOR TEXT-OUT BY VALUE 14.
    DISPLAY TEXT-OUT(1:15).
)")));
}

TEST(itemListsHaveFourByteAddressesAndLittleEndianWords) {
    CHECK_EQUAL("28 value\nvalue AB\n", cobol.printed_by(program(R"(
REPLACE ==MOST_BYTES== BY ==20==.
01 ITEMS.
   03 PIC S9(4) COMP VALUE MOST-BYTES.
   03 FILLER PIC S9(4) COMP VALUE EXTERNAL LNM$_STRING.
   03 BUFFER-ADDRESS USAGE IS POINTER VALUE IS REFERENCE ANSWER OF ONE.
   03 POINTER VALUE REFERENCE OF ANSWER-LENGTH.
   03 PIC X(16) VALUE LOW-VALUES.
01 ONE. 03 ANSWER PIC X(MOST_BYTES).
01 TWO. 03 ANSWER PIC X(20).
01 ANSWER-LENGTH PIC 9(4) COMP.
01 WORD PIC 9(4) COMP VALUE 16961.
01 LETTERS REDEFINES WORD PIC XX.
)",
                                                                 R"(
    CALL "LIB$SET_LOGICAL" USING BY DESCRIPTOR "NAME" "value".
    PERFORM 100000-TRANSLATE.
    DISPLAY LENGTH OF ITEMS " " ANSWER OF ONE (1:ANSWER-LENGTH).
    SET BUFFER-ADDRESS TO REFERENCE OF ANSWER IN TWO.
    PERFORM 100000-TRANSLATE.
    DISPLAY ANSWER OF TWO (1:ANSWER-LENGTH) " " LETTERS.
    STOP RUN.
100000-TRANSLATE.
    CALL "SYS$TRNLNM" USING OMITTED BY DESCRIPTOR "LNM$PROCESS" "NAME" OMITTED BY REFERENCE ITEMS.
)")));
}

TEST(successIsTheLowBitAndGivingIsTheExitStatus) {
    cobol.build(R"(IDENTIFICATION DIVISION.
PROGRAM-ID. STATUSES WITH IDENT "V1".
AUTHOR. O'Brien, who wrote
    this on two lines.
DATA DIVISION.
WORKING-STORAGE SECTION.
01 RETURN-CODE PIC S9(9) COMP VALUE EXTERNAL SS$_BADPARAM.
   88 SS$_BADPARAM VALUE EXTERNAL SS$_BADPARAM.
01 CODES. 03 CODE-VALUE PIC S9(9) COMP OCCURS 2.
01 PRICE PIC S9(3)V99 VALUE -1.5.
PROCEDURE DIVISION GIVING RETURN-CODE.
BEGIN.
    MOVE -3 TO CODE-VALUE (1).
    IF CODE-VALUE OF CODES (1) IS SUCCESS AND RETURN-CODE FAILURE AND SS$_BADPARAM DISPLAY "a".
    IF RETURN-CODE IS NOT SUCCESS DISPLAY "b".
    SET CODE-VALUE (2) TO SUCCESS.
    SET CODE-VALUE (1) TO FAILURE.
    IF CODE-VALUE (1) IS SUCCESS OR CODE-VALUE (2) IS FAILURE DISPLAY "wrong".
    DISPLAY RETURN-CODE PRICE WITH CONVERSION.
    EXIT PROGRAM.
    DISPLAY "c".
    STOP RUN.
)");
    const Outcome outcome = run({"./program"});
    CHECK_EQUAL("a\nb\n         20  -1.50\nc\n", outcome.output);
    CHECK_STATUS(SS$_BADPARAM, outcome.status);
}

TEST(cobolCallsCobolFortranAndItsOwnAsts) {
    write_file("show.for", "\tSUBROUTINE SHOW_IT(TEXT, N)\n\tCHARACTER*(*) TEXT\n\tTYPE *, TEXT, N\n\tEND\n");
    output_of({"vmsfortran", "-c", "show.for"});
    write_file("own.msg", ".FACILITY OWN,1\n.SEVERITY INFORMATION\nDONE <done>\n.END\n");
    write_file("more.cob", R"(IDENTIFICATION DIVISION.
PROGRAM-ID. ADD-ONE.
DATA DIVISION.
WORKING-STORAGE SECTION.
01 ANSWER PIC S9(9) COMP VALUE 3.
LINKAGE SECTION.
01 N PIC S9(9) COMP.
PROCEDURE DIVISION USING N GIVING ANSWER.
BEGIN. ADD 1 TO N.
END PROGRAM ADD-ONE.
IDENTIFICATION DIVISION.
PROGRAM-ID. ON_TIMER.
PROCEDURE DIVISION.
BEGIN.
    DISPLAY "AST".
    CALL "SYS$WAKE".
    EXIT PROGRAM.
    DISPLAY "wrong".
END PROGRAM ON_TIMER.
)");
    CHECK_EQUAL("AST\ncount           2\nstatus           3\n%OWN-I-DONE, done\n",
                cobol.printed_by(program(R"(
01 TIMER-ROUTINE PIC 9(9) COMP VALUE EXTERNAL ON_TIMER.
01 DONE PIC S9(9) COMP VALUE EXTERNAL OWN_DONE.
01 SOON PIC S9(18) COMP VALUE -1000.
01 N PIC S9(9) COMP VALUE 0.
01 STAT PIC S9(9) COMP.
01 CHOSEN PIC X(10) VALUE "ADD_ONE".
)",
                                         R"(
    CALL "SYS$SETIMR" USING OMITTED SOON BY VALUE TIMER-ROUTINE.
    CALL "SYS$HIBER".
    CALL "ADD-ONE" USING N GIVING STAT.
    CALL CHOSEN USING N.
    CALL "SHOW_IT" USING BY DESCRIPTOR "count" BY REFERENCE N.
    CALL "SHOW_IT" USING BY DESCRIPTOR "status" BY CONTENT STAT.
    CALL "LIB$SIGNAL" USING BY VALUE DONE.
)"),
                                 {"more.cob", "show.o", "own.msg"}));
}

TEST(bothSourceFormatsAndCopyAreRead) {
    mkdir("books", 0755);
    write_file("books/Record.lib", "\xEF\xBB\xBF* a comment\r\n01 OLD-NAME PIC X(4) VALUE \"ab.c\".\r\n\x1A");
    CHECK_EQUAL(
        "ab.c\none two\n",
        cobol.printed_by(program("\nCOPY \"GONE:[LIB]RECORD\" REPLACING OLD_NAME BY SCREEN.\n",
                                 "\n\tdisplay screen." + std::string(80, ' ') +
                                     "display \"one\n-\t\" two\".\n\\D\tDISPLAY \"debugging\".\n\f\n/ a new page\n"),
                         {"-Ibooks"}));
    std::string cards;
    int number = 100;
    for (const char* line : {" IDENTIFICATION DIVISION.", " PROGRAM-ID. CARDS.", "*A comment", " PROCEDURE DIVISION.",
                             " A. DISPLAY 'cards'."}) {
        cards += fmt::format("{:06}{:66}CARDS001\n", number++, line);
    }
    CHECK_EQUAL("cards\n", cobol.printed_by(cards));
}

TEST(filesHaveVmsNamesAndVersionsAndTextIsLines) {
    CHECK_EQUAL("second\n35\nto the terminal\n", cobol.printed_by(R"(IDENTIFICATION DIVISION.
PROGRAM-ID. FILES.
ENVIRONMENT DIVISION.
INPUT-OUTPUT SECTION.
FILE-CONTROL.
    SELECT JOB-FILE ASSIGN TO "SYS$LOGIN:.COM" ORGANIZATION IS SEQUENTIAL ACCESS MODE IS SEQUENTIAL FILE STATUS IS RESULT.
    SELECT TERMINAL-FILE ASSIGN TO SYS$OUTPUT.
I-O-CONTROL.
    APPLY DEFERRED-WRITE ON JOB-FILE.
DATA DIVISION.
FILE SECTION.
FD JOB-FILE VALUE OF ID IS JOB-NAME.
01 JOB-LINE PIC X(6).
FD TERMINAL-FILE.
01 TERMINAL-LINE PIC X(20).
WORKING-STORAGE SECTION.
01 JOB-NAME PIC X(20) VALUE "JOB".
01 RESULT PIC XX.
PROCEDURE DIVISION.
BEGIN.
    OPEN OUTPUT JOB-FILE. WRITE JOB-LINE FROM "first". CLOSE JOB-FILE.
    OPEN OUTPUT JOB-FILE. WRITE JOB-LINE FROM "second". CLOSE JOB-FILE.
    OPEN INPUT JOB-FILE. READ JOB-FILE AT END STOP RUN. DISPLAY JOB-LINE. CLOSE JOB-FILE.
    MOVE "MISSING" TO JOB-NAME. OPEN INPUT JOB-FILE. DISPLAY RESULT.
    OPEN OUTPUT TERMINAL-FILE. WRITE TERMINAL-LINE FROM "to the terminal".
    MOVE "JOB" TO JOB-NAME. OPEN EXTEND JOB-FILE. WRITE JOB-LINE FROM "third".
    CALL "SYS$EXIT" USING BY VALUE 1.
)"));
    CHECK_EQUAL("first\n", contents_of("JOB.COM;1"));
    CHECK_EQUAL("second\nthird\n", contents_of("JOB.COM"));
}

TEST(everyRoutineOfTheTableCanBeCalled) {
    std::string calls = "\n    DISPLAY 'linked'. STOP RUN.\n";
    for (const RoutineSpec& routine : routine_table()) calls += fmt::format("    CALL '{}' USING N.\n", routine.name);
    CHECK_EQUAL("linked\n", cobol.printed_by(program("\n01 N PIC S9(9) COMP.\n", calls)));
}

TEST(errorsNameTheOriginalFileAndLine) {
    write_file("bad.lib", "\n01 A PIC X VALUE 'a.\n");
    CHECK_CONTAINS(cobol.refusal_of(program("\nCOPY BAD.\n", "")), "bad.lib:2: error: a literal has no end");
    CHECK_CONTAINS(cobol.refusal_of(program("\nCOPY 'CDD$TOP.A' FROM DICTIONARY.\n", "")),
                   "program.cob:5: error: there is no data dictionary");
    CHECK_CONTAINS(cobol.refusal_of(program("\n01 A. 03 B POINTER OCCURS 2 VALUE REFERENCE A.\n", "")),
                   "program.cob:5: error: a table");
    CHECK_CONTAINS(cobol.refusal_of(program("\n", "\n\n    DISPLAY NO$NAME.\n")),
                   "program.cob:8: error: 'NO$NAME' is not defined");
    CHECK_CONTAINS(cobol.refusal_of(program("\n", "\n    CALL 'SMG$NO_SUCH'.\n")),
                   "SMG$NO_SUCH is neither in the program nor in vmscompat");
    CHECK_CONTAINS(run({"env", "PATH=/nowhere", program_directory() + "/../bin/vmscobol", "program.cob"}).output,
                   "cobc is not installed");
}

TEST(acceptSeesTheEndOfTheInput) {
    CHECK_EQUAL("12\nended\n", cobol.printed_by(program("\n01 N PIC 99.\n", R"(
    ACCEPT N WITH CONVERSION AT END DISPLAY "ended" STOP RUN NOT AT END DISPLAY N END-ACCEPT.
    GO TO BEGIN.
)"),
                                                {}, "12\n"));
}

TEST(sortAndIndexedFilesTakeVmsNamesToo) {
    write_file("names.dat", "bb\naa\n");
    CHECK_EQUAL("00\n", cobol.printed_by(R"(IDENTIFICATION DIVISION.
PROGRAM-ID. SORTING.
ENVIRONMENT DIVISION.
INPUT-OUTPUT SECTION.
FILE-CONTROL.
    SELECT GIVEN ASSIGN "NAMES". SELECT ONE ASSIGN "[]ONE". SELECT TWO ASSIGN "SYS$LOGIN:TWO". SELECT WORK ASSIGN "WORK".
    SELECT KEYED ASSIGN "[]KEYED" ORGANIZATION INDEXED RECORD KEY K FILE STATUS RESULT.
DATA DIVISION.
FILE SECTION.
FD GIVEN. 01 PIC XX.
FD ONE. 01 PIC XX.
FD TWO. 01 PIC XX.
SD WORK. 01 W PIC XX.
FD KEYED. 01 R. 03 K PIC XX.
WORKING-STORAGE SECTION.
01 RESULT PIC XX.
PROCEDURE DIVISION.
BEGIN.
    SORT WORK ASCENDING W USING GIVEN GIVING ONE TWO.
    OPEN OUTPUT KEYED. WRITE R FROM "aa". CLOSE KEYED.
    OPEN INPUT KEYED. READ KEYED. DISPLAY RESULT.
)"));
    CHECK_EQUAL("aa\nbb\naa\nbb\n", contents_of("ONE.DAT") + contents_of("TWO.DAT"));
    CHECK(exists("KEYED.DAT"));
}

}  // namespace
}  // namespace vms::test
