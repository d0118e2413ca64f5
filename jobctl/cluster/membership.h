#pragma once

#include <atomic>
#include <condition_variable>
#include <mutex>
#include <optional>
#include <thread>

#include "base/linux/unique_fd.h"
#include "cluster/registry.h"
#include "config/configuration.h"
#include "exec/run_files/lease.h"

// A node's lease runs for `node_timeout` from the last moment at which everyone who could expel it had word of it:
// through a beat in the database or, while that is away, by an answer to a ping from each of its witnesses.
// A witness expels a node only when it has had neither for longer than that. So an expelled node runs nothing.

namespace vms::jobctl {

/// Keeps this node in the cluster. It talks to the database in a thread of its own, which may block.
/// All times are `uptime()`.
class Membership {
public:
    struct View {
        Snapshot snapshot;
        Ticks read_at = 0;  ///< When the snapshot was asked for; 0 while the database is away.
        Ticks connected_at = 0;
    };

    Membership(const Instance& instance, std::string node, const ClusterSettings& settings);
    ~Membership();

    /// Readable when there is a new view. Taking the view resets it.
    [[nodiscard]] int news() const { return news_.get(); }
    View take_view();
    void look_again();

    [[nodiscard]] const Lease& lease() const { return lease_; }
    /// 0 unless the node has joined and still holds its lease.
    [[nodiscard]] std::uint64_t incarnation() const;
    /// The node must have no job left from an earlier incarnation, unless its lease still runs.
    void ask_to_join() { wants_to_join_ = true; }
    void give_up_lease() { lease_.give_up(); }
    /// For a node that runs nothing any more, so that the others need not wait.
    void leave();

    /// A controller that is stuck must look dead, so beats are given only while this is called.
    void note_progress() { progress_at_ = uptime(); }
    /// Call before answering a ping.
    void vouch_for(const std::string& node);
    void note_answer(const std::string& witness, Ticks ping_sent_at);
    void renew_by_witnesses();

    /// Term 0 is none.
    void hold_leadership(std::uint64_t term, Ticks since);
    /// False once another node may have taken over.
    [[nodiscard]] bool is_sure_of_leadership() const;

private:
    struct Sighting {
        std::uint64_t beats = 0;
        Ticks since = 0;
        bool is_reported = false;
    };

    void serve();
    void stop();
    void take_turn(Registry& registry);
    void give_beat(Registry& registry);
    void try_to_join(Registry& registry);
    void expel_silent_nodes(Registry& registry);
    [[nodiscard]] bool has_lost_its_lease(const std::string& node);
    std::set<std::string> promise_witnesses();
    void publish(Ticks read_at);

    const std::string node_;
    const ClusterSettings& settings_;
    Lease lease_;
    UniqueFd news_;
    std::atomic<Ticks> progress_at_ = uptime();
    std::atomic<bool> wants_to_join_ = false;

    mutable std::mutex mutex_;
    std::condition_variable wake_;
    bool is_woken_ = false;
    bool is_stopping_ = false;
    bool wants_to_leave_ = false;
    std::uint64_t incarnation_ = 0;
    std::uint64_t term_ = 0;
    Ticks leadership_confirmed_at_ = 0;
    View view_;
    std::set<std::string> witnesses_;
    std::map<std::string, Ticks> answered_;
    std::map<std::string, Ticks> vouched_;

    // The thread's own.
    Snapshot snapshot_;
    Ticks connected_at_ = 0;
    std::map<std::string, Sighting> sightings_;
    bool has_told_of_namesake_ = false;
    std::thread thread_;
};

}  // namespace vms::jobctl
