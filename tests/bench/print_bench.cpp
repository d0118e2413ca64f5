// Formats a 100 MB report with prtsmb and with pr, and shows prtsmb's peak memory at two file sizes.

#include <fcntl.h>
#include <fmt/core.h>
#include <spawn.h>
#include <sys/wait.h>

#include <algorithm>
#include <filesystem>
#include <fstream>

#include "base/linux/io.h"
#include "bench/measuring.h"
#include "support/test.h"
#include "symbiont/driver/driver.h"

namespace {

namespace fs = std::filesystem;
using vms::test::longword;

constexpr std::size_t megabyte = 1'000'000;
constexpr double target_ratio = 3;
constexpr int run_count = 3;

void write_report(const std::string& path, std::size_t size) {
    std::ofstream report(path);
    for (std::size_t number = 0, written = 0; written < size; ++number) {
        const std::string line =
            fmt::format("{:08}  {:<30}{:>12.2f}{:>12.2f}  {}\n", number, "EMPLOYEE " + std::to_string(number * 7919),
                        number % 90'000 * 0.37, number % 700 * 1.5, std::string(number % 60, '.'));
        report << line;
        written += line.size();
    }
}

template <typename Work>
double best_seconds(const Work& work) {
    double best = 0;
    for (int run = 0; run < run_count; ++run) {
        const double taken = vms::test::seconds_for(work);
        best = run == 0 ? taken : std::min(best, taken);
    }
    return best;
}

/// With the same promise as a print job: the output is on the disk.
void run_pr(const std::string& report, const std::string& destination) {
    const vms::UniqueFd output(open(destination.c_str(), O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0600));
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, output.get(), STDOUT_FILENO);
    const std::vector<std::string> command{"pr", "-f", "-l66", "-W132", report};
    pid_t child = 0;
    int status = posix_spawnp(&child, "pr", &actions, nullptr, vms::c_string_array(command).data(), environ);
    posix_spawn_file_actions_destroy(&actions);
    if (status != 0 || waitpid(child, &status, 0) != child || status != 0) throw std::runtime_error("pr failed");
    fdatasync(output.get());
}

/// The symbiont is this process's only child.
long symbiont_peak_kilobytes() {
    for (const fs::directory_entry& process : fs::directory_iterator("/proc")) {
        const std::string status = vms::read_file(process.path() / "status").value_or("");
        const std::size_t peak = status.find("VmHWM:");
        if (status.find(fmt::format("PPid:\t{}\n", getpid())) != std::string::npos && peak != std::string::npos) {
            return std::stol(status.substr(peak + sizeof "VmHWM:"));
        }
    }
    throw std::runtime_error("the symbiont is gone");
}

struct Measurement {
    double seconds;
    long peak_kilobytes;
};

Measurement run_prtsmb(const std::string& report, const std::string& device) {
    vms::test::Driver driver;
    driver.start(device);
    const double seconds = best_seconds([&] {
        const auto control = SMBMSG$M_PAGINATE | SMBMSG$M_TRUNCATE | SMBMSG$M_PAGE_HEADER | SMBMSG$M_RECORD_BLOCKING;
        const vms::test::SymbiontReport done =
            driver.print(report, {longword(SMBMSG$K_BOTTOM_MARGIN, 6), longword(SMBMSG$K_PRINT_CONTROL, control)});
        if (!done.errors.empty() || done.accounting.pages == 0) throw std::runtime_error("the print job failed");
    });
    return {seconds, symbiont_peak_kilobytes()};
}

}  // namespace

namespace vms::test {

TEST(printing) {
    const std::string root = fs::current_path();
    const std::string small = root + "/small.lis";
    const std::string large = root + "/large.lis";
    write_report(small, 10 * megabyte);
    write_report(large, 100 * megabyte);
    syncfs(vms::UniqueFd(open(large.c_str(), O_RDONLY | O_CLOEXEC)).get());

    fmt::print("Formatting a 100 MB report with page headers, against pr -f -l66 -W132 (best of {})\n", run_count);
    const Measurement ours = run_prtsmb(large, "NLA0:");
    const double theirs = best_seconds([&] { run_pr(large, "/dev/null"); });
    fmt::print("  output discarded: prtsmb {:.3f} s, pr {:.3f} s\n", ours.seconds, theirs);
    report_at_least("pr / prtsmb", theirs / ours.seconds, target_ratio);
    const Measurement to_disk = run_prtsmb(large, "LPA0:");
    const double theirs_to_disk = best_seconds([&] { run_pr(large, root + "/pr.txt"); });
    fmt::print("  output on disk:   prtsmb {:.3f} s, pr {:.3f} s, {:.1f} times as fast\n", to_disk.seconds,
               theirs_to_disk, theirs_to_disk / to_disk.seconds);
    fmt::print("  prtsmb's peak memory: {} kB for 10 MB, {} kB for 100 MB\n", run_prtsmb(small, "LPA0:").peak_kilobytes,
               to_disk.peak_kilobytes);
}

}  // namespace vms::test
