// What GnuCOBOL 3.1 and 3.2 would do differently. `./dev test-in` tries the other.

#include "vmscobol/skeleton.h"

namespace vms::test {
namespace {

TEST(linesAreReadAlikeWhateverTheyHold) {
    cobol.build(with_file("FILE STATUS RESULT", ". 01 R PIC X(4).", "", R"(A. OPEN INPUT F.
B. READ F AT END DISPLAY RESULT STOP RUN. DISPLAY RESULT "[" R "]". GO TO B.)"));
    const std::string lines = "ABCDEFGHIJ\n\033[m\tX\nA\rB\r\n\n\fC\nEND\r";
    const std::string read = "00[ABCD]\n00[\033[m\t]\n00[AB  ]\n00[    ]\n00[\fC  ]\n00[END ]\n10\n";
    write_file("STORE.DAT", lines);
    CHECK_EQUAL(read, output_of({"./program"}));
}

TEST(linesAreWrittenAlikeWhateverTheyHold) {
    cobol.build(with_file("FILE STATUS RESULT", "RECORD VARYING 1 TO 6 DEPENDING ON N. 01 R PIC X(6).", "01 N PIC 9.",
                          R"(A. OPEN OUTPUT F.
MOVE X"1B4507" TO R. MOVE 5 TO N. WRITE R. DISPLAY RESULT.
MOVE "ABCDEF" TO R. MOVE 6 TO N. WRITE R. CLOSE F.)"));
    CHECK_EQUAL("00\n", output_of({"./program"}));
    CHECK_EQUAL("\033E\a  \nABCDEF\n", contents_of("STORE.DAT"));
}

TEST(aFileOfLinesCannotBeUpdated) {
    for (const char* statement : {"A. OPEN I-O F.", "A. OPEN INPUT F. REWRITE R."}) {
        CHECK_CONTAINS(cobol.refusal_of(with_file("", ". 01 R PIC X(4).", "", statement)),
                       "program.cob:6: error: OPEN I-O and REWRITE are not allowed on a file that is stored as lines");
    }
}

TEST(aSumInAPackedItemIsRounded) {
    CHECK_EQUAL("013\n026\n013\n00A\n", cobol.printed_by(program(R"(
01 PAY PIC S99V99 COMP-3 VALUE 12.55. 01 BONUS PIC S99V99 VALUE 12.55. 01 TOTAL PIC S9(3) COMP-3 VALUE 0.
01 SHOWN PIC 999. 01 SIGNED-SHOWN PIC S999.
)",
                                                                 R"(
ADD PAY TO TOTAL ROUNDED. MOVE TOTAL TO SHOWN. DISPLAY SHOWN.
ADD BONUS TO TOTAL ROUNDED ON SIZE ERROR STOP RUN. MOVE TOTAL TO SHOWN. DISPLAY SHOWN.
SUBTRACT PAY FROM TOTAL ROUNDED ON SIZE ERROR STOP RUN. MOVE TOTAL TO SHOWN. DISPLAY SHOWN.
SUBTRACT 12.45 FROM TOTAL ROUNDED ON SIZE ERROR STOP RUN. MOVE TOTAL TO SIGNED-SHOWN. DISPLAY SIGNED-SHOWN.
)")));
}

TEST(aMoveLeavesAPackedItemWithItsOwnSignAndNoDigitInItsPadding) {
    CHECK_EQUAL("\x01\x23\x4C\n\x02\x76\x7C\n\x04\x56\x7C\n", cobol.printed_by(program(R"(
01 PLAIN PIC 9(4) COMP-3 VALUE 1234. 01 WORD PIC S9(4) COMP. 01 STORED. 02 TOTAL PIC S9(4) COMP-3.
)",
                                                                                       R"(
MOVE PLAIN TO TOTAL. DISPLAY STORED.
COMPUTE WORD = 32767. MOVE WORD TO TOTAL. DISPLAY STORED.
MOVE 1234567 TO TOTAL. DISPLAY STORED.
)")));
}

TEST(theLengthOfAPartOfAnItemIsThatOfThePart) {
    CHECK_EQUAL("3\n5\n2\nAB\n0\n", cobol.printed_by(program(R"(
01 LETTERS PIC X(8) VALUE "ABCDEFGH". 01 N PIC 9. 01 ROWS. 02 ROW PIC X(6) OCCURS 3.
)",
                                                             R"(
MOVE FUNCTION LENGTH (LETTERS(2:3)) TO N. DISPLAY N.
COMPUTE N = 1 + FUNCTION LENGTH (ROW(2)(N:)). DISPLAY N.
MOVE FUNCTION LENGTH (LETTERS(1:FUNCTION LENGTH (ROW(1)(N:)))) TO N. DISPLAY N.
DISPLAY LETTERS(1:FUNCTION LENGTH (ROWS(4:N))).
PERFORM FUNCTION LENGTH (LETTERS(1:2)) TIMES SUBTRACT 1 FROM N END-PERFORM.
MOVE FUNCTION LENGTH (LETTERS(1:N)) TO N. DISPLAY N.
)")));
}

TEST(inspectTakesEachByteOnce) {
    CHECK_EQUAL("1 5 3\n1 5 3\n*1xy1xy1x\n1 **1K\n", cobol.printed_by(program(R"(
01 DIGITS PIC X(9) VALUE "012012012". 01 COUNTS. 02 ZEROS-SEEN PIC 9. 02 PIC X. 02 OTHERS-SEEN PIC 9. 02 PIC X. 02 TWOS PIC 9.
01 AMOUNT PIC S9(4) VALUE -12.
)",
                                                                              R"(
PERFORM 2 TIMES
    INITIALIZE COUNTS
    INSPECT DIGITS TALLYING ZEROS-SEEN FOR LEADING "0" TWOS FOR ALL "2" OTHERS-SEEN FOR CHARACTERS
    DISPLAY COUNTS
END-PERFORM.
INSPECT DIGITS REPLACING LEADING "0" BY "*" ALL "20" BY "xy" FIRST "2" BY "x" AFTER INITIAL "1".
DISPLAY DIGITS.
INITIALIZE COUNTS.
INSPECT AMOUNT TALLYING TWOS FOR ALL "2" REPLACING LEADING ZERO BY "*".
INSPECT AMOUNT CONVERTING "1" TO "3" AFTER "9".
DISPLAY TWOS " " AMOUNT.
)")));
}

TEST(aCodeSetDoesNotChangeWhatIsStored) {
    cobol.build(R"(IDENTIFICATION DIVISION. PROGRAM-ID. CODES.
ENVIRONMENT DIVISION. CONFIGURATION SECTION. SPECIAL-NAMES. ALPHABET OTHER-CODE IS EBCDIC.
INPUT-OUTPUT SECTION. FILE-CONTROL. SELECT F ASSIGN "STORE".
DATA DIVISION. FILE SECTION. FD F CODE-SET IS OTHER-CODE. 01 R PIC X(3).
PROCEDURE DIVISION. A. OPEN OUTPUT F. WRITE R FROM "ABC". CLOSE F.
)");
    output_of({"./program"});
    CHECK_EQUAL("ABC\n", contents_of("STORE.DAT"));
}

TEST(functionsGiveTheSameResultsOverEachVersion) {
    CHECK_EQUAL("00125\n00000\n00000\n12345\n08401\n07830\n03943\n", cobol.printed_by(program("\n01 N PIC 9(5).\n", R"(
COMPUTE N = FUNCTION NUMVAL (" 12.5 ") * 10. DISPLAY N.
COMPUTE N = FUNCTION NUMVAL ("1A2"). DISPLAY N.
COMPUTE N = FUNCTION NUMVAL-C ("$1X2"). DISPLAY N.
COMPUTE N = FUNCTION NUMVAL-C ("$12,345"). DISPLAY N.
COMPUTE N = FUNCTION RANDOM * 10000. DISPLAY N.
COMPUTE N = FUNCTION RANDOM * 10000. COMPUTE N = FUNCTION RANDOM * 10000. DISPLAY N.
COMPUTE N = FUNCTION RANDOM (1) * 10000. COMPUTE N = FUNCTION RANDOM * 10000. DISPLAY N.
)")));
}

}  // namespace
}  // namespace vms::test
