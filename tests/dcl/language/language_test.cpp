#include <climsgdef.h>

#include "dcl/procedure.h"

namespace vms::test {
namespace {

TEST(commentsContinuationsAndLabelsAreReadAsDclReadsThem) {
    CHECK_EQUAL("a ! b-c\nunclosed -\nindented\nbare\n", printed_by(R"(
$! a comment -
$ start: write sys$output "a ! b" + - ! joined
	"-c"
$ WRITE SYS$OUTPUT "unclosed -

   $	WRITE SYS$OUTPUT "indented"
WRITE SYS$OUTPUT "bare")"));
}

TEST(aProcedureRunsAlikeHoweverItWasSaved) {
    const std::string text = "$ X = \"a\" + -\r\n\"b\"\r\n$ WRITE SYS$OUTPUT X\r\n";
    std::string wide = "\xFF\xFE";
    for (const char c : text) wide += {c, '\0'};
    for (const std::string& saved : {text, "\xEF\xBB\xBF" + text, text + '\x1A', wide}) {
        CHECK_EQUAL("ab\n", printed_by(saved));
        CHECK_EQUAL("ab\n", output_of({"dcl"}, saved));
    }
}

TEST(localSymbolsHideOuterOnesAndEndWithTheirLevel) {
    write_file("INNER.COM", "$ WRITE SYS$OUTPUT A, P1, P2, \"|\", P3, \"|\"\n$ A = \"inner\"\n$ G == A\n$ B = 1\n");
    CHECK_EQUAL("outerXMixed \"Case\"||\nouter inner []\n", printed_by(R"(
$ A = "outer"
$ @inner x "Mixed ""Case"""
$ WRITE SYS$OUTPUT A, " ", G, " [''B']"
)"));
}

TEST(assignmentsOfEveryKindShowAsOnVms) {
    CHECK_EQUAL(lines(R"(
  N = -2   Hex = FFFFFFFE  Octal = 37777777776
  T == "ONE two  2 THREE"
  F = "aXY d  Z"
  B = "A"
  PUR*GE_X = "p"
%DCL-W-ABSYMD, abbreviated symbol definition conflict - rename symbol
%DCL-W-UNDSYM, undefined symbol - check validity and spelling
)"),
                printed_by(R"(
$ N = -2
$ T :==  one   "two  2"  three  ! comment
$ F = "abcd"
$ F[1,3] := xy
$ F[4,1] := "d"
$ F[N+9,1] := z
$ B[0,8] = 65
$ PUR*GE_X = "p"
$ SHOW SYMBOL N
$ SH SYM T
$ SHOW SYMBOL F
$ SHOW SYMBOL/LOCAL B
$ SHOW SYMBOL PURG
$ PURGE = 1
$ DELETE/SYMBOL/GLOBAL T
$ SHOW SYMBOL T
)"));
}

TEST(substitutionIsIterativeOnlyOutsideQuotes) {
    CHECK_EQUAL("5|'MAC'|it's 'MAC'|'5'|<5>|55|last\nverb\n", printed_by(R"(
$ MAC = "5"
$ A = "'MAC'"
$ P5 = "last"
$ J := 'mac''MAC
$ WRITE SYS$OUTPUT 'A', "|''A'|it's 'MAC'|'''MAC''|''F$FAO("<!AS>","''MAC'")'|", J, "|", P'MAC''NOSUCH'
$ S*AY = "WRITE SYS$OUTPUT"
$ SA "verb"
)"));
}

TEST(anAmpersandKeepsAValueWhole) {
    CHECK_EQUAL("a /b, c\n", printed_by("$ V = \"a /b, c\"\n$ DEFINE X &V\n$ WRITE SYS$OUTPUT F$TRNLNM(\"X\")\n"));
}

TEST(endlessSubstitutionIsRefused) {
    CHECK_CONTAINS(printed_by("$ SELF = \"'SELF'\"\n$ X = 'SELF'\n"), "%DCL-W-EXPSYN");
    CHECK_CONTAINS(printed_by("$ AGAIN = \"IF 1 THEN AGAIN\"\n$ AGAIN\n"), "%DCL-W-COMPLX");
}

TEST(blocksNestAndABranchNotTakenHasNoEffect) {
    CHECK_EQUAL("one\ntwo\nthree\nend\n", printed_by(R"(
$ N = 0
$ LOOP: N = N + 1
$ IF N .EQ. 1
$ THEN WRITE SYS$OUTPUT "one"
$   GOTO LOOP
$ ELSE
$   IF N .EQ. 2
$   THEN
$       WRITE SYS$OUTPUT "two"
$       IF 0
$       THEN X = 'F$VERIFY(1)'
$       ENDIF
$   ELSE WRITE SYS$OUTPUT "three"
$   ENDIF
$   ENDING = N
$ ENDIF
$ IF ENDING.LT.3 THEN $ GOTO LOOP
$ IF "a".EQS."a"THEN WRITE SYS$OUTPUT "end"
)"));
}

TEST(aBlockWhoseConditionFailsRunsNeitherBranch) {
    const std::string block = "$ IF NOSUCH\n$ THEN\n$ EXIT 3\n$ ELSE\n$ EXIT 5\n$ ENDIF\n$ EXIT 7\n";
    CHECK_STATUS(STS$M_INHIB_MSG | CLI$_INVIFNEST, run_procedure(block).status);
    CHECK_STATUS(7, run_procedure("$ SET NOON\n" + block).status);
}

TEST(aBrokenBlockIsAnError) {
    for (const char* text :
         {"$ ENDIF\n", "$ IF 0\n$ THEN\n$ EXIT 1\n", "$ IF 1\n$ EXIT 1\n", "$ IF 1 THEN ELSE EXIT 1\n"}) {
        CHECK_STATUS(STS$M_INHIB_MSG | CLI$_INVIFNEST, run_procedure(text).status);
    }
}

TEST(aLabelMayHaveBlanksBeforeItsColon) {
    CHECK_EQUAL(
        "X\n", printed_by("$ A := X\n$ CALL SAY\n$ EXIT\n$ SAY : SUBROUTINE\n$ WRITE SYS$OUTPUT A\n$ ENDSUBROUTINE\n"));
}

TEST(gotoTakesTheLabelPassedLastAndNoneInData) {
    CHECK_EQUAL("second\nsecond\n", printed_by(R"(
$ N = 0
$ GOTO SKIP
SKIP: data, not a label
$ SKIP:
$ L: IF N .GT. 0 THEN WRITE SYS$OUTPUT "first"
$ L: WRITE SYS$OUTPUT "second"
$ N = N + 1
$ IF N .LT. 2 THEN GOTO l
)"));
}

TEST(aMissingLabelEndsTheProcedure) {
    const Outcome outcome = run_procedure("$ GOTO NOWHERE\n$ EXIT 1\n");
    CHECK_STATUS(STS$M_INHIB_MSG | CLI$_USGOTO, outcome.status);
    CHECK_CONTAINS(outcome.output, "%DCL-W-USGOTO");
}

TEST(gosubSharesSymbolsAndCallHasItsOwn) {
    CHECK_EQUAL("2 %X00000003\nA at 2\n2 %X00000005\n", printed_by(R"(
$ N = 1
$ GOSUB DOUBLE
$ WRITE SYS$OUTPUT N, " ", $STATUS
$ SHOW_IT: SUBROUTINE
$   N = 9
$   GOTO DOUBLE
$   DOUBLE: WRITE SYS$OUTPUT P1, " at ", F$ENVIRONMENT("DEPTH")
$   EXIT 5
$ ENDSUBROUTINE
$ CALL SHOW_IT a
$ WRITE SYS$OUTPUT N, " ", $STATUS
$ EXIT
$ DOUBLE: N = N * 2
$ RETURN 3
)"));
}

TEST(anErrorEndsAProcedureAndAWarningDoesNot) {
    write_file("FAILS.COM", "$ EXIT 'P1'\n");
    const Outcome outcome = run_procedure("$ @FAILS 0\n$ WRITE SYS$OUTPUT $SEVERITY\n$ @FAILS 44\n$ EXIT 1\n");
    CHECK_EQUAL("%NONAME-W-NOMSG, Message number 00000000\n0\n%SYSTEM-F-ABORT, abort\n", outcome.output);
    CHECK_STATUS(STS$M_INHIB_MSG | SS$_ABORT, outcome.status);
}

TEST(anOnActionIsTakenOnceAndSeesTheStatus) {
    write_file("FAILS.COM", "$ EXIT %X10000000 + P1\n");
    CHECK_EQUAL("noon\nmild\n%X1000002C\n", printed_by(R"(
$ SET NOON
$ @FAILS 44
$ WRITE SYS$OUTPUT "noon"
$ ON SEVERE THEN GOTO HANDLER
$ @FAILS 2
$ WRITE SYS$OUTPUT "mild"
$ @FAILS 44
$ EXIT
$ HANDLER: WRITE SYS$OUTPUT $STATUS
$ @FAILS 2
$ WRITE SYS$OUTPUT "not reached"
)"));
}

TEST(stopLeavesEveryLevel) {
    write_file("INNER.COM", "$ STOP\n");
    CHECK_EQUAL("", printed_by("$ @INNER\n$ WRITE SYS$OUTPUT 1\n"));
}

TEST(verificationShowsLinesAfterSubstitution) {
    CHECK_EQUAL("$ ! note\n$ Y = 1 + -\n  2\n$ IF 0\n$ ELSE\n$ ENDIF\n", printed_by(R"(
$ X = 1
$ SET VERIFY
$ ! note
$ Y = 'X' + -
  2
$ IF 0
$ THEN
$   Y = 0
$ ELSE
$ ENDIF
$ ! 'F$VERIFY(0)'
$ Y = 3
)"));
}

TEST(aBadCommandGetsDclsMessageAndStatus) {
    CHECK_EQUAL("%DCL-W-IVVERB, unrecognized command verb - check validity and spelling\n \\FOO\\\n",
                printed_by("$ foo"));
    const std::vector<std::pair<std::string, Status>> cases{{"DE X", CLI$_ABVERB},
                                                            {"OPEN/BOGUS A B", CLI$_IVQUAL},
                                                            {"READ/E=X A B", CLI$_ABKEYW},
                                                            {"SET BOGUS", CLI$_IVKEYW},
                                                            {"OPEN A", CLI$_INSFPRM},
                                                            {"CLOSE A B", CLI$_MAXPARM},
                                                            {"CLOSE A,B", CLI$_NOLIST},
                                                            {"CLOSE/ERROR A", CLI$_VALREQ},
                                                            {"OPEN/READ=1 A B", CLI$_NOVALU},
                                                            {"OPEN/NOREAD A B", CLI$_NOTNEG},
                                                            {"OPEN/WRITE/APPEND A B", CLI$_CONFLICT},
                                                            {"WAIT 25:00", CLI$_IVDTIME},
                                                            {"IF 1 EXIT", CLI$_NOTHEN},
                                                            {"ON FOO THEN EXIT", CLI$_ONERR},
                                                            {"RETURN", CLI$_BADRET},
                                                            {"9X = 1", CLI$_IVSYMB},
                                                            {"CLOSE " + std::string(260, 'X'), CLI$_TKNOVF},
                                                            {"X := " + std::string(9000, 'X'), CLI$_BUFOVF},
                                                            {"@MAIN 1 2 3 4 5 6 7 8 9", CLI$_DEFOVF},
                                                            {"@MAIN", CLI$_STKOVF},
                                                            {"L: GOSUB L", CLI$_GOSUBMAX}};
    for (const auto& [command, status] : cases) {
        CHECK_STATUS(STS$M_INHIB_MSG | status.value(), run_procedure("$ " + command).status);
    }
}

TEST(aRealFeatureThatIsMissingEndsTheProcedure) {
    for (const std::string command : {"MOUNT X", "SHOW MEM", "DELETE/KEY X", "RUN/DETACHED X", "X = F$CSID(Y)"}) {
        const Outcome outcome = run_procedure("$ " + command + "\n$ EXIT 1\n");
        CHECK_STATUS(STS$M_INHIB_MSG | SS$_UNSUPPORTED, outcome.status);
        CHECK_CONTAINS(outcome.output, "vmscompat does not implement ");
    }
}

TEST(aMessageCannotSteerTheTerminal) { CHECK_CONTAINS(printed_by("$ CLOSE A \"\x1B[2J\""), "\\?[2J\\"); }

}  // namespace
}  // namespace vms::test
