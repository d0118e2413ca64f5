// Calls of system routines, of C, and back into Fortran.

#include <fmt/core.h>
#include <ssdef.h>

#include <filesystem>

#include "base/support/routine_table.h"
#include "base/text/text.h"
#include "support/legacy_programs.h"

namespace vms::test {
namespace {

TEST(systemRoutinesTakeDescriptorsAndOmittedArguments) {
    CHECK_EQUAL("one 2 three 4 5 6 7\n%SYSTEM-F-BADPARAM\nsecond 6\nMIXED CASE\n 1-JAN-2000\nABCDEFGH 1\n",
                fortran.printed_by(R"(
	IMPLICIT NONE
	INCLUDE '($SYSSRVNAM)'
	INCLUDE '(LIB$ROUTINES)'
	INCLUDE '($LNMDEF)'
	EXTERNAL SS$_BADPARAM
	CHARACTER*40 TEXT
	INTEGER*2 LENGTH, LIST(8)
	INTEGER*4 ADDRESS(4), TIME(2), WORDS(2), STATUS
	EQUIVALENCE (LIST, ADDRESS)
	STATUS = SYS$FAO('!AS !SL !AD !UL !UL !UL !UL', LENGTH, TEXT, 'o'//'ne', %VAL(2), %VAL(5), %REF('three'),
	1 %VAL(4), %VAL(5), %VAL(6), %VAL(7))
	CALL LIB$PUT_OUTPUT(TEXT(:LENGTH))
	IF (SYS$GETMSG(SS$_BADPARAM, LENGTH, TEXT, %VAL(14),)) TYPE *, TEXT(:LENGTH)
	STATUS = LIB$SET_LOGICAL('FIRST', 'second')
	LIST(1) = LEN(TEXT)
	LIST(2) = LNM$_STRING
	ADDRESS(2) = %LOC(TEXT)
	ADDRESS(3) = %LOC(LENGTH)
	IF (SYS$TRNLNM(, 'LNM$PROCESS', 'FIRST',, LIST)) TYPE '(1X,A,I2)', TEXT(:LENGTH), LENGTH
	CALL STR$UPCASE(%DESCR(TEXT), 'Mixed case')
	TYPE *, TEXT(:10)
	CALL SYS$BINTIM('1-JAN-2000 00:00:00.00', %REF(TIME))
	CALL SYS$ASCTIM(, TEXT(:11), TIME)
	TYPE *, TEXT(:11)
	STATUS = LIB$SCOPY_DXDX('ABCDEFGH', %DESCR(WORDS))
	TYPE '(1X,2A4,I2)', WORDS, STATUS
	END
)",
                                   {"-O2"}));
}

TEST(locGivesALastingAddressForAnything) {
    CHECK_EQUAL("literal 42 43 liter! 7 7\nomitted 0 T T\n", fortran.printed_by(R"(
	IMPLICIT INTEGER (A-Z)
	PARAMETER ANSWER = 42
	CHARACTER*7 ONE, TWO*6
	POINTER (P, POINTEE)
	EXTERNAL JBC$_NORMAL, SHOW
	A = %LOC('literal')
	B = %LOC(ANSWER)
	C = %LOC(PEEK(%VAL(B)) + 1)
	CALL LIB$MOVC3(7, %VAL(A), %REF(ONE))
	D = %LOC(ONE(:5)//'!')
	E = WHERE(LOCAL)
	LOCAL = 7
	P = E
	CALL LIB$MOVC3(6, %VAL(D), %REF(TWO))
	TYPE '(1X,A,2I3,1X,A,2I2)', ONE, PEEK(%VAL(B)), PEEK(%VAL(C)), TWO, PEEK(%VAL(E)), POINTEE
	CALL SHOW(, %LOC(JBC$_NORMAL) .EQ. '40001'X .AND. %LOC(SHOW) .GT. 0)
	END
	INTEGER FUNCTION PEEK(I)
	PEEK = I
	END
	INTEGER FUNCTION WHERE(I)
	WHERE = %LOC(I)
	END
	SUBROUTINE SHOW(TEXT, FLAG, LAST)
	CHARACTER*(*) TEXT
	LOGICAL FLAG
	IF (%LOC(TEXT) .EQ. 0) TYPE '(A,I2,2L2)', ' omitted', LEN(TEXT), FLAG, %LOC(LAST) .EQ. 0
	END
)",
                                                                                {"-O2"}));
}

TEST(fortranAndCLinkIntoOneProgramEitherWay) {
    write_file("side.c", R"(#include <descrip.h>
#include <stdio.h>
extern struct { int total; } counts;
int from_fortran(struct dsc$descriptor_s *text, int value, short *word, int (*back)(), double real) {
    char result[6];
    struct dsc$descriptor_s answer = {sizeof result, DSC$K_DTYPE_T, DSC$K_CLASS_S, result};
    $DESCRIPTOR(name, "from C");
    shout(&answer, &name);
    printf("%.*s %d %d %d %.6s %.1f\n", text->dsc$w_length, text->dsc$a_pointer, value, *word, counts.total, result, real);
    return back(&name, &value);
}
)");
    write_file("own.msg", ".FACILITY OWN,1/PREFIX=OWN_\n.SEVERITY INFORMATION\nDONE <done with !AS>/FAO=1\n.END\n");
    write_file("more.for", R"(
	CHARACTER*(*) FUNCTION SHOUT(TEXT)
	CHARACTER*(*) TEXT
	CALL STR$UPCASE(SHOUT, TEXT)
	END
	INTEGER FUNCTION MEASURE(TEXT, EXTRA)
	CHARACTER*(*) TEXT
	INTEGER EXTRA
	MEASURE = LEN(TEXT) + EXTRA
	END
	SUBROUTINE OLD(LETTERS, ROUTINE)
	BYTE LETTERS(3)
	INTEGER ROUTINE
	TYPE '(1X,3A1,I3)', LETTERS, ROUTINE('four', 1)
	END
)");
    const std::string expected = "text -5 9 3 FROM C 1.5\n          1AB  |\nabc  5\n%OWN-I-DONE, done with it\n";
    CHECK_EQUAL(expected, fortran.printed_by(R"(
	INTEGER FROM_FORTRAN, TOTAL
	INTEGER*2 WORD /9/
	CHARACTER*4 SHOUT
	EXTERNAL MEASURE, OWN_DONE
	COMMON /COUNTS/ TOTAL
	TOTAL = 3
	N = FROM_FORTRAN('text', %VAL(-5), WORD, MEASURE, %VAL(1.5D0))
	TYPE *, N, SHOUT('ab'), '|'
	CALL OLD('abc', MEASURE)
	IF (%LOC(OWN_DONE)) CALL LIB$SIGNAL(OWN_DONE, %VAL(1), 'it')
	END
)",
                                             {"-O2", "more.for", "side.c", "own.msg"}));
    output_of({"vmsfortran", "-c", "program.for", "more.for"});
    output_of({"vmscc", "side.c", "program.o", "more.o", "own.msg"});
    CHECK_EQUAL(expected, output_of({"./a.out"}));
}

