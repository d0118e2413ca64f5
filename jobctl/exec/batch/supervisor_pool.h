#pragma once

#include <map>
#include <string>
#include <vector>

#include "base/instance/instance.h"
#include "exec/loop/event_loop.h"

namespace vms::jobctl {

/// The `vms-job` processes that this controller has started. Starting one costs more than a small job does,
/// so one that has finished stays a moment for the next.
class SupervisorPool {
public:
    SupervisorPool(EventLoop& loop, const Instance& instance);

    /// Hands a run file to a supervisor, and calls `on_done` when that has finished with it or has died.
    /// Throws std::system_error.
    pid_t assign(int run_file, EventLoop::Handler on_done);
    /// A signal may reach a supervisor too late for its job, so one that has been sent any gets no other.
    void retire(pid_t supervisor);
    [[nodiscard]] bool has_idle() const { return !idle_.empty(); }
    void dismiss_idle();

private:
    struct Supervisor {
        UniqueFd socket;
        bool is_retired = false;
        EventLoop::Handler on_done;
        EventLoop::Watch on_message;
        EventLoop::Watch on_end;
    };

    pid_t spawn();
    void hear_from(pid_t pid);
    void bury(pid_t pid);
    void dismiss(pid_t pid);

    EventLoop& loop_;
    std::vector<std::string> environment_;
    std::map<pid_t, Supervisor> supervisors_;
    std::vector<pid_t> idle_;
};

}  // namespace vms::jobctl
