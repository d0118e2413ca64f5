// Source forms, includes, and what the driver says.

#include <sys/stat.h>

#include "base/instance/instance.h"
#include "base/linux/io.h"
#include "jobctl/client/names.h"
#include "support/legacy_programs.h"

namespace vms::test {
namespace {

TEST(tabFormatLongLinesAndOldHabitsAreRead) {
    const std::string source =
        "\tOPTIONS /EXTEND_SOURCE /CHECK=NOOVERFLOW\n"
        "CDEC$ IDENT 'V1.0'\n"
        "\tprogram Forms\n"
        "\tinteger*4 A LONG NAME\t! blanks do not count\n"
        "\f\n"
        "D\tTYPE *, 'debugging'\n"
        " \tALONGNAME = 1 +\n"
        "C\ta comment between continuation lines\n"
        "\t1 2 +   ! it's three\n"
        "     &  3" +
        std::string(70, ' ') +
        "+ 4\n"
        "10\tTYPE 20, ALONGNAME, \"377, \"a!b\"; TYPE *, 'it''s\n"
        "\t2 one'\n"
        "20\tFORMAT (6H Sum! ,2I4,1X,A)\n"
        "\tE N D\n";
    CHECK_EQUAL("Sum!   10 255 a!b\nit's one\n", fortran.printed_by(source));
    CHECK_CONTAINS(fortran.printed_by(source, {"-fd-lines-as-code"}), "debugging\n");
}

TEST(sequenceNumbersAreNotCode) {
    std::string source;
    int number = 0;
    for (std::string line : {"      I = 5", "      PRINT *, I", "      END"}) {
        line.resize(72, ' ');
        source += line + "0000001" + std::to_string(number++) + '\n';
    }
    CHECK_EQUAL("          5\n", fortran.printed_by(source));
    const std::string signed_line = "      I = J" + std::string(61, ' ') + "JB\n";
    CHECK_EQUAL("          4\n", fortran.printed_by("      J = 4\n" + signed_line + "      PRINT *, I\n      END\n"));
}

TEST(sequenceNumbersAreNotCodeBesideALongLineEither) {
    const auto card = [](std::string code, const char* field) {
        return code.append(72 - code.size(), ' ') + field + '\n';
    };
    CHECK_EQUAL("12 7\n", fortran.printed_by(card("      I = 12", "00000100") + card("      J = 3 +", "4") +
                                             card("      TYPE '(I3,I2)',", "I, J ! Added later") +
                                             card("      END", "00000200")));
}

TEST(aVariableMayStartWithTheWordFunction) {
    for (const char* start :
         {"INTEGER FUNCTION_CODE", "REAL FUNCTIONS(3)", "INTEGER FUNCTIONA, B", "BYTE FUNCTIONA /1/"})
        CHECK_EQUAL("main\n", fortran.printed_by('\t' + std::string(start) + "\n\tTYPE *, 'main'\n\tEND\n"));
}

TEST(aFileSavedOnWindowsIsTheSame) {
    std::string wide = "\xFF\xFE";
    for (const char c : std::string("\tINCLUDE 'NAME'\r\n\tTYPE *, NAME\r\n\tEND\r\n\x1A")) wide += {c, '\0'};
    write_file("name.for",
               "\xEF\xBB\xBF"
               "C caf\xE9\r\n\tPARAMETER NAME = 'caf\xE9'\r\n");
    CHECK_EQUAL("caf\xE9\n", fortran.printed_by(wide));
}

TEST(includesAreFoundAsOnOpenVms) {
    for (const char* directory : {"inc", "other", "textlib"}) mkdir(directory, 0755);
    write_file("plain.for", "\tPARAMETER A = 1\n");
    write_file("inc/Listed.Inc", "\tPARAMETER B = 2\n\tINCLUDE 'BESIDE'\n");
    write_file("inc/beside.for", "\tPARAMETER C = 3\n");
    write_file("other/far.def", "\tPARAMETER D = 4\n");
    write_file("textlib/member.for", "\tPARAMETER E = 5\n");
    CHECK(define("LNM$SYSTEM", "INC$DIR", {environment_value("HOME") + "/inc/"}).ok());
    CHECK_EQUAL("1 2 3 4 5 1 19 29\n", fortran.printed_by(R"(
	INCLUDE 'PLAIN'
	INCLUDE 'INC$DIR:LISTED.INC/LIST'
	INCLUDE 'OLD$DISK:[GONE]FAR.DEF /NOLIST'
	INCLUDE 'TEXTLIB.TLB(MEMBER)'
	include '($ssdef)/nolist'
	INCLUDE 'SYS$LIBRARY:FORSYSDEF($SJCDEF)'
	INCLUDE '($FORIOSDEF)'
	TYPE '(8(1X,I0))', A, B, C, D, E, SS$_NORMAL, SJC$_ENTER_FILE, FOR$IOS_FILNOTFOU
	END
)",
                                                          {"-Iother"}));
}

TEST(aCapitalFGoesThroughThePreprocessor) {
    write_file("size.h", "#define SIZE 7\n      PARAMETER (N = SIZE)\n");
    const Compiler compiler{"vmsfortran", "program.F"};
    const std::string start = "#include \"size.h\"\n#if defined(VMS) && CHOSEN\n      PRINT *, 'a'//'b', N\n#endif\n";
    CHECK_EQUAL("ab           7\n", compiler.printed_by(start + "      END\n", {"-DCHOSEN"}));
    CHECK_CONTAINS(compiler.refusal_of(start + "      N = (\n      END\n"), "program.F:5: error: ");
}

TEST(freeFormAndTheSimplerPartsOfFortran90AreAccepted) {
    CHECK_EQUAL("3 two ab\n", Compiler{"vmsfortran", "program.f90"}.printed_by(R"(
program modern
  implicit none
  type pair
    integer(kind=2) :: low, high
  end type
  type(pair) :: p
  integer, parameter :: n = 3
  integer :: i, total = 0, a(n) = (/ 1, 2, 4 /)
  character(len=8) :: word, text = 'ab'
  outer: do i = 1, n
    if (a(i) == 4) exit outer
    total = total + &
            a(i)
  end do outer
  p%high = sum(a(1:2)) - 1
  select case (p%high)
  case (2:3); word = 'two'
  case default; word = 'other'
  end select
  write (*, '(1x,i0,1x,a,1x,a)') total, trim(word), trim(text)
end program
)"));
}

TEST(tabFormatSurvivesTheLossOfItsTabs) {
    CHECK_EQUAL("3 T\n", fortran.printed_by(R"(
        IMPLICIT INTEGER S
        S = 1 +
        1   2
10      TYPE '(I2,L2)', S,
        2   0*1HA .EQ. 0
        END
)"));
}

TEST(errorsNameTheOriginalFileAndLine) {
    write_file("bad.for", "C\n\tRECORD /NOSUCH/ R\n");
    const std::string report = fortran.refusal_of(R"(	INCLUDE 'BAD'
	INCLUDE '($SJCDEF)'
	USE OTHERS
	I = SJC$_NO_SUCH_ITEM
	IF (STATUS) I = 1
	X = '4080'X
	OPEN (1, COLOUR='RED')
	END
)");
    for (const char* part : {"bad.for:2: error: there is no structure /NOSUCH/", "program.for:3: error: the USE",
                             "program.for:4: error: SJC$_NO_SUCH_ITEM is not defined", "program.for:5: error: a REAL",
                             "program.for:6: error: a bit pattern", "program.for:7: error: COLOUR"}) {
        CHECK_CONTAINS(report, part);
    }
    CHECK_CONTAINS(fortran.refusal_of("\n\tINCLUDE '($NOSUCHDEF)'\n\tEND\n"),
                   "program.for:2: error: vmscompat does not have");
    CHECK_CONTAINS(fortran.refusal_of("\tINCLUDE 'PROGRAM'\n"), "nested too deeply");
    CHECK_CONTAINS(fortran.refusal_of("\tI = 1\n\n\tGOTO 99\n\tEND\n"), "program.for:3:");
    CHECK_CONTAINS(fortran.refusal_of("\tCALL SMG$NO_SUCH\n\tEND\n"),
                   "SMG$NO_SUCH is neither in the program nor in vmscompat");
    CHECK_EQUAL(std::string::npos, fortran.refusal_of("\tI = \x1B[2J\n\tEND\n").find('\x1B'));
}

TEST(aMissingCompilerIsNamed) {
    write_file("a.for", "\tEND\n");
    CHECK_CONTAINS(run({"env", "PATH=/nowhere", program_directory() + "/../bin/vmsfortran", "a.for"}).output,
                   "gfortran is not installed");
}

}  // namespace
}  // namespace vms::test
