#pragma once

#include <functional>
#include <map>

#include "cluster/cluster_names.h"
#include "cluster/node_links.h"
#include "cluster/snapshot.h"
#include "cluster/stored_streams.h"
#include "server/accounts.h"
#include "server/alarm.h"
#include "server/file_deleter.h"
#include "store/postgres_store.h"

namespace vms::jobctl {

/// Runs the queues for the whole cluster, for one term. After a StoreError from any method the term is over:
/// a commit that failed may have taken effect, and only loading the database again can tell.
class QueueManager : private Machine {
public:
    struct Surroundings {
        EventLoop& loop;
        const Instance& instance;
        const Policy& policy;
        const Accounts& accounts;
        /// Returns false if there is no connection.
        std::function<bool(const std::string& node, ToNode message)> send;
    };

    /// The store holds the leadership.
    QueueManager(Surroundings surroundings, std::unique_ptr<PostgresStore> store);

    void receive(const std::string& node, ToManager message);
    void note_snapshot(const Snapshot& snapshot);
    /// Call at each beat.
    void tick();
    /// Commits what has happened, and tells the nodes.
    void commit();

    /// Whether the node list says that another node should take over.
    [[nodiscard]] bool should_hand_over(Snapshot snapshot) const;

private:
    struct Session {
        std::uint64_t id = 0;
        std::uint32_t node = 0;
        std::uint64_t received = 0;
        std::uint64_t sent = 0;
        std::uint64_t last_order_sent = 0;
        std::uint64_t last_event_confirmed = 0;
        Ticks heard_at = 0;
        bool has_just_queried = false;
        bool has_pages = false;  ///< Its callers take them to be current.
        bool is_broken = false;
    };
    using Sessions = std::map<std::string, Session>;

    Result<JobOwner> find_owner(const wire::Caller& caller, const std::optional<std::string>& username) override;
    NameMeanings meanings_of(const std::string& name) override { return around_.accounts.meanings_of(name); }
    EntryNumber job_of(const wire::Caller& caller) override;
    std::string database_directory() override { return {}; }
    std::string database_directory_specification() override;
    Status move_database(const wire::User&, const std::string&) override { return JBC$_NOTSUPPORTED; }
    Status keep_copy_of_database() override;

    bool open_session(const std::string& node, const ToManager& hello);
    void set_silent(const std::string& node, bool is_silent);
    void serve(Session& session, Call& call);
    std::string answer_reading(Session& session, const Call& call);
    void forget(ClientId client);
    void apply(const std::string& node, std::uint32_t node_id, const Event& event);
    void send(Sessions::value_type& to, ToNode::Body body);
    void bring_up_to_date(Sessions::value_type& to, const QueueService::Committed& committed,
                          const std::vector<wire::NameChange>& names);

    Surroundings around_;
    std::unique_ptr<PostgresStore> store_;
    NodeLinks links_;
    StoredStreams streams_;
    ClusterNames names_;
    QueueService queues_;
    Alarm alarm_;
    FileDeleter deleter_{around_.loop};
    Sessions sessions_;
    std::map<std::string, std::uint64_t> latest_sessions_;
    /// A caller's node limits what it has in flight, and these its receipts.
    std::map<ClientId, Claim> claims_;
    const Call* call_ = nullptr;  ///< Being served.
    std::string published_node_list_;
    /// A node that has only just come back takes a moment to show as live.
    Ticks wants_to_move_until_ = 0;
};

}  // namespace vms::jobctl