TEST(anAstMayBeWrittenInFortranAndDoItsOwnIo) {
    CHECK_EQUAL("AST 4\nAST 5\nmain 1 5 2\nAST 6\nbusy loop ended\n", fortran.printed_by(R"(
	IMPLICIT INTEGER (A-Z)
	INTEGER*8 SOON /-10000/
	COMMON /SEEN/ SEEN
	VOLATILE SEEN
	EXTERNAL TIMER
	TYPE '(A,3I2)', ' main', 1, WAIT_FOR_AST(), 2
	CALL SYS$SETIMR(, SOON, TIMER, %VAL(6))
	DO WHILE (SEEN .NE. 6)
	END DO
	TYPE *, 'busy loop ended'
	END
	INTEGER FUNCTION WAIT_FOR_AST()
	COMMON /SEEN/ LAST
	EXTERNAL TIMER
	CALL SYS$DCLAST(TIMER, %VAL(4))
	CALL SYS$HIBER
	WAIT_FOR_AST = LAST
	END
	SUBROUTINE TIMER(PARAMETER)
	COMMON /SEEN/ LAST
	LAST = %LOC(PARAMETER)
	TYPE '(A,I2)', ' AST', LAST
	IF (LAST .EQ. 4) CALL SYS$DCLAST(TIMER, %VAL(5))
	IF (LAST .NE. 4) CALL SYS$WAKE
	END
)",
                                                                                         {"-O2"}));
}

TEST(conditionHandlersSeeSignalsAndIoErrors) {
    fortran.build(R"(
	IMPLICIT INTEGER (A-Z)
	INCLUDE '($FORDEF)'
	EXTERNAL HANDLER
	CALL LIB$ESTABLISH(HANDLER)
	TYPE *, TRY() .EQ. FOR$_FILNOTFOU
	CALL LIB$SIGNAL(%VAL(44))
	CALL LIB$REVERT
	CALL EXIT(20)
	END
	INTEGER FUNCTION TRY()
	EXTERNAL LIB$SIG_TO_RET
	CALL LIB$ESTABLISH(LIB$SIG_TO_RET)
	OPEN (1, FILE='MISSING', STATUS='OLD')
	TRY = 1
	END
	INTEGER FUNCTION HANDLER(SIGNAL, MECHANISM)
	INCLUDE '($CHFDEF)'
	RECORD /CHFDEF1/ SIGNAL
	TYPE *, SIGNAL.CHF$L_SIG_NAME
	HANDLER = 1
	END
)",
                  {"-O2"});
    const Outcome outcome = run({"./program"});
    CHECK_EQUAL("T\n         44\n", outcome.output);
    CHECK_STATUS(SS$_BADPARAM, outcome.status);
}

