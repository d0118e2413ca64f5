// vms-job: the parent of one batch job at a time. See exec/run_files/run_file.h for its side of the bargain.
// In a cluster, `vms-job --guard SYMBIONT TENURE CONTROLLER` keeps a symbiont to the lease.

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/wait.h>

#include <cstdlib>

#include "base/files/full_names.h"
#include "base/files/tracing.h"
#include "base/linux/io.h"
#include "base/linux/user_rights.h"
#include "base/messages/exit_status.h"
#include "exec/run_files/cgroups.h"
#include "supervisor/job_log.h"
#include "supervisor/job_watch.h"
#include "supervisor/login.h"
#include "supervisor/new_process.h"
#include "supervisor/pam_session.h"
#include "wire/codec.h"

namespace vms::jobctl {
namespace {

[[noreturn]] void become_job(const Launch& launch, const Login& login, int run_file, char* channel, int report_fd,
                             const std::string& cgroup) {
    setsid();
    // Written before the job can do anything, so that an empty record proves that it never ran.
    if (!write_run_record(run_file, {.supervisor = login.supervisor, .process = getpid(), .cgroup = cgroup}))
        _exit(EXIT_FAILURE);
    close(run_file);
    sigset_t none;
    sigemptyset(&none);
    sigprocmask(SIG_SETMASK, &none, nullptr);
    putenv(channel);
    log_in(launch, login, report_fd);
}

/// `vfork` costs half as much, but the process then works in our memory, and we take no orders, until it runs its
/// program. So it must stay our user, open no log that could be a pipe, and start no processes itself.
bool may_borrow_memory(const Launch& launch) {
    return launch.job.owner.user.uid == geteuid() && launch.job.log_specification.empty() &&
           launch.interpreter.empty() && !launch.pam_directory;
}

/// Drops the control group if the kernel will not start a process there.
pid_t start_job_process(const Launch& launch, const Login& login, int run_file, const StatusChannel& channel,
                        int report_fd, std::optional<JobCgroup>& cgroup) {
    std::string channel_entry = channel.environment_entry();
    const auto body = [&] {
        become_job(launch, login, run_file, channel_entry.data(), report_fd, cgroup ? cgroup->path() : "");
    };
    // The job only adds variables, which the C library does in a copy.
    char** const own_environment = environ;
    pid_t process = 0;
    while ((process = start_process(body, may_borrow_memory(launch), cgroup ? cgroup->fd() : -1)) < 0) {
        cgroup ? cgroup.reset() : void(sleep(1));
    }
    environ = own_environment;
    return process;
}

/// VMS gives a job that was stopped from outside the status 0.
bool was_killed(int wait_status) {
    const int signal = WIFSIGNALED(wait_status) ? WTERMSIG(wait_status) : 0;
    return signal == SIGKILL || signal == SIGTERM || signal == SIGHUP || signal == SIGINT;
}

void close_log(const wire::User& user, Instant started, RunRecord& record) {
    (void)with_rights_of(user.uid, user.gid, [&] {
        if (record.ran_to_end) {
            append_accounting_lines(*record.log, user.name, record.usage, Instant::now().ticks - started.ticks);
        }
        // The job may have renamed it.
        const Result<std::string> path = trace_file(*record.log);
        const Result<BoundFile> log = path.ok() ? identify_for_good(*path) : path.status();
        if (log.ok() && log->inode == record.log->inode) {
            const std::string name = *path == record.log->path ? record.log->specification : to_specification(*path);
            record.log = {*log};
            record.log->specification = name;
        }
        return log.status();
    });
}

void supervise(const Launch& launch, int run_file, std::optional<JobCgroup>& cgroup) {
    const StartBatch& job = launch.job;
    const LeaseWatch lease(launch.tenure);
    if (lease.has_run_out()) return;
    prctl(PR_SET_NAME, fmt::format("BATCH_{}", job.entry).c_str());
    Login login = prepare_login(job.owner.user);
    std::optional<PamSession> session;
    if (launch.pam_directory) {
        apply_usual_limits(launch);
        const std::string refusal = session.emplace(login.name, *launch.pam_directory).refusal();
        if (!refusal.empty()) {
            write_run_record(run_file,
                             {.supervisor = getpid(), .status = SS$_NOPRIV, .login_failed = true, .remark = refusal});
            return;
        }
        login.environment = session->environment();
    }
    if (launch.wants_cgroup && !cgroup && !cgroup.emplace().is_open()) cgroup.reset();
    const Ticks earlier_cpu_time = cgroup ? cgroup->cpu_time() : 0;
    const Instant started = Instant::now();
    const StatusChannel channel;
    const UniqueFd report_file(memfd_create("login", MFD_CLOEXEC));
    RunRecord record{.supervisor = getpid(),
                     .process = start_job_process(launch, login, run_file, channel, report_file.get(), cgroup)};

    const JobEnd end = watch_job(record.process, job.resources.cpu_limit.value_or(0), lease,
                                 {cgroup ? &*cgroup : nullptr, earlier_cpu_time});
    if (end.cut_short) cgroup.reset();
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
    // Each job that borrows our memory leaves a little of it in use.
    int jobs_left = 1000;
    std::optional<JobCgroup> cgroup;
    do {
        const UniqueFd run_file = receive_run_file(socket);
        const std::optional<Launch> launch = read_launch(run_file.get());
        if (!launch) return;
        supervise(*launch, run_file.get(), cgroup);
        // A session's limits cannot be undone.
        if (launch->pam_directory) return;
    } while (--jobs_left > 0 && can_take_another() && send(socket, &ready, sizeof ready, MSG_NOSIGNAL) > 0);
}

}  // namespace
}  // namespace vms::jobctl

int main(int argc, char** argv) {
    const std::string_view option = argc == 2 ? argv[1] : "";
    if (option == "--help" || option == "--version") {
        fmt::print("{}", option == "--version" ? "vms-job (vmscompat) " VMSCOMPAT_VERSION "\n"
                                               : "Usage: vms-job [--help | --version]\n"
                                                 "Supervises batch jobs. Only jobctl runs it.\n");
        return EXIT_SUCCESS;
    }
    if (argc == 5 && std::string_view(argv[1]) == "--guard") {
        vms::jobctl::guard_symbiont(std::atoi(argv[2]), std::atoi(argv[4]),
                                    vms::jobctl::LeaseWatch(std::strtoull(argv[3], nullptr, 10)));
        return EXIT_SUCCESS;
    }
    struct stat input {};
    if (fstat(STDIN_FILENO, &input) != 0 || !S_ISSOCK(input.st_mode)) {
        fmt::print(stderr, "vms-job supervises batch jobs; only jobctl runs it.\n");
        return EXIT_FAILURE;
    }
    try {
        vms::jobctl::serve(STDIN_FILENO);
        std::_Exit(EXIT_SUCCESS);
    } catch (const vms::Failure&) {
        return EXIT_FAILURE;
    }
}
