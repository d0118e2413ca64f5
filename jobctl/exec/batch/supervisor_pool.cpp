#include "exec/batch/supervisor_pool.h"

#include <sys/socket.h>
#include <sys/wait.h>

#include <array>
#include <system_error>

#include "exec/loop/programs.h"
#include "exec/run_files/run_file.h"

namespace vms::jobctl {

SupervisorPool::SupervisorPool(EventLoop& loop, const Instance& instance)
    : loop_(loop), environment_(job_environment(instance)) {}

pid_t SupervisorPool::spawn() {
    std::array<int, 2> ends{};
    if (socketpair(AF_UNIX, SOCK_SEQPACKET | SOCK_CLOEXEC, 0, ends.data()) != 0) {
        throw std::system_error(errno, std::generic_category(), "socketpair");
    }
    Supervisor supervisor{.socket = UniqueFd(ends[0])};
    // Blocked from birth, so that an early order waits for the supervisor instead of killing it.
    const pid_t pid = start_program({program_directory() + "/vms-job"}, environment_, UniqueFd(ends[1]).get(),
                                    Program::Signals::reset_and_blocked);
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
