// vms-job: the parent of one batch job. See exec/run_file.h for its side of the bargain.

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/wait.h>

#include <cstdlib>

#include "base/exit_status.h"
#include "base/io.h"
#include "base/open_bound_file.h"
#include "supervisor/job_log.h"
#include "supervisor/job_watch.h"
#include "supervisor/login.h"
#include "wire/codec.h"

namespace vms::jobctl {
namespace {

pid_t fork_when_possible() {
    pid_t process = 0;
    while ((process = fork()) < 0) sleep(1);
    return process;
}

pid_t start_job_process(const Launch& launch, const StatusChannel& channel, int report_fd) {
    const pid_t process = fork_when_possible();
    // Both sides do this, so that the group exists whichever runs first.
    setpgid(process, process);
    if (process != 0) return process;
    close(run_file_descriptor);
    close(started_descriptor);
    sigset_t none;
    sigemptyset(&none);
    sigprocmask(SIG_SETMASK, &none, nullptr);
    putenv(strdup(channel.environment_entry().c_str()));
    log_in(launch, report_fd);
}

/// VMS gives a job that was stopped from outside the status 0.
bool was_killed(int wait_status) {
    const int signal = WIFSIGNALED(wait_status) ? WTERMSIG(wait_status) : 0;
    return signal == SIGKILL || signal == SIGTERM || signal == SIGHUP || signal == SIGINT;
}

int supervise(const Launch& launch) {
    const StartBatch& job = launch.job;
    prctl(PR_SET_NAME, fmt::format("BATCH_{}", job.entry).c_str());
    prctl(PR_SET_CHILD_SUBREAPER, 1);
    // Written before the job can do anything, so that an empty record proves that it never ran.
    RunRecord record{.supervisor = getpid()};
    if (!write_run_record(run_file_descriptor, record)) return EXIT_FAILURE;

    const Instant started = Instant::now();
    const StatusChannel channel;
    const UniqueFd report_file(memfd_create("login", MFD_CLOEXEC));
    record.process = start_job_process(launch, channel, report_file.get());
    write_run_record(run_file_descriptor, record);
    close(started_descriptor);

    const JobEnd end = watch_job(record.process, job.resources.cpu_limit.value_or(0));
    lseek(report_file.get(), 0, SEEK_SET);
    const auto report = wire::decode<LoginReport>(read_all(report_file.get()).value_or("")).value_or(LoginReport{});
    record.login_failed = !report.failure.ok();
    record.ran_to_end = !end.cut_short && !record.login_failed && !was_killed(end.wait_status);
    record.status = record.ran_to_end     ? channel.status_of(record.process, end.wait_status)
                    : record.login_failed ? report.failure
                                          : end.cut_short.value_or(0);
    record.usage = end.usage;
    record.log = report.log;
    // The user can kill us once we are theirs, so the outcome is safe first.
    write_run_record(run_file_descriptor, record);

    if (!record.log) return EXIT_SUCCESS;
    become(job.owner.user);
    if (record.ran_to_end) {
        append_accounting_lines(*record.log, job.owner.user.name, end.usage, Instant::now().ticks - started.ticks);
    }
    constexpr off_t block_size = 512;
    const Result<UniqueFd> log = open_bound_file(*record.log, O_RDONLY);
    if (log.ok()) record.log->blocks = (lseek(log->get(), 0, SEEK_END) + block_size - 1) / block_size;
    write_run_record(run_file_descriptor, record);
    return EXIT_SUCCESS;
}

}  // namespace
}  // namespace vms::jobctl

int main() {
    using namespace vms;
    const std::optional<jobctl::Launch> launch =
        isatty(STDIN_FILENO) != 0 ? std::nullopt : wire::decode<jobctl::Launch>(read_all(STDIN_FILENO).value_or(""));
    if (!launch) {
        fmt::print(stderr, "vms-job supervises one batch job; only jobctl runs it.\n");
        return EXIT_FAILURE;
    }
    try {
        return jobctl::supervise(*launch);
    } catch (const Failure&) {
        return EXIT_FAILURE;
    }
}
