#include "cluster/leadership.h"

#include <fmt/core.h>

#include "cluster/timing.h"
#include "exec/loop/operator_log.h"

namespace vms::jobctl {

void Leadership::consider(const Membership::View& view, const Neighbours& neighbours) {
    const Snapshot& snapshot = view.snapshot;
    const bool is_isolated = neighbours.is_isolated(snapshot);
    const Ticks now = uptime();
    if (membership_.incarnation() == 0) return resign("it is not in the cluster");
    if (now > view.read_at + liveness_limit) return;
    if (manager_) {
        if (snapshot.term == term_ && snapshot.manager_session == 0)
            return resign("its session with the database has ended");
        if (is_isolated && !began_isolated_) return resign("it cannot reach the other nodes");
        began_isolated_ &= is_isolated;
        bool hands_over = false;
        with_manager([&](QueueManager& manager) {
            manager.note_snapshot(snapshot);
            manager.commit();
            hands_over = manager.should_hand_over(neighbours.within_reach(snapshot));
        });
        if (hands_over) resign("another node comes first on its list");
        return;
    }
    if (snapshot.manager_session != 0 || vacant_since_ < view.connected_at) vacant_since_ = now;
    if (snapshot.manager_session != 0 || now < rests_until_) return;
    const std::vector<std::string> candidates = snapshot.candidates(now < view.connected_at + liveness_limit);
    // Each gets a moment to take the leadership before the next one tries.
    const auto place =
        is_isolated ? std::ssize(candidates) : std::ranges::find(candidates, around_.policy.node) - candidates.begin();
    if (now < vacant_since_ + place * liveness_limit) return;
    began_isolated_ = is_isolated;
    stand();
}

void Leadership::stand() {
    const auto keep_waiting = [this](std::chrono::milliseconds so_far) {
        membership_.note_progress();
        return so_far.count() < silence_limit * 1000 / ticks_per_second || membership_.is_sure_of_leadership();
    };
    try {
        auto store = std::make_unique<PostgresStore>(settings_.database, keep_waiting);
        const Ticks asked_at = uptime();
        const std::optional<std::uint64_t> term = store->take_leadership(around_.policy.node);
        if (!term) return;
        term_ = *term;
        membership_.hold_leadership(term_, asked_at);
        manager_ = std::make_unique<QueueManager>(around_, std::move(store));
        last_fault_.clear();
        tell_operator(fmt::format("the queue manager runs on this node, {}, in term {}", around_.policy.node, term_),
                      Urgency::info);
    } catch (const StoreError& error) {
        step_back(error.what());
    }
}

void Leadership::step_back(const std::string& fault) {
    if (!manager_ && std::exchange(last_fault_, fault) != fault)
        tell_operator("cannot start the queue manager: " + fault, Urgency::error);
    resign(fault);
    rests_until_ = uptime() + ticks_per_second;
}

void Leadership::resign(std::string_view reason) {
    membership_.hold_leadership(0, 0);
    if (!manager_) return;
    manager_.reset();
    vacant_since_ = uptime();
    tell_operator(fmt::format("the queue manager has stopped on this node: {}", reason));
}

}  // namespace vms::jobctl
