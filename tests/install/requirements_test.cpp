// What is said on a system that is too old. Scripts stand in for old compilers, and a seccomp filter for a kernel.

#include <linux/filter.h>
#include <linux/seccomp.h>
#include <sys/prctl.h>
#include <sys/syscall.h>

#include <filesystem>

#include "base/linux/io.h"
#include "install/installed.h"
#include "jobctl/client/client.h"

namespace vms::test {
namespace {

void answer_call_with(unsigned number, unsigned action) {
    std::array<sock_filter, 4> code{{BPF_STMT(BPF_LD | BPF_W | BPF_ABS, offsetof(seccomp_data, nr)),
                                     BPF_JUMP(BPF_JMP | BPF_JEQ | BPF_K, number, 0, 1),
                                     BPF_STMT(BPF_RET | BPF_K, action), BPF_STMT(BPF_RET | BPF_K, SECCOMP_RET_ALLOW)}};
    const sock_fprog filter{code.size(), code.data()};
    CHECK(prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0) == 0 && prctl(PR_SET_SECCOMP, SECCOMP_MODE_FILTER, &filter) == 0);
}

void check_controller_refuses(unsigned number, unsigned action, const std::string& cause) {
    CHECK(passes_in_child([&] {
        answer_call_with(number, action);
        for (const char* command : {"start", "run"}) {
            const Outcome outcome = run({"jobctl", command});
            CHECK_EQUAL(1, outcome.exit_code);
            CHECK_CONTAINS(outcome.output, cause + ". The job controller needs Linux 5.11 or later");
        }
    }));
}

TEST(theControllerDoesNotStartWithoutASystemCallThatItNeeds) {
    check_controller_refuses(SYS_pidfd_open, SECCOMP_RET_ERRNO | ENOSYS,
                             "pidfd_open does not work here (Function not implemented)");
    check_controller_refuses(SYS_close_range, SECCOMP_RET_ERRNO | EPERM,
                             "close_range does not work here (Operation not permitted)");
    check_controller_refuses(SYS_pidfd_send_signal, SECCOMP_RET_KILL_PROCESS,
                             "pidfd_send_signal does not work here (it kills the process)");
}

void put_first_on_path(const std::string& program, const std::string& script) {
    std::filesystem::create_directory("old");
    write_file("old/" + program, "#!/bin/sh\n" + script + '\n', 0755);
    setenv("PATH", (in_home("old") + ':' + environment_value("PATH")).c_str(), 1);
}

std::string refusal_to_compile(const std::string& driver, const std::string& file, const std::string& source) {
    write_file(file, source);
    const Outcome outcome = run({driver, "-c", file});
    CHECK_EQUAL(1, outcome.exit_code);
    return outcome.output;
}

TEST(eachDriverNamesTheCompilerThatItNeeds) {
    const std::string gcc_10 = "[ \"$1\" = -dumpfullversion ] && echo 10.2.1";
    put_first_on_path("gfortran", gcc_10);
    CHECK_EQUAL("vmsfortran: the gfortran on the path is 10.2.1; GCC 11 or later is needed\n",
                refusal_to_compile("vmsfortran", "a.for", "      END\n"));
    put_first_on_path("gcc", gcc_10);
    CHECK_EQUAL("vmscc: the gcc on the path is 10.2.1; GCC 11 or later is needed\n",
                refusal_to_compile("vmscc", "a.c", "int a;\n"));
    for (const std::string version : {"2.2.0", "3.0-early-dev.0", "4.0-early-dev.0"}) {
        put_first_on_path("cobc", "echo 'cobc (GnuCOBOL) " + version + "'");
        CHECK_CONTAINS(refusal_to_compile("vmscobol", "a.cob", "PROGRAM-ID. A.\n"),
                       "the cobc on the path is " + version + "; GnuCOBOL 3.1 or a later 3.x is needed");
    }
}

std::string verdict_of_cmake(const std::string& gcc_version, const std::string& library_macros) {
    write_file("compiler", "#!/bin/sh\necho '" + library_macros + "'\n", 0755);
    return run({"cmake", "-DCMAKE_SYSTEM_NAME=Linux", "-DCMAKE_SYSTEM_PROCESSOR=x86_64", "-DCMAKE_CXX_COMPILER_ID=GNU",
                "-DCMAKE_CXX_COMPILER=./compiler", "-DCMAKE_CXX_COMPILER_VERSION=" + gcc_version, "-P",
                source_path("cmake/requirements.cmake")})
        .output;
}

TEST(theBuildNamesTheCompilerAndTheCLibraryThatItNeeds) {
    CHECK_EQUAL("", verdict_of_cmake("11.4.0", "#define __GLIBC_MINOR__ 35"));
    CHECK_CONTAINS(verdict_of_cmake("10.2.1", "#define __GLIBC_MINOR__ 35"), "needs GCC 11");
    CHECK_CONTAINS(verdict_of_cmake("12.2.0", "#define __GLIBC_MINOR__ 34"), "This is glibc 2.34.");
    CHECK_CONTAINS(verdict_of_cmake("12.2.0", ""), "needs glibc 2.35");
}

}  // namespace
}  // namespace vms::test
