#pragma once

#include <functional>
#include <map>
#include <vector>

#include "queues/requests/request.h"
#include "server/outbox.h"
#include "server/receipts.h"
#include "server/recent_endings.h"
#include "server/request_socket.h"
#include "store/store.h"

namespace vms::jobctl {

/// Runs the queue model in transactions. Requests and events that arrive together share a commit, and nothing
/// is answered or acted on before it. If the commit fails, the model goes back to where it was.
class QueueService {
public:
    /// Something that has happened in the world. It is applied again later if its commit fails.
    using Event = std::function<void(State&)>;

    struct Reply {
        ReturnAddress to;
        Status status;
        std::string body;
        bool is_immediate = false;  ///< It waited for nothing but the commit.
    };

    struct Committed {
        bool changed = false;
        std::vector<Action> actions;
        std::vector<Reply> replies;
    };

    /// Keeps records of its own in the same transactions. It cannot go back, so a failed commit is the end of it.
    class Extension {
    public:
        virtual ~Extension() = default;
        /// Returns whether the record is one of its own.
        virtual bool load(State& state, RecordKind kind, std::uint64_t id, std::string_view body) = 0;
        /// It may take actions away, to see to them itself.
        virtual void add_changes(State& state, std::vector<RecordChange>& changes) = 0;
    };

    /// Loads the database.
    QueueService(Policy policy, Store& store, Machine& machine, std::vector<Extension*> extensions = {});

    [[nodiscard]] const State& state() const { return state_; }
    void set_job_pid(EntryNumber entry, pid_t pid);
    /// The callers that an earlier controller knew.
    [[nodiscard]] std::map<ClientId, pid_t> earlier_clients() const;

    void submit(const wire::Caller& caller, const Incoming& incoming);
    /// For a request of another kind that must not take effect twice. `work` gives the reply.
    void do_once(const wire::Caller& caller, const Incoming& incoming, const std::function<std::string()>& work);
    void apply(Event event);
    /// Sends a reply with the next commit, since it may show what is not committed yet.
    void reply_after_commit(const ReturnAddress& to, std::string body);
    void note_query_by(ClientId client);
    void forget_client(ClientId client);
    /// The node is about to send all its unanswered requests again.
    void forget_waiters_on(std::uint32_t node);

    Outbox& outbox() { return outbox_; }

    Committed commit();

    /// After a failed commit, events and deadlines wait for `retry`.
    [[nodiscard]] bool is_stalled() const { return is_stalled_; }
    void retry();

private:
    struct Waiter {
        ReturnAddress to;
        wire::Caller caller;
        Instant first_sent;
        bool is_resent = false;
        Answer answer;
        std::optional<wire::JobRequest> to_retry;

        [[nodiscard]] ClientId client() const { return ClientId::of(caller); }
    };
    using Waiters = std::multimap<std::uint32_t, Waiter>;

    /// Returns false if it has been answered already, or has to be refused.
    bool is_new(const Waiter& waiter, const wire::Request& request);
    void carry_out(Waiter waiter, const wire::JobRequest& request);
    std::optional<Status> missed_ending(const Waiter& waiter, const wire::JobRequest& request);
    void add_receipt(const Waiter& waiter, std::string reply);
    void answer(const Waiter& waiter, bool with_receipt);
    void answer_waiters();
    std::vector<Waiter> take_waiters(Waiters& waiters, std::uint32_t key);
    void undo();

    State state_;
    Store& store_;
    std::vector<Extension*> extensions_;
    Machine& machine_;
    Receipts receipts_;
    RecentEndings endings_;
    Outbox outbox_;
    Waiters job_waiters_;
    Waiters queue_waiters_;
    bool is_stalled_ = false;
    std::vector<Event> events_;  ///< Not committed yet.

    // This transaction's.
    std::vector<Reply> replies_;
    std::vector<ReturnAddress> requests_;
    std::size_t actions_seen_ = 0;
    std::vector<std::pair<Waiters*, Waiters::value_type>> woken_;
};

}  // namespace vms::jobctl
