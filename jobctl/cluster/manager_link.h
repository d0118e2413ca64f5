#pragma once

#include <deque>
#include <functional>
#include <map>
#include <set>

#include "cluster/messages.h"
#include "server/request_socket.h"

namespace vms::jobctl {

/// A node's side of its sessions with whichever queue manager there is. See cluster/messages.h.
class ManagerLink {
public:
    class Listener {
    public:
        virtual ~Listener() = default;
        virtual void send_to_manager(const std::string& node, ToManager message) = 0;
        /// Everything but answers and the link's own messages. Each order comes once.
        virtual void on_message(const ToNode::Body& body) = 0;
        virtual void on_answer(const ReturnAddress& to, const Call& call, Status status, std::string body) = 0;
        virtual EntryNumber job_of(const wire::Caller& caller) = 0;
        /// The database has lost orders or events that it had committed.
        virtual void on_database_gone_back() = 0;
    };

    ManagerLink(Listener& listener, std::string machine) : listener_(listener), machine_(std::move(machine)) {}

    /// Incarnation 0 is outside the cluster. The events of the last incarnation are dropped.
    void begin_incarnation(std::uint64_t incarnation);
    /// An empty name is no manager.
    void follow(const std::string& manager, std::uint64_t term);
    void receive(const std::string& node, ToNode message);
    /// Call at each beat.
    void tick();

    void call(const ReturnAddress& from, Call call);
    void forget(ClientId client);
    void report(decltype(Event::what) event);
    /// It is lost if there is no session.
    void tell(ToManager::Body body);

    [[nodiscard]] bool is_open() const { return received_ != 0; }
    [[nodiscard]] std::uint64_t orders_done() const { return orders_done_; }
    [[nodiscard]] bool has_unsaved_events() const { return !events_.empty(); }
    /// How long there has been no session.
    [[nodiscard]] Ticks time_alone() const;
    [[nodiscard]] const std::string& machine() const { return machine_; }

private:
    struct Waiting {
        ReturnAddress from;
        Call call;
        Ticks since = 0;
    };

    void close_session();
    void open_session();
    void on_welcome(const Welcome& welcome);
    void confirm_events(std::uint64_t last_stored);
    /// Until it has adopted its jobs, the node cannot say which a caller is part of.
    [[nodiscard]] bool may_call() const { return is_open() && orders_done_ != 0; }
    void send(Waiting& waiting);
    void send_all_calls();
    void give_up_on_calls();
    /// Answers a call, and lets its caller's next query go.
    void complete(std::uint64_t ticket, Status status, std::string body = {});
    Waiting take(std::uint64_t ticket);

    Listener& listener_;
    std::string machine_;
    std::uint64_t incarnation_ = 0;
    std::string manager_;
    std::uint64_t term_ = 0;
    std::uint64_t session_ = 0;
    std::uint64_t sent_ = 0;
    std::uint64_t received_ = 0;
    Ticks heard_at_ = 0;
    Ticks closed_at_ = 0;
    std::uint64_t orders_done_ = 0;
    std::uint64_t last_event_ = 0;
    std::deque<Event> events_;
    std::uint64_t last_ticket_ = 0;
    std::map<std::uint64_t, Waiting> calls_;
    /// A query can be dear and its answer large, so only the first of each caller's is with the manager.
    std::map<ClientId, std::set<std::uint64_t>> queries_;
};

}  // namespace vms::jobctl
