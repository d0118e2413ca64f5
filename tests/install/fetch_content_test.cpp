#include <filesystem>
#include <regex>

#include "docs/manual.h"
#include "install/installed.h"

namespace vms::test {
namespace {

namespace fs = std::filesystem;

/// The sources as they are now, committed or not.
void make_repository() {
    fs::create_directory("repository");
    for (const std::string name : {"CMakeLists.txt", "cmake", "compat", "jobctl", "packaging", "tests", "tools"}) {
        fs::copy(source_path(name), "repository/" + name, fs::copy_options::recursive);
    }
    output_of({"sh", "-ec",
               "cd repository; git init -q -b main; git add .;"
               "git -c user.name=Test -c user.email=test@example.com commit -qm Sources"});
}

TEST(aProjectFetchesItFromGitAndGetsOnlyWhatItNeeds) {
    make_repository();
    write_native_program();
    const std::string example = example_with("docs/install.md", "FetchContent_Declare");
    write_file("CMakeLists.txt",
               "cmake_minimum_required(VERSION 3.25)\nproject(site C)\nenable_testing()\n" +
                   std::regex_replace(example, std::regex("https://\\S+"), "file://" + in_home("repository")) +
                   "install(TARGETS report)\n");
    const std::string launcher =
        source_path("tests/install/reuse_objects.sh") + ';' + build_directory() + ';' + in_home("commands");
    output_of({"cmake", "-S", ".", "-B", "out", "-G", "Ninja", "-DCMAKE_C_COMPILER_LAUNCHER=" + launcher,
               "-DCMAKE_CXX_COMPILER_LAUNCHER=" + launcher, "-DCMAKE_EXE_LINKER_FLAGS=-s",
               "-DCMAKE_SHARED_LINKER_FLAGS=-s"});
    output_of({"cmake", "--build", "out", "--parallel", "2"});
    check_native_program("out/report");
    check_controller_is_in(in_home("out"));

    for (const std::string& command : split(contents_of("commands"), '\n')) {
        const std::regex unwanted(command.ends_with("/report.c") ? " -[WfO]|-std"
                                                                 : "-Werror|/tests/|/tools/vms|/crtl/");
        CPPUNIT_ASSERT_MESSAGE(command, !std::regex_search(command, unwanted));
    }
    CHECK_CONTAINS(output_of({"ctest", "--test-dir", "out", "-N"}), "Total Tests: 0");
    CHECK(!exists("out/compile_commands.json") && !exists("out/CPackConfig.cmake") && !exists("out/bin"));
    output_of({"cmake", "--install", "out", "--prefix", in_home("site")});
    CHECK_EQUAL(in_home("site/bin/report"), contents_of("out/install_manifest.txt"));
}

}  // namespace
}  // namespace vms::test
