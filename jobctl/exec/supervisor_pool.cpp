#include "exec/supervisor_pool.h"

#include <spawn.h>
#include <sys/socket.h>
#include <sys/wait.h>

#include <array>
#include <system_error>

#include "base/io.h"
#include "exec/run_file.h"

namespace vms::jobctl {
namespace {

/// As on VMS, a job inherits nothing from its submitter. These describe the machine.
std::vector<std::string> job_environment(const Instance& instance) {
    const std::string path = environment_value("PATH");
    std::vector<std::string> entries{
        "VMS_ROOT=" + instance.root(),
        "PATH=" + (path.empty() ? "/usr/local/bin:/usr/bin:/bin" : path) + ':' + program_directory()};
    for (const char* name : {"TZ", "LANG", "LC_ALL"}) {
        const std::string value = environment_value(name);
        if (!value.empty()) entries.push_back(std::string(name) + '=' + value);
    }
    return entries;
}

pid_t spawn_supervisor(int socket, const std::vector<std::string>& environment) {
    posix_spawn_file_actions_t files;
    posix_spawn_file_actions_init(&files);
    posix_spawn_file_actions_adddup2(&files, socket, STDIN_FILENO);
    posix_spawn_file_actions_addclosefrom_np(&files, STDERR_FILENO + 1);
    posix_spawnattr_t attributes;
    posix_spawnattr_init(&attributes);
    sigset_t all;
    sigfillset(&all);
    // Blocked from birth, so that an early order waits for the supervisor instead of killing it.
    posix_spawnattr_setsigmask(&attributes, &all);
    posix_spawnattr_setsigdefault(&attributes, &all);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSID | POSIX_SPAWN_SETSIGMASK | POSIX_SPAWN_SETSIGDEF);
    const std::vector<std::string> command{program_directory() + "/vms-job"};
    pid_t pid = 0;
    const int error = posix_spawn(&pid, command[0].c_str(), &files, &attributes, c_string_array(command).data(),
                                  c_string_array(environment).data());
    posix_spawnattr_destroy(&attributes);
    posix_spawn_file_actions_destroy(&files);
    if (error != 0) throw std::system_error(error, std::generic_category(), command[0]);
    return pid;
}

}  // namespace

SupervisorPool::SupervisorPool(EventLoop& loop, const Instance& instance)
    : loop_(loop), environment_(job_environment(instance)) {}

pid_t SupervisorPool::spawn() {
    std::array<int, 2> ends{};
    if (socketpair(AF_UNIX, SOCK_SEQPACKET | SOCK_CLOEXEC, 0, ends.data()) != 0) {
        throw std::system_error(errno, std::generic_category(), "socketpair");
    }
    Supervisor supervisor{.socket = UniqueFd(ends[0])};
    const pid_t pid = spawn_supervisor(UniqueFd(ends[1]).get(), environment_);
    supervisor.on_message = loop_.when_readable(supervisor.socket.get(), [this, pid] { hear_from(pid); });
    supervisor.on_end = loop_.when_ended(pid, [this, pid] { bury(pid); });
    supervisors_.emplace(pid, std::move(supervisor));
    return pid;
}

pid_t SupervisorPool::assign(int run_file, EventLoop::Handler on_done) {
    while (true) {
        const bool is_new = idle_.empty();
        const pid_t pid = is_new ? spawn() : idle_.back();
        if (!is_new) idle_.pop_back();
        Supervisor& supervisor = supervisors_.at(pid);
        if (send_run_file(supervisor.socket.get(), run_file)) {
            supervisor.on_done = std::move(on_done);
            return pid;
        }
        const int error = errno;
        dismiss(pid);
        if (is_new) throw std::system_error(error, std::generic_category(), "vms-job");
    }
}

void SupervisorPool::retire(pid_t supervisor) {
    if (const auto found = supervisors_.find(supervisor); found != supervisors_.end()) found->second.is_retired = true;
}

/// It exits when its socket closes.
void SupervisorPool::dismiss(pid_t pid) {
    Supervisor& supervisor = supervisors_.at(pid);
    supervisor.on_message.reset();
    supervisor.socket.reset();
    std::erase(idle_, pid);
}

void SupervisorPool::dismiss_idle() {
    while (!idle_.empty()) dismiss(idle_.back());
}

void SupervisorPool::hear_from(pid_t pid) {
    Supervisor& supervisor = supervisors_.at(pid);
    char ready = 0;
    if (recv(supervisor.socket.get(), &ready, sizeof ready, MSG_DONTWAIT) <= 0) return dismiss(pid);
    supervisor.is_retired ? dismiss(pid) : idle_.push_back(pid);
    if (const EventLoop::Handler on_done = std::exchange(supervisor.on_done, nullptr)) on_done();
}

void SupervisorPool::bury(pid_t pid) {
    dismiss(pid);
    waitpid(pid, nullptr, WNOHANG);
    const auto ended = supervisors_.extract(pid);
    if (ended.mapped().on_done) ended.mapped().on_done();
}

}  // namespace vms::jobctl
