#include "cluster/snapshot.h"

#include "cluster/timing.h"
#include "queues/model/nodes.h"

namespace vms::jobctl {

bool Snapshot::Entry::is_live() const { return is_member && is_connected && age < liveness_limit; }

bool Snapshot::is_member(const std::string& node) const { return nodes.contains(node) && nodes.at(node).is_member; }

bool Snapshot::has_working_manager() const { return manager_session != 0 && manager_age < takeover_delay; }

std::vector<std::string> Snapshot::candidates(bool all_members) const {
    std::vector<std::string> names;
    for (const auto& [name, entry] : nodes) {
        if (all_members ? entry.is_member : entry.is_live()) names.push_back(name);
    }
    // Among equals the last manager comes first, so that the leadership does not wander.
    std::ranges::stable_sort(
        names, {}, [&](const std::string& name) { return std::pair(rank_in(node_list, name), name != manager); });
    return names;
}

}  // namespace vms::jobctl
