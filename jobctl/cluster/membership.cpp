#include "cluster/membership.h"

#include <fmt/core.h>
#include <sys/eventfd.h>

#include "cluster/timing.h"
#include "exec/loop/operator_log.h"

namespace vms::jobctl {

Membership::Membership(const Instance& instance, std::string node, const ClusterSettings& settings)
    : node_(std::move(node)), settings_(settings), lease_(instance), news_(eventfd(0, EFD_CLOEXEC | EFD_NONBLOCK)) {
    // The last controller may have promised any of them.
    for (const auto& [name, other] : settings.nodes) witnesses_.insert(name);
    witnesses_.erase(node_);
    thread_ = std::thread([this] { serve(); });
}

Membership::~Membership() { stop(); }

void Membership::stop() {
    if (!thread_.joinable()) return;
    {
        const std::lock_guard lock(mutex_);
        is_stopping_ = true;
    }
    look_again();
    thread_.join();
}

void Membership::leave() {
    lease_.give_up();
    {
        const std::lock_guard lock(mutex_);
        wants_to_leave_ = true;
    }
    stop();
}

Membership::View Membership::take_view() {
    eventfd_t count = 0;
    eventfd_read(news_.get(), &count);
    const std::lock_guard lock(mutex_);
    return view_;
}

void Membership::look_again() {
    const std::lock_guard lock(mutex_);
    is_woken_ = true;
    wake_.notify_one();
}

std::uint64_t Membership::incarnation() const {
    const std::lock_guard lock(mutex_);
    return lease_.is_held() ? incarnation_ : 0;
}

void Membership::vouch_for(const std::string& node) {
    const std::lock_guard lock(mutex_);
    vouched_[node] = uptime();
}

void Membership::note_answer(const std::string& witness, Ticks ping_sent_at) {
    const std::lock_guard lock(mutex_);
    if (ping_sent_at <= uptime()) answered_[witness] = std::max(answered_[witness], ping_sent_at);
}

void Membership::renew_by_witnesses() {
    const std::lock_guard lock(mutex_);
    Ticks known_to_all = uptime();
    for (const std::string& witness : witnesses_) {
        if (!answered_.contains(witness)) return;
        known_to_all = std::min(known_to_all, answered_.at(witness));
    }
    lease_.extend(known_to_all + settings_.node_timeout);
}

void Membership::hold_leadership(std::uint64_t term, Ticks since) {
    const std::lock_guard lock(mutex_);
    term_ = term;
    leadership_confirmed_at_ = since;
}

bool Membership::is_sure_of_leadership() const {
    const std::lock_guard lock(mutex_);
    return term_ != 0 && view_.snapshot.term <= term_ && uptime() < leadership_confirmed_at_ + silence_limit;
}

void Membership::publish(Ticks read_at) {
    const std::lock_guard lock(mutex_);
    view_ = {snapshot_, read_at, connected_at_};
    eventfd_write(news_.get(), 1);
}

void Membership::serve() {
    std::optional<Registry> registry;
    std::string complaint;
    for (bool is_last_turn = false; !is_last_turn;) {
        try {
            if (!registry) {
                registry.emplace(settings_.database);
                connected_at_ = uptime();
                if (!registry->is_durable()) tell_operator("warning: PostgreSQL has fsync off, and can lose jobs");
            }
            take_turn(*registry);
            if (!std::exchange(complaint, {}).empty()) tell_operator("the database is back", Urgency::info);
        } catch (const StoreError& error) {
            registry.reset();
            if (std::exchange(complaint, error.what()) != error.what())
                tell_operator("cannot use the database: " + complaint, Urgency::error);
            publish(0);
        }
        std::unique_lock lock(mutex_);
        wake_.wait_for(lock, std::chrono::nanoseconds(100 * beat_interval),
                       [&] { return std::exchange(is_woken_, false); });
        is_last_turn = is_stopping_;
    }
    try {
        if (registry && wants_to_leave_) registry->leave(node_, incarnation_);
    } catch (const StoreError& error) {
        tell_operator(fmt::format("cannot tell the cluster that this node leaves: {}", error.what()));
    }
}

void Membership::take_turn(Registry& registry) {
    if (incarnation() != 0 && uptime() < progress_at_ + silence_limit) give_beat(registry);
    const Ticks asked_at = uptime();
    snapshot_ = registry.read_snapshot();
    for (const auto& [name, entry] : snapshot_.nodes) {
        if (sightings_[name].beats != entry.beats) sightings_[name] = {entry.beats, uptime()};
    }
    const bool wants_to_join = wants_to_join_.exchange(false);
    if (incarnation() == 0) {
        if (wants_to_join) try_to_join(registry);
    } else {
        if (snapshot_.manager_session != 0 && !snapshot_.has_working_manager()) registry.depose(snapshot_.term);
        // After an outage, every node gets a moment to come back by itself.
        if (uptime() > connected_at_ + takeover_delay) expel_silent_nodes(registry);
    }
    publish(asked_at);
}

/// Until the database has confirmed the new list, a node on either could expel us.
std::set<std::string> Membership::promise_witnesses() {
    std::set<std::string> members;
    for (const auto& [name, entry] : snapshot_.nodes) {
        if (entry.is_member && name != node_) members.insert(name);
    }
    const std::lock_guard lock(mutex_);
    witnesses_.insert(members.begin(), members.end());
    return members;
}

void Membership::give_beat(Registry& registry) {
    const std::set<std::string> witnesses = promise_witnesses();
    std::unique_lock lock(mutex_);
    const std::uint64_t term = term_;
    lock.unlock();
    const Ticks sent_at = uptime();
    const Registry::Beat beat = registry.beat(node_, incarnation_, witnesses, term);
    if (!beat.is_member) return lease_.give_up();
    lease_.extend(sent_at + settings_.node_timeout);
    lock.lock();
    witnesses_ = witnesses;
    if (beat.is_manager && term == term_) leadership_confirmed_at_ = sent_at;
}

void Membership::try_to_join(Registry& registry) {
    const Snapshot::Entry seen = snapshot_.nodes.contains(node_) ? snapshot_.nodes.at(node_) : Snapshot::Entry{};
    const bool is_ours = seen.is_member && seen.holder == lease_.holder();
    if (seen.is_member && !is_ours && !has_lost_its_lease(node_)) {
        if (!std::exchange(has_told_of_namesake_, true)) {
            tell_operator(fmt::format("another instance is in the cluster as {}; waiting for it to go", node_));
        }
        return;
    }
    const std::set<std::string> witnesses = promise_witnesses();
    const Ticks end = uptime() + settings_.node_timeout;
    const std::optional<std::uint64_t> incarnation = registry.join(
        node_, seen, {.holder = lease_.holder(), .timeout = settings_.node_timeout, .witnesses = witnesses});
    if (!incarnation) return;
    const std::lock_guard lock(mutex_);
    if (!is_ours || !lease_.extend(end)) lease_.begin(end);
    incarnation_ = *incarnation;
    witnesses_ = witnesses;
    is_woken_ = true;
}

bool Membership::has_lost_its_lease(const std::string& node) {
    const Ticks timeout = snapshot_.nodes.at(node).timeout;
    // For clocks that differ in speed, and for killing the jobs.
    const Ticks margin = ticks_per_second + timeout / 10;
    const std::lock_guard lock(mutex_);
    return uptime() > std::max(sightings_.at(node).since, vouched_[node]) + timeout + margin;
}

void Membership::expel_silent_nodes(Registry& registry) {
    for (auto& [name, entry] : snapshot_.nodes) {
        if (name == node_ || !entry.is_member || !has_lost_its_lease(name)) continue;
        const auto is_live = [&](const std::string& each) {
            return snapshot_.nodes.contains(each) && snapshot_.nodes.at(each).is_live();
        };
        if (entry.witnesses.contains(node_)) {
            entry.is_member = !registry.expel(name, entry);
            if (!entry.is_member) tell_operator(fmt::format("node {} is silent, and has been expelled", name));
        } else if (std::ranges::none_of(entry.witnesses, is_live) &&
                   !std::exchange(sightings_[name].is_reported, true)) {
            tell_operator(fmt::format(
                "node {0} is silent, but may still be running jobs; if it is down, run \"jobctl cluster expel {0}\"",
                name));
        }
    }
}

}  // namespace vms::jobctl
