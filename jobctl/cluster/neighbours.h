#pragma once

#include "cluster/membership.h"
#include "cluster/peers.h"

namespace vms::jobctl {

/// Pings the other nodes and answers their pings. That shows who can be reached and who is queue manager, and
/// keeps the lease while the database is away.
class Neighbours {
public:
    Neighbours(const std::string& node, const ClusterSettings& settings, Peers& peers, Membership& membership);

    // `own_term` is the one in which this node is queue manager, or 0.
    void ping_all(std::uint64_t own_term);
    void on_ping(const std::string& node, const Ping& ping, std::uint64_t own_term);
    void on_pong(const std::string& node, const Pong& pong);

    /// The other node that is queue manager in the latest term, with that term, or an empty name.
    [[nodiscard]] std::pair<std::string, std::uint64_t> manager() const;
    [[nodiscard]] bool reaches(const std::string& node) const;
    /// Whether it can talk to the queue manager or, if there is none, to a live node if there is one.
    [[nodiscard]] bool can_join(const Snapshot& snapshot) const;
    /// Whether it reaches none of several live nodes.
    [[nodiscard]] bool is_isolated(const Snapshot& snapshot) const;
    /// Without the nodes that it cannot reach.
    [[nodiscard]] Snapshot within_reach(Snapshot snapshot) const;

private:
    struct Neighbour {
        /// It has answered, and its connection is still up. It may be too busy to answer now.
        bool is_reached = false;
        Ticks heard_at = 0;
        std::uint64_t term = 0;
    };

    /// How many other nodes are live, and how many of those it reaches.
    [[nodiscard]] std::pair<int, int> count_live(const Snapshot& snapshot) const;

    std::string node_;
    Peers& peers_;
    Membership& membership_;
    std::map<std::string, Neighbour> others_;
};

}  // namespace vms::jobctl
