// Runs a suite's tests, or those whose names contain an argument, each in a process of its own.
// VMS_TEST_SKIP has words, between commas, for tests that are to be left out.

#include <cppunit/CompilerOutputter.h>
#include <cppunit/TestCase.h>
#include <cppunit/TestResult.h>
#include <cppunit/TestResultCollector.h>
#include <fmt/core.h>
#include <poll.h>
#include <sys/stat.h>

#include <algorithm>
#include <csignal>
#include <filesystem>
#include <iostream>
#include <list>

#include "base/instance/instance.h"
#include "base/linux/io.h"
#include "base/linux/process_handle.h"
#include "base/text/text.h"
#include "support/programs.h"
#include "support/test.h"

namespace vms::test {
namespace {

/// Benchmarks and soak tests take as long as they take.
const int time_limit_ms = environment_value("VMS_TEST_UNLIMITED").empty() ? 60'000 : -1;

class FunctionTest : public CppUnit::TestCase {
public:
    FunctionTest(const std::string& name, void (*body)()) : TestCase(name), body_(body) {}
    void runTest() override { body_(); }

private:
    void (*body_)();
};

std::list<FunctionTest>& all_tests() {
    static std::list<FunctionTest> tests;
    return tests;
}

enum class Verdict : std::uint8_t { passed, failed, skipped };

/// Where the running test leaves its reason for a skip.
std::string skip_file;

/// Leaves `passed` behind, since a test that exits early with code 0 has not passed.
[[noreturn]] void run_here(FunctionTest& test, const std::string& passed) {
    CppUnit::TestResult result;
    CppUnit::TestResultCollector collector;
    result.addListener(&collector);
    test.run(&result);
    CppUnit::CompilerOutputter(&collector, std::cout).printFailuresList();
    if (collector.wasSuccessful()) write_file(passed, "");
    std::cout.flush();
    std::fflush(nullptr);
    _exit(0);
}

Verdict run_apart(FunctionTest& test) {
    std::string scratch = std::filesystem::temp_directory_path() / "vmsXXXXXX";
    if (mkdtemp(scratch.data()) == nullptr) return Verdict::failed;
    const std::string home = scratch + "/home";
    const std::string root = scratch + "/root";
    // Open to others, for the tests that act as other users.
    chmod(scratch.c_str(), 0755);
    mkdir(home.c_str(), 0755);
    mkdir(root.c_str(), 0755);
    setenv("HOME", home.c_str(), 1);
    setenv("VMS_ROOT", root.c_str(), 1);
    skip_file = scratch + "/skipped";
    std::fflush(nullptr);
    const pid_t child = fork();
    if (child == 0) {
        setsid();
        std::filesystem::current_path(home);
        run_here(test, scratch + "/passed");
    }
    const UniqueFd process = handle_of(child);
    pollfd ended{process.get(), POLLIN, 0};
    if (poll(&ended, 1, time_limit_ms) == 0) fmt::print("timed out\n");
    kill(-child, SIGKILL);
    const int exit_code = wait_for(child);
    if (exists(root + "/run/controller")) run({"jobctl", "stop", "--abort-jobs"});
    const bool passed = exists(scratch + "/passed");
    const std::optional<std::string> skip_reason = read_file(skip_file);
    if (skip_reason) fmt::print("skipped {}: {}\n", test.getName(), *skip_reason);
    if (!passed && !skip_reason) fmt::print("FAILED {} (exit code {})\n", test.getName(), exit_code);
    std::error_code ignored;
    std::filesystem::remove_all(scratch, ignored);
    return skip_reason ? Verdict::skipped : passed ? Verdict::passed : Verdict::failed;
}

}  // namespace

void skip(std::string_view reason) {
    write_file(skip_file, std::string(reason));
    std::fflush(nullptr);
    _exit(0);
}

void skip_unless_root() {
    if (geteuid() != 0) skip("it needs root");
}

Registration::Registration(const char* file, const char* name, void (*body)()) {
    all_tests().emplace_back(std::filesystem::path(file).stem().string() + '.' + name, body);
}

}  // namespace vms::test

int main(int argc, char** argv) {
    using enum vms::test::Verdict;
    constexpr int skip_code = 77;
    setenv("PATH", (vms::program_directory() + ':' + vms::environment_value("PATH")).c_str(), 1);
    const std::vector<std::string> left_out = vms::split(vms::environment_value("VMS_TEST_SKIP"), ',');
    std::map<vms::test::Verdict, int> counts;
    for (auto& test : vms::test::all_tests()) {
        const auto names_it = [&](const std::string& part) { return test.getName().find(part) != std::string::npos; };
        if (argc > 1 && std::none_of(argv + 1, argv + argc, names_it)) continue;
        const bool is_left_out = std::ranges::any_of(left_out, names_it);
        if (is_left_out) fmt::print("skipped {}: VMS_TEST_SKIP names it\n", test.getName());
        ++counts[is_left_out ? skipped : vms::test::run_apart(test)];
    }
    fmt::print("{} passed, {} failed, {} skipped\n", counts[passed], counts[failed], counts[skipped]);
    if (counts[failed] > 0) return EXIT_FAILURE;
    return counts[passed] > 0 ? EXIT_SUCCESS : counts[skipped] > 0 ? skip_code : EXIT_FAILURE;
}
