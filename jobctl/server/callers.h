#pragma once

#include <deque>
#include <functional>
#include <map>
#include <optional>

#include "exec/event_loop.h"
#include "queues/records.h"
#include "server/claim.h"

namespace vms::jobctl {

/// For each user but the controller's own.
constexpr std::size_t most_processes_of_user = 1024;

/// The processes that have called, for as long as they live.
class Callers {
public:
    struct Process {
        std::optional<JobOwner> account;
        Claim claim;
        std::deque<std::uint64_t> clients;  ///< It has a new number after each `exec`.
        EventLoop::Watch watch;
    };

    Callers(EventLoop& loop, std::function<void(ClientId)> on_gone) : loop_(loop), on_gone_(std::move(on_gone)) {}

    /// Nothing if its user has too many. Throws std::system_error if it cannot be watched.
    Process* admit(ClientId client, pid_t pid);
    [[nodiscard]] const Process* find(uid_t uid, pid_t pid) const;

private:
    struct User {
        std::shared_ptr<Allowance> allowance;
        std::map<pid_t, Process> processes;
    };

    Process new_process(uid_t uid, pid_t pid, User& user);

    EventLoop& loop_;
    std::function<void(ClientId)> on_gone_;
    std::map<uid_t, User> users_;
};

}  // namespace vms::jobctl
