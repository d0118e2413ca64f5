// vms-job: the parent of one batch job at a time. See exec/run_file.h for its side of the bargain.

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/wait.h>

#include <cstdlib>

#include "base/exit_status.h"
#include "base/io.h"
#include "base/open_bound_file.h"
#include "base/user_rights.h"
#include "supervisor/job_log.h"
#include "supervisor/job_watch.h"
#include "supervisor/login.h"
#include "wire/codec.h"

namespace vms::jobctl {
namespace {

pid_t start_job_process(const Launch& launch, int run_file, const StatusChannel& channel, int report_fd) {
    const Login login = prepare_login(launch.job.owner.user);
    pid_t process = 0;
    while ((process = fork()) < 0) sleep(1);
    if (process != 0) return process;
    setsid();
    // Written before the job can do anything, so that an empty record proves that it never ran.
    if (!write_run_record(run_file, {.supervisor = login.supervisor, .process = getpid()})) _exit(EXIT_FAILURE);
    close(run_file);
    sigset_t none;
    sigemptyset(&none);
    sigprocmask(SIG_SETMASK, &none, nullptr);
    putenv(strdup(channel.environment_entry().c_str()));
    log_in(launch, login, report_fd);
}

/// VMS gives a job that was stopped from outside the status 0.
bool was_killed(int wait_status) {
    const int signal = WIFSIGNALED(wait_status) ? WTERMSIG(wait_status) : 0;
    return signal == SIGKILL || signal == SIGTERM || signal == SIGHUP || signal == SIGINT;
}

void close_log(const wire::User& user, Instant started, RunRecord& record) {
    constexpr off_t block_size = 512;
    (void)with_rights_of(user.uid, user.gid, [&] {
        if (record.ran_to_end) {
            append_accounting_lines(*record.log, user.name, record.usage, Instant::now().ticks - started.ticks);
        }
        const Result<UniqueFd> log = open_bound_file(*record.log, O_RDONLY);
        if (log.ok()) record.log->blocks = (lseek(log->get(), 0, SEEK_END) + block_size - 1) / block_size;
        return log.status();
    });
}

void supervise(const Launch& launch, int run_file) {
    const StartBatch& job = launch.job;
    prctl(PR_SET_NAME, fmt::format("BATCH_{}", job.entry).c_str());
    const Instant started = Instant::now();
    const StatusChannel channel;
    const UniqueFd report_file(memfd_create("login", MFD_CLOEXEC));
    RunRecord record{.supervisor = getpid(),
                     .process = start_job_process(launch, run_file, channel, report_file.get())};

    const JobEnd end = watch_job(record.process, job.resources.cpu_limit.value_or(0));
    const auto report = wire::decode<LoginReport>(load_contents(report_file.get())).value_or(LoginReport{});
    record.login_failed = !report.failure.ok();
    record.ran_to_end = !end.cut_short && !record.login_failed && !was_killed(end.wait_status);
    record.status = record.ran_to_end     ? channel.status_of(record.process, end.wait_status)
                    : record.login_failed ? report.failure
                                          : end.cut_short.value_or(0);
    record.usage = end.usage;
    record.log = report.log;
    // The log may be on a disk that hangs, so the outcome is safe first.
    write_run_record(run_file, record);
    if (record.log) {
        close_log(job.owner.user, started, record);
        write_run_record(run_file, record);
    }
    prctl(PR_SET_NAME, "vms-job");
}

/// A supervisor that was told to shut down, or whose job left detached processes, takes no other job.
bool can_take_another() {
    sigset_t pending;
    sigpending(&pending);
    return sigismember(&pending, SIGTERM) == 0 && waitpid(-1, nullptr, WNOHANG) < 0;
}

void serve(int socket) {
    prctl(PR_SET_CHILD_SUBREAPER, 1);
    const char ready = 0;
    do {
        const UniqueFd run_file = receive_run_file(socket);
        const std::optional<Launch> launch = read_launch(run_file.get());
        if (!launch) return;
        supervise(*launch, run_file.get());
    } while (can_take_another() && send(socket, &ready, sizeof ready, MSG_NOSIGNAL) > 0);
}

}  // namespace
}  // namespace vms::jobctl

int main() {
    struct stat input {};
    if (fstat(STDIN_FILENO, &input) != 0 || !S_ISSOCK(input.st_mode)) {
        fmt::print(stderr, "vms-job supervises batch jobs; only jobctl runs it.\n");
        return EXIT_FAILURE;
    }
    try {
        vms::jobctl::serve(STDIN_FILENO);
        return EXIT_SUCCESS;
    } catch (const vms::Failure&) {
        return EXIT_FAILURE;
    }
}