TEST(everyRoutineOfTheTableCanBeCalled) {
    std::string source = "\tIF (I .EQ. 0) STOP 'linked'\n";
    for (const RoutineSpec& routine : routine_table()) source += fmt::format("\tCALL {}(I)\n", routine.name);
    CHECK_EQUAL("linked\n", fortran.printed_by(source + "\tEND\n"));
}

TEST(everyModuleCanBeIncludedAndItsRecordsMatchC) {
    std::string source;
    for (const auto& table : std::filesystem::directory_iterator(source_path("compat/starlet/tables"))) {
        if (table.path().extension() == ".def") source += "\tINCLUDE '($" + table.path().stem().string() + ")'\n";
    }
    write_file("sizes.c", R"(#include <rms.h>
#include <accdef.h>
#include <iosbdef.h>
#include <stddef.h>
#include <stdio.h>
sizes() { printf("%d %d %d %d %d %d %d\n", sizeof (struct FAB), offsetof(struct FAB, fab$l_nam), sizeof (struct NAM),
    offsetof(struct NAM, nam$w_did), sizeof (struct accdef), offsetof(struct _iosb, iosb$l_bcnt), FAB$V_NAM); }
)");
    const std::vector<std::string> lines = split(fortran.printed_by(source + R"(
	RECORD /FABDEF/ FAB, /NAMDEF/ NAM, /ACCDEF/ ACC, /IOSB/ IOSB
	TYPE '(7(1X,I0))', SIZEOF(FAB), %LOC(FAB.FAB$L_NAM) - %LOC(FAB), SIZEOF(NAM), %LOC(NAM.NAM$W_DID(1)) - %LOC(NAM),
	1 SIZEOF(ACC), %LOC(IOSB.IOSB$L_BCNT) - %LOC(IOSB), FAB$V_NAM
	CALL SIZES
	END
)",
                                                                    {"sizes.c"}),
                                                 '\n');
    CHECK_EQUAL(lines.at(1), lines.at(0));
}

TEST(aCommonBlockMayHaveTheNameOfARoutine) {
    write_file("routine.for", "\tSUBROUTINE PAGE\n\tCALL SHOW\n\tEND\n");
    write_file("show.for", "\tSUBROUTINE SHOW\n\tCOMMON /PAGE/ N\n\tTYPE '(I2)', N\n\tEND\n");
    CHECK_EQUAL("7\n",
                fortran.printed_by("\tCOMMON /PAGE/ N\n\tN = 7\n\tCALL PAGE\n\tEND\n", {"routine.for", "show.for"}));
}

TEST(aVaxHandlerUnwindsToItsEstablisher) {
    CHECK_EQUAL("back in main\n", fortran.printed_by(R"(
	EXTERNAL HANDLER
	CALL LIB$ESTABLISH(HANDLER)
	CALL WORK('text')
	TYPE *, 'back in main'
	END
	SUBROUTINE WORK(TEXT)
	CHARACTER*(*) TEXT
	READ (TEXT, '(I4)') N
	TYPE *, 'went on'
	END
	INTEGER FUNCTION HANDLER(SIGNAL, MECHANISM)
	INTEGER SIGNAL(*), MECHANISM(5)
	CALL SYS$UNWIND(MECHANISM(3),)
	END
)",
                                                     {"-O2"}));
}

TEST(queueAndBitFieldInstructionsAreRoutines) {
    CHECK_EQUAL("T T 3 2 1 T T\n-3 13 208 4 T 5\n", fortran.printed_by(R"(
	IMPLICIT INTEGER (A-Z)
	INCLUDE '($LIBDEF)'
	INTEGER HEAD(2), ENTRY(2,3), BITS(2)
	WHICH(ADDRESS) = (ADDRESS - %LOC(ENTRY))/8 + 1
	FIRST = LIB$INSQTI(ENTRY(1,1), HEAD)
	SECOND = LIB$INSQTI(ENTRY(1,2), HEAD)
	CALL LIB$INSQHI(ENTRY(1,3), HEAD)
	CALL LIB$REMQHI(HEAD, A)
	CALL LIB$REMQTI(HEAD, B)
	LAST = LIB$REMQHI(HEAD, C)
	TYPE '(2L2,3I2,2L2)', FIRST .EQ. LIB$_ONEENTQUE, SECOND .EQ. 1, WHICH(A), WHICH(B), WHICH(C),
	1 LAST .EQ. LIB$_ONEENTQUE, LIB$REMQTI(HEAD, C) .EQ. LIB$_QUEWASEMP
	CALL LIB$INSV(-3, 36, 4, BITS)
	CALL LIB$FFS(0, 32, BITS(2), A)
	CALL LIB$FFC(4, 4, BITS(2), C)
	TYPE '(4(1X,I0),L2,I2)', LIB$EXTV(36, 4, BITS), LIB$EXTZV(4, 8, BITS(2)), BITS(2), A,
	1 LIB$FFS(0, 32, BITS, B) .EQ. LIB$_NOTFOU, C
	END
)"));
}

}  // namespace
}  // namespace vms::test
