#include "support/legacy_programs.h"

namespace vms::test {
namespace {

TEST(editDescriptorsWriteAsTheStandardSays) {
    CHECK_EQUAL(
        "  42 0042  ** -7 +7  377 FFFF 101\n"
        "  3.14 -.500 0.123E+04 1.23E+03 0.1235D+04  12.5      0.100E-02  1.0 2.0\n"
        "  ab|a|T|  x  y\n"
        "1 2\n3 4\n5\n"
        "a1,b2\n"
        "    0.  10.000   0.000\n",
        fortran.printed_by(R"(
	INTEGER*2 W /-1/
	TYPE '(1X,I4,I5.4,2X,I2,I3,SP,I3,SS,O5,Z5,B4)', 42, 42, 100, -7, 7, 255, W, 5
	TYPE 1, 3.14159, -0.5, 1234.5, 1234.5, 1234.56D0, 12.5, 0.001, (1.0,2.0)
1	FORMAT (1X,F6.2,1X,F5.3,E10.3,1PE9.2,0PD11.4,G10.3,1X,G10.3,1X,2F4.1)
	TYPE '(1X,A4,''|'',A1,1H|,L1,"|",T16,A,TL4,A)', 'ab', 'ab', .TRUE., 'y', 'x'
	TYPE '(2I2)', (I, I=1,5)
	TYPE '(1X,3(A,I1,:,'',''))', 'a', 1, 'b', 2
	TYPE '(1X,F6.0,2F8.3)', 0.05, 9.9996, 1D-10
	END
)"));
}

TEST(widthsMayBeLeftOutOrComputed) {
    CHECK_EQUAL("      5           6      1.5000000 T\n  7|ab\n5 hello|12 34|   9\n",
                fortran.printed_by(R"(
	INTEGER*2 W /5/
	CHARACTER LINE*20
	TYPE '(1X,I,I,F,L)', W, 6, 1.5, .TRUE.
	N = 3
	TYPE 1, 7, 'abc'
1	FORMAT (1X,I<N>,'|',A<N-1>)
	ACCEPT 2, N, LINE(:N)
2	FORMAT (Q,A)
	READ (5, '(2I)') J, K
	ENCODE (4, '(I4)', LINE(10:)) 9
	DECODE (4, '(I4)', LINE(10:)) L
	TYPE '(I2,1X,A,''|'',I2,I3,''|'',I4)', N, LINE(:N), J, K, L
	END
)",
                                   {}, "hello\n12,34\n"));
}

TEST(theFirstColumnControlsTheTerminal) {
    CHECK_EQUAL("one\n\ntwo\n\fthree\nName: \nfour and more\nplain\n", fortran.printed_by(R"(
	CHARACTER NAME*4
	WRITE (6, 1)
1	FORMAT (' one'/'0two'/'1three'/'$Name: ')
	READ (*, '(A)') NAME
	WRITE (*, '(1X,A,$)') NAME
	PRINT '(''+ and more'')'
	OPEN (7, FILE='SYS$OUTPUT', CARRIAGECONTROL='LIST', STATUS='NEW')
	WRITE (7, *) 'plain'
	END
)",
                                                                                          {}, "four\n"));
}

TEST(listDirectedIoFollowsDec) {
    CHECK_EQUAL("          1      2 T   1.500000     it's  |\n7 7 3 9 4\n59 64 -1\n",
                fortran.printed_by(R"(
	INTEGER*2 W
	LOGICAL L
	CHARACTER TEXT*6, RECORDS(2)*4 /'12', 'x'/
	INTEGER A(5) /1, 2, 3, 4, 4/
	READ *, I, W, L, X, TEXT
	PRINT *, I, W, L, X, TEXT, '|'
	READ (5, *) A
	PRINT '(5I2)', A
	READ (RECORDS, *, IOSTAT=I) J, K
	READ (RECORDS, '(I4)', IOSTAT=J) K, K
	READ (5, *, IOSTAT=K) X
	PRINT '(3I3)', I, J, K
	END
)",
                                   {}, "1, 2 .TRUE.\n1.5 'it''s'\n2*7,,9/\n"));
}

TEST(namelistGroupsAreReadAndWritten) {
    CHECK_EQUAL(
        "$SETUP\nPAGES   =          60,\nQUEUE$1 = 'A/B=C!x ',\nGRID    =      0,      7,      7,      9\n$END\n19 "
        "18\n",
        fortran.printed_by(R"(
	INTEGER PAGES
	INTEGER*2 GRID(2,0:1)
	CHARACTER QUEUE$1*8
	NAMELIST /SETUP/ PAGES, QUEUE$1, GRID
	READ (5, NML=SETUP)
	TYPE SETUP
	READ (5, SETUP, IOSTAT=I)
	READ (5, SETUP, IOSTAT=J)
	TYPE '(2I3)', I, J
	END
)",
                           {},
                           " $OTHER PAGES=1 $END\n $setup queue$1 = 'A/B=C!', ! a comment\n grid(2,0)=2*7 9 "
                           "QUEUE$1(7:7)='x', pages=60$\n"
                           " &SETUP NOSUCH=1 /\n &SETUP PAGES=1,2 /\n"));
}

}  // namespace
}  // namespace vms::test
