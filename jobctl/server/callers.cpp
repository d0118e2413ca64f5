#include "server/callers.h"

#include <unistd.h>

#include <algorithm>

#include "wire/envelope.h"

namespace vms::jobctl {
namespace {

/// Well above what the library keeps in flight, since a request has several claims while it is being served.
constexpr std::size_t most_requests_of_process = 4 * wire::max_requests_in_flight;
constexpr std::size_t most_requests_of_user = 4 * most_requests_of_process;
constexpr std::size_t most_unread_by_process = most_unread_by_user / 4;
constexpr std::size_t most_clients_of_process = 8;

}  // namespace

Callers::Process Callers::new_process(uid_t uid, pid_t pid, User& user) {
    if (!user.allowance && uid != geteuid()) {
        user.allowance = std::make_shared<Allowance>(most_requests_of_user, most_unread_by_user);
    }
    Process process{.claim = {.user = user.allowance}};
    // Callers in other PID namespaces all have the number 0 here, and stay until newer ones push them out.
    if (pid <= 0) return process;
    process.claim.process = std::make_shared<Allowance>(most_requests_of_process, most_unread_by_process);
    process.watch = loop_.when_ended(pid, [this, uid, pid] { on_end(uid, pid); });
    return process;
}

/// Its receipts go with it, so a request that it sent again must not be served afterwards.
void Callers::on_end(uid_t uid, pid_t pid) {
    const auto forget = [this, uid, pid] {
        const auto ended = users_.at(uid).processes.extract(pid);
        for (const std::uint64_t client : ended.mapped().clients) on_gone_({uid, client});
    };
    const std::weak_ptr<void> requests = hear_out_(pid);
    if (requests.expired()) return forget();
    users_.at(uid).processes.at(pid).watch = loop_.whenever([requests] { return requests.expired(); }, forget);
}

Callers::Process* Callers::admit(ClientId client, pid_t pid) {
    User& user = users_[client.uid];
    auto found = user.processes.find(pid);
    if (found == user.processes.end()) {
        if (user.allowance && user.processes.size() >= most_processes_of_user) return nullptr;
        found = user.processes.emplace(pid, new_process(client.uid, pid, user)).first;
    }
    std::deque<std::uint64_t>& clients = found->second.clients;
    if (std::ranges::find(clients, client.client) == clients.end()) clients.push_back(client.client);
    if (clients.size() > (pid > 0 ? most_clients_of_process : most_requests_of_process)) {
        on_gone_({client.uid, clients.front()});
        clients.pop_front();
    }
    return &found->second;
}

const Callers::Process* Callers::find(uid_t uid, pid_t pid) const {
    const auto user = users_.find(uid);
    if (user == users_.end()) return nullptr;
    const auto process = user->second.processes.find(pid);
    return process != user->second.processes.end() ? &process->second : nullptr;
}

}  // namespace vms::jobctl
