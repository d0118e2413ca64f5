#include "supervisor/login.h"

#include <fcntl.h>
#include <fmt/format.h>
#include <grp.h>
#include <sched.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/stat.h>

#include <algorithm>
#include <cstdlib>

#include "base/files/file_spec.h"
#include "base/instance/batch_context.h"
#include "base/linux/io.h"
#include "base/linux/passwd.h"
#include "base/linux/priority.h"
#include "base/linux/user_rights.h"
#include "base/text/text.h"
#include "supervisor/job_files.h"
#include "supervisor/job_log.h"
#include "wire/codec.h"

namespace vms::jobctl {
namespace {

void lower_limit(int resource, rlim_t value) {
    rlimit limit{};
    getrlimit(resource, &limit);
    limit.rlim_cur = std::min(value, limit.rlim_max);
    setrlimit(resource, &limit);
}

/// A resource affinity domain is a NUMA node.
void prefer_rad(std::uint32_t rad) {
    cpu_set_t processors;
    CPU_ZERO(&processors);
    const std::string path = "/sys/devices/system/node/node" + std::to_string(rad) + "/cpulist";
    for (const std::string& range : split(read_file(path).value_or(""), ',')) {
        const int last = std::atoi(range.substr(range.find('-') + 1).c_str());
        for (int cpu = std::atoi(range.c_str()); cpu <= last; ++cpu) CPU_SET(cpu, &processors);
    }
    sched_setaffinity(0, sizeof processors, &processors);
}

/// None of these is worth failing the job for.
void apply_limits(const StartBatch& job) {
    constexpr rlim_t pagelet = 512;
    setpriority(PRIO_PROCESS, 0, nice_value_of(job.base_priority));
    if (job.resources.ws_extent) lower_limit(RLIMIT_RSS, *job.resources.ws_extent * pagelet);
    if (job.resources.rad) prefer_rad(*job.resources.rad);
    rlimit open_files{};
    getrlimit(RLIMIT_NOFILE, &open_files);
    lower_limit(RLIMIT_NOFILE, open_files.rlim_cur + job.files.size() - 1);
}

void set_environment(const StartBatch& job, const Login& login) {
    for (const std::string& entry : login.environment) putenv(strdup(entry.c_str()));
    const Resources& limits = job.resources;
    setenv(batch_limits_variable,
           fmt::format("{},{},{},{}", limits.cpu_limit.value_or(0), limits.ws_default.value_or(0),
                       limits.ws_quota.value_or(0), limits.ws_extent.value_or(0))
               .c_str(),
           1);
    setenv("HOME", job.owner.home.c_str(), 1);
    setenv("PWD", job.owner.home.c_str(), 1);
    setenv("USER", login.name.c_str(), 1);
    setenv("LOGNAME", login.name.c_str(), 1);
}

void redirect_streams(const UniqueFd& log) {
    const UniqueFd nothing(open("/dev/null", O_RDWR | O_CLOEXEC));
    dup2(nothing.get(), STDIN_FILENO);
    dup2(log.is_open() ? log.get() : nothing.get(), STDOUT_FILENO);
    dup2(STDOUT_FILENO, STDERR_FILENO);
}

/// Gives up the controller's identity for good, if the user is another.
void become(const wire::User& user, const std::vector<gid_t>& groups) {
    if (user.uid == geteuid()) return;
    require(setgroups(groups.size(), groups.data()) == 0 && setgid(user.gid) == 0 && setuid(user.uid) == 0, SS$_NOPRIV);
}

}  // namespace

void apply_usual_limits(const Launch& launch) {
    // The controller has raised its own limit, which programs that use select() do not expect.
    lower_limit(RLIMIT_NOFILE, FD_SETSIZE);
    if (launch.restrict_new_files) umask(027);
}

Login prepare_login(const wire::User& user) {
    const std::optional<PasswdEntry> account = find_passwd_entry(user.uid);
    Login login{getpid(), account ? account->login : user.name};
    if (user.uid != geteuid()) login.groups = groups_of_user(user.uid, user.gid);
    return login;
}

void log_in(const Launch& launch, const Login& login, int report_fd) {
    const StartBatch& job = launch.job;
    LoginReport report;
    const auto send_report = [&] {
        lseek(report_fd, 0, SEEK_SET);
        (void)write_all(report_fd, wire::encode(report));
    };
    try {
        // Until then the controller's log is on these, and no user may have it.
        redirect_streams(UniqueFd());
        if (!launch.pam_directory) apply_usual_limits(launch);
        apply_limits(job);
        become(job.owner.user, login.groups);
        // Set after the change of user, which clears it.
        prctl(PR_SET_PDEATHSIG, SIGKILL);
        require(getppid() == login.supervisor, SS$_ABORT);
        // Accounts for services often have no home directory.
        require(chdir(job.owner.home.c_str()) == 0 || chdir("/") == 0, file_error_status(errno));
        set_environment(job, login);
        if (job.has_log) {
            const CreatedFile log = create_log(job);
            if (log.version != 0) report.log = {identify_created(log)};
            redirect_streams(log.fd);
        }
        send_report();
        run_job_files(launch);
    } catch (const Failure& failure) {
        report.failure = failure.status;
        send_report();
    }
    _exit(EXIT_FAILURE);
}

}  // namespace vms::jobctl
