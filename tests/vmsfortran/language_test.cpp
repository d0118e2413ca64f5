// DEC's extensions to the language. Each program runs both with and without optimisation.

#include "support/legacy_programs.h"

namespace vms::test {
namespace {

void check_prints(const std::string& expected, const std::string& source) {
    CHECK_EQUAL(expected, fortran.printed_by(source));
    CHECK_EQUAL(expected, fortran.printed_by(source, {"-O2", "-g"}));
}

TEST(anIntegerIsTrueIfItsLowBitIsSet) {
    check_prints("FTTFTFFT\n-1 -3 2 7 5 -1 2\nTF 3\n", R"(
	IMPLICIT INTEGER (A-Z)
	INTEGER*2 WORD /3/
	LOGICAL L, M*1
	CHARACTER*8 SEEN /'FFFFFFFF'/
	DATA GOOD, BAD /1, 2/
	IF (BAD) SEEN(1:1) = 'T'
	IF (.NOT. BAD) SEEN(2:2) = 'T'
	IF (GOOD .AND. WORD) SEEN(3:3) = 'T'
	IF (BAD .OR. 4) SEEN(4:4) = 'T'
	IF (GOOD .AND. .NOT. (BAD .OR. GOOD .GT. 5)) SEEN(5:5) = 'T'
	IF (GOOD .XOR. WORD) SEEN(6:6) = 'T'
	L = BAD
	IF (L) SEEN(7:7) = 'T'
	IF ((BAD .AND. 6) .EQ. 2) SEEN(8:8) = 'T'
	TYPE *, SEEN
	TYPE '(7(1X,I0))', .TRUE., .NOT. BAD, WORD .AND. BAD, WORD .OR. 4, WORD .XOR. 6, GOOD .LT. BAD, L
	M = GOOD .EQ. 1
	DO WHILE (GOOD)
	  COUNT = COUNT + 1
	  IF (COUNT .EQ. 3) GOOD = 44
	END DO
	TYPE '(1X,2L1,I2)', M, L, COUNT
	END
)");
}

TEST(typelessAndHollerithConstantsTakeTheTypeAroundThem) {
    check_prints("255 63 5 -1 -2147483648 65535 12 T T T\nABCDXY  Z 13\n", R"(
	PARAMETER MASK = 'FF'X, FF = CHAR(12), HIGH = '80000000'X
	BYTE B /'FF'X/, LETTER /'Z'/
	INTEGER*2 W
	INTEGER*4 NAME(2)
	CHARACTER CR
	DATA NAME /4HABCD, 'XY'/, CR /13/
	W = 'FFFF'X
	TYPE '(7(1X,I0),3L2)', MASK, '77'O, B'101', W, HIGH, ZEXT(W), ICHAR(FF), B .EQ. 'FF'X, LETTER .EQ. 'Z', NAME(2) .EQ. 2HXY
	TYPE '(1X,2A4,A1,I3)', NAME, LETTER, ICHAR(CR)
	END
)");
}

constexpr const char* records = R"(
	STRUCTURE /OUTER/
	  BYTE FLAG
	  INTEGER*4 COUNT /7/
	  UNION
	    MAP
	      INTEGER*2 LOW, HIGH
	    END MAP
	    MAP
	      INTEGER*4 BOTH /'00020001'X/
	    END MAP
	    MAP
	      CHARACTER*1 %FILL, TEXT*4
	    END MAP
	  END UNION
	  STRUCTURE /INNER/ PARTS(2)
	    BYTE TAG /9/
	    REAL*8 SIZE
	  END STRUCTURE
	END STRUCTURE
	RECORD /OUTER/ R(2), COPY, /INNER/ ONE
	COMMON /SHARED/ ONE
	R(2).PARTS(2).SIZE = 2.5
	COPY = R(2)
	IF (COPY.LOW.EQ.1.AND.COPY.HIGH.EQ.2) COPY.TEXT(2:2) = CHAR(3)
	BASE = 0
	TYPE '(8(1X,I0),F4.1)', SIZEOF(COPY), %LOC(R(1).COUNT) - %LOC(R), %LOC(R(2)) - %LOC(R(1)),
	1 %LOC(COPY.TEXT) - %LOC(COPY), R(1).COUNT, COPY.HIGH, COPY.PARTS(2).TAG, ONE.TAG, COPY.PARTS(2).SIZE
	END
)";

TEST(recordsArePackedAsOnVax) { check_prints("28 1 28 6 7 3 9 9 2.5\n", records); }

TEST(recordsCanBeAlignedAsOnAlpha) {
    CHECK_EQUAL("48 4 48 9 7 3 9 9 2.5\n", fortran.printed_by(records, {"--align-records"}));
    CHECK_EQUAL("48 4 48 9 7 3 9 9 2.5\n",
                fortran.printed_by(std::string("CDEC$ OPTIONS /ALIGN=(RECORDS=NATURAL)") + records));
}

TEST(variablesAreStaticAndAnyUnitMayInitialiseACommonBlock) {
    write_file("other.for", "\tBLOCK DATA\n\tCOMMON /B/ FLAG, I, J, K\n\tBYTE FLAG\n\tDATA K /30/\n\tEND\n");
    CHECK_EQUAL("1 2 12 10 20 30 1\n1 1 2 5 5 0 8\n", fortran.printed_by(R"(
	COMMON /B/ FLAG, I, J, K
	BYTE FLAG
	INTEGER GRID(2,0:2), LAST
	EQUIVALENCE (LAST, GRID(6))
	DATA I /10/, (GRID(N,0), N=1,2) /2*1/, GRID(1,1) /2/
	DATA GRID(2,1), GRID(1,2) /2*5/
	N1 = NEXT()
	N2 = NEXT()
	TYPE 1, N1, N2, JUMP(10), I, J, K, %LOC(I) - %LOC(FLAG)
	TYPE 1, GRID, LAST + 8
1	FORMAT (7(1X,I0))
	END
	FUNCTION NEXT
	COMMON /B/ FLAG, I, J
	BYTE FLAG
	EQUIVALENCE (J, JJ)
	DATA JJ /20/, ISTEP /1/
	KOUNT = KOUNT + ISTEP
	NEXT = KOUNT
	RETURN
	ENTRY JUMP(N)
	JUMP = KOUNT + N
	END
)",
                                                                         {"-O2", "other.for"}));
}

