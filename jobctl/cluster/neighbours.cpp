#include "cluster/neighbours.h"

#include "cluster/timing.h"

namespace vms::jobctl {

Neighbours::Neighbours(const std::string& node, const ClusterSettings& settings, Peers& peers, Membership& membership)
    : node_(node), peers_(peers), membership_(membership) {
    for (const auto& [name, other] : settings.nodes) {
        if (name != node) others_[name];
    }
}

void Neighbours::ping_all(std::uint64_t own_term) {
    const Ping ping{uptime(), membership_.lease().is_held(), own_term};
    for (auto& [name, other] : others_) other.is_reached &= peers_.send(name, ping);
}

void Neighbours::on_ping(const std::string& node, const Ping& ping, std::uint64_t own_term) {
    Neighbour& other = others_.at(node);
    other.heard_at = uptime();
    other.term = ping.term;
    if (ping.holds_lease) membership_.vouch_for(node);
    peers_.send(node, Pong{ping.sent_at, ping.holds_lease, own_term});
}

void Neighbours::on_pong(const std::string& node, const Pong& pong) {
    others_.at(node) = {.is_reached = true, .heard_at = uptime(), .term = pong.term};
    if (pong.vouches) membership_.note_answer(node, pong.ping_sent_at);
}

std::pair<std::string, std::uint64_t> Neighbours::manager() const {
    std::pair<std::string, std::uint64_t> latest;
    for (const auto& [name, other] : others_) {
        if (other.term > latest.second && uptime() < other.heard_at + silence_limit) latest = {name, other.term};
    }
    return latest;
}

bool Neighbours::reaches(const std::string& node) const {
    return others_.contains(node) && others_.at(node).is_reached;
}

std::pair<int, int> Neighbours::count_live(const Snapshot& snapshot) const {
    std::pair<int, int> counts;
    for (const auto& [name, entry] : snapshot.nodes) {
        if (name == node_ || !entry.is_live()) continue;
        ++counts.first;
        counts.second += reaches(name) ? 1 : 0;
    }
    return counts;
}

bool Neighbours::can_join(const Snapshot& snapshot) const {
    if (snapshot.has_working_manager() && snapshot.manager != node_) return reaches(snapshot.manager);
    const auto [live, reached] = count_live(snapshot);
    return live == 0 || reached != 0;
}

bool Neighbours::is_isolated(const Snapshot& snapshot) const {
    const auto [live, reached] = count_live(snapshot);
    return live > 1 && reached == 0;
}

Snapshot Neighbours::within_reach(Snapshot snapshot) const {
    std::erase_if(snapshot.nodes, [&](const auto& each) { return each.first != node_ && !reaches(each.first); });
    return snapshot;
}

}  // namespace vms::jobctl
