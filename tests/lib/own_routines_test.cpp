// A program's own definition of a system routine wins over the library's.

#include "support/c_programs.h"
#include "support/legacy_programs.h"

namespace vms::test {
namespace {

const std::string caller = R"(#include <ots$routines.h>
#include <starlet.h>
#include <stdio.h>
int main(void) {
    printf("%d %d %d", (int) ots$cvt_l_ti(1, 2, 3), (int) OTS$CVT_L_TZ(4, 5), sys$deq(6));
    return 0;
})";

const std::string definitions = R"(
int ots$cvt_l_ti(long a, long b, long c) { return a * 100 + b * 10 + c; }
int OTS$CVT_L_TZ(long a, long b) { return a * 10 + b; }
int sys$deq(long a) { return a; }
)";

std::vector<std::string> gcc(std::vector<std::string> words) {
    const std::string libraries = LIBRARY_DIRECTORY;
    words.insert(words.begin(), {"gcc", "-o", "program", "-I", source_path("compat/starlet")});
    words.insert(words.end(), {"-L", libraries, "-Wl,-rpath," + libraries, "-lvms"});
    return words;
}

TEST(ownRoutinesWinFromAnotherModuleOrALibrary) {
    write_file("own.c", definitions);
    for (const char* option : {"-O0", "-O2", "--native"}) {
        CHECK_EQUAL("", output_of({"vmscc", option, "-c", "own.c"}));
        CHECK_EQUAL("", output_of({"ar", "rcs", "own.a", "own.o"}));
        CHECK_EQUAL("123 45 6", printed_by_c(caller, {option, "own.o"}));
        CHECK_EQUAL("123 45 6", printed_by_c(caller, {option, "own.a"}));
    }
}

TEST(ownRoutinesMayDisagreeWithTheHeaders) {
    check_in_both_models("7", R"(#include <ots$routines.h>
#include <stdio.h>
static short ots$cvt_l_ti(short a) { return a; }
int main(void) { printf("%d", OTS$CVT_L_TI(7)); return 0; })");
}

TEST(ownRoutinesCountTheirArguments) {
    write_file("own.c", R"(#include <varargs.h>
int ots$cvt_l_ti(va_alist) va_dcl { int n; va_count(n); return n; }
int OTS$CVT_L_TZ(va_alist) va_dcl { int n; va_count(n); return n; }
int sys$deq(va_alist) va_dcl { int n; va_count(n); return n; }
)");
    for (const char* option : {"-O0", "-O2"}) CHECK_EQUAL("3 2 1", printed_by_c(caller, {option, "own.c"}));
}

TEST(ownRoutinesWinInFortran) {
    write_file("own.for", R"(
	SUBROUTINE OTS$CVT_L_TI(I, TEXT, J)
	CHARACTER*(*) TEXT
	TYPE '(2I2,A)', IARGCOUNT(), I, TEXT
	END
	SUBROUTINE SYS$DEQ(I, J, K, L)
	TYPE '(2I2)', IARGCOUNT(), I
	END
)");
    CHECK_EQUAL("2 7ab\n1 8\n",
                fortran.printed_by("\tCALL OTS$CVT_L_TI(7, 'ab')\n\tCALL SYS$DEQ(8)\n\tEND\n", {"own.for"}));
}

TEST(ownRoutinesWinWithPlainGcc) {
    write_file("caller.c", caller);
    write_file("own.c", definitions);
    CHECK_EQUAL("", output_of({"gcc", "-shared", "-fPIC", "-o", "own.so", "own.c"}));
    for (const char* own : {"own.c", "./own.so"}) {
        for (const auto& [code, link] : {std::pair{"-fpie", "-pie"}, {"-fno-pie", "-no-pie"}}) {
            CHECK_EQUAL("", output_of(gcc({code, link, "caller.c", own})));
            CHECK_EQUAL("123 45 6", output_of({"./program"}));
        }
    }
}

TEST(ownRoutinesBesideTheHeaderNeedAnOptionWithPlainGcc) {
    write_file("both.c", "#include <ots$routines.h>\n#include <starlet.h>\n" + definitions + caller);
    for (const char* option : {"-DVMS_OWN_SYS_DEQ", "-DVMS_OWN_OTS_CVT_L_TI"})
        CHECK_CONTAINS(run(gcc({"both.c", option, "-DVMS_OWN_OTS_CVT_L_TZ"})).output, "define_VMS_OWN");
    CHECK_EQUAL("",
                output_of(gcc({"both.c", "-DVMS_OWN_SYS_DEQ", "-DVMS_OWN_OTS_CVT_L_TI", "-DVMS_OWN_OTS_CVT_L_TZ"})));
    CHECK_EQUAL("123 45 6", output_of({"./program"}));
}

}  // namespace
}  // namespace vms::test