TEST(oldControlStatementsWork) {
    check_prints("6 4 9 2\nsecond\nthree\nzero\nback\n5\n", R"(
	INTEGER SQUARE, TO
	SQUARE(N) = N*N
	DO 10 I = 0, 3
	IF (I .EQ. 0) GOTO 10
	DO 10 J = 1, I
	KOUNT = KOUNT + 1
10	CONTINUE
	DO K = 9, 1, -4
	  IF (K .EQ. 1) K = 2
	  IF (K .EQ. 2) GOTO 15
	END DO
15	ASSIGN 90 TO LABEL
	TYPE LABEL, KOUNT, I, SQUARE(3), K
	CALL CHOOSE(2, *20, &30)
20	STOP 'first'
30	TYPE *, 'second'
	GOTO (20, 20, 40), 3
40	TYPE *, 'three'
	IF (KOUNT - 6) 20, 50, 20
50	TYPE *, 'zero'
	ASSIGN 60 TO TO
	GOTO TO
	STOP 'missed'
60	TYPE *, 'back'
	STOP 5
90	FORMAT (4(1X,I0))
	END
	SUBROUTINE CHOOSE(N, *, *)
	RETURN N
	END
)");
}

TEST(intrinsicsMixSizesAndAProgramMayUseTheirNames) {
    write_file("trim.for", "\tINTEGER FUNCTION TRIM(S)\n\tCHARACTER*(*) S\n\tTRIM = INDEX(S, ' ') - 1\n\tEND\n");
    CHECK_EQUAL("1 7 12 3 3 48 2 65 5 4\n.50000.00002\n", fortran.printed_by(R"(
	IMPLICIT INTEGER (A-Z)
	INTEGER*2 W /5/, BITS
	CHARACTER*8 TEXT /'AB'/
	LOC = 3
	KIND = 2
	SEED = 1
	CALL MVBITS(LOC, 0, 2, BITS, 4)
	TYPE '(10(1X,I0))', IAND(W, LOC), MAX(W, 7, LOC), JISHFT(LOC, KIND), NINT(2.5), IMOD(13, W), BITS, ABS(TRIM(TEXT)),
	1 ICHAR(TEXT), IABS(-W), KIND*-KIND*-1
	TYPE '(1X,F5.4,F7.5)', SIND(30.0), RAN(SEED)
	END
)",
                                                                             {"trim.for"}));
}

TEST(theDateAndTimeSubroutinesAgreeWithTheSystem) {
    CHECK_EQUAL("T T T\n", fortran.printed_by(R"(
	CHARACTER BEFORE*23, AFTER*23, DAY*9
	BYTE CLOCK(8)
	INTEGER*2 M, D, Y, NOW(7)
1	CALL LIB$DATE_TIME(BEFORE)
	CALL DATE(DAY)
	CALL TIME(CLOCK)
	CALL IDATE(M, D, Y)
	CALL SYS$NUMTIM(NOW)
	CALL LIB$DATE_TIME(AFTER)
	IF (BEFORE(:20) .NE. AFTER(:20)) GOTO 1
	TYPE '(3L2)', DAY .EQ. AFTER(:7)//AFTER(10:11), CLOCK(8) .EQ. ICHAR(AFTER(20:20)),
	1 M .EQ. NOW(2) .AND. D .EQ. NOW(3) .AND. Y .EQ. MOD(NOW(1), 100)
	END
)"));
}

}  // namespace
}  // namespace vms::test
