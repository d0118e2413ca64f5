#pragma once

#include <deque>
#include <functional>
#include <map>
#include <optional>

#include "exec/loop/event_loop.h"
#include "queues/model/records.h"
#include "server/claim.h"

namespace vms::jobctl {

/// For each user but the controller's own.
constexpr std::size_t most_processes_of_user = 1024;
constexpr std::size_t most_unread_by_user = 128UL * 1024 * 1024;

/// The processes that have called, for as long as they live.
class Callers {
public:
    struct Process {
        std::optional<JobOwner> account;
        Claim claim;
        std::deque<std::uint64_t> clients;  ///< It has a new number after each `exec`.
        EventLoop::Watch watch;
    };

    /// What `hear_out` returns expires once the last request of a process that has ended has been served.
    using HearOut = std::function<std::weak_ptr<void>(pid_t)>;

    Callers(EventLoop& loop, HearOut hear_out, std::function<void(ClientId)> on_gone)
        : loop_(loop), hear_out_(std::move(hear_out)), on_gone_(std::move(on_gone)) {}

    /// Nothing if its user has too many. Throws std::system_error if it cannot be watched.
    Process* admit(ClientId client, pid_t pid);
    [[nodiscard]] const Process* find(uid_t uid, pid_t pid) const;

private:
    struct User {
        std::shared_ptr<Allowance> allowance;
        std::map<pid_t, Process> processes;
    };

    Process new_process(uid_t uid, pid_t pid, User& user);
    void on_end(uid_t uid, pid_t pid);

    EventLoop& loop_;
    HearOut hear_out_;
    std::function<void(ClientId)> on_gone_;
    std::map<uid_t, User> users_;
};

}  // namespace vms::jobctl
