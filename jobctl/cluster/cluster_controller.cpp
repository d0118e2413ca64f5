// Staying in the cluster, and carrying messages. What they say is in cluster_work.cpp.

#include "cluster/cluster_controller.h"

#include <poll.h>

#include "cluster/transfer.h"
#include "exec/loop/operator_log.h"
#include "store/database_files.h"

namespace vms::jobctl {
namespace {

/// Queues that a node left behind when it became part of a cluster would look like lost jobs.
const ClusterSettings& checked_settings(const Instance& instance, const Configuration& configuration) {
    const std::string database = DatabaseFiles::path_for(instance);
    if (access(database.c_str(), F_OK) == 0) {
        throw std::runtime_error(
            database +
            " holds this machine's queues; move them with \"jobctl cluster migrate\", or set the file aside");
    }
    return *configuration.cluster;
}

}  // namespace

ClusterController::ClusterController(EventLoop& loop, const Instance& instance, const Configuration& configuration)
    : Controller(loop, instance, configuration),
      node_(configuration.policy.node),
      settings_(checked_settings(instance, configuration)),
      background_programs_(loop, instance),
      peers_(loop, instance, node_, settings_,
             [this](const std::string& node, PeerMessage message) { on_peer_message(node, std::move(message)); }),
      membership_(instance, node_, settings_),
      neighbours_(node_, settings_, peers_, membership_),
      leadership_({loop, instance, configuration.policy, accounts_,
                   [this](const std::string& node, ToNode message) { return send_to_node(node, std::move(message)); }},
                  settings_, membership_),
      link_(*this, machine_name(boot_id(), membership_.lease())),
      view_watch_(loop.when_readable(membership_.news(), [this] { on_view(); })) {
    open_to_callers();
}

void ClusterController::tick() {
    tick_timer_ = loop_.after(beat_interval, [this] { tick(); });
    membership_.note_progress();
    membership_.renew_by_witnesses();
    leadership_.with_manager([](QueueManager& manager) { manager.tick(); });
    neighbours_.ping_all(leadership_.term());
    link_.tick();
    left_out_.restart_unless(incarnation_ == 0 && !neighbours_.manager().first.empty());
    // The witnesses would renew an inherited lease for ever, and its queues would never fail over.
    if (left_out_.elapsed() > settings_.node_timeout) membership_.give_up_lease();
    report_status();
    report_processes();
    batch_.supervisors().dismiss_idle();
}

void ClusterController::on_view() {
    view_ = membership_.take_view();
    check_incarnation();
    const Snapshot& snapshot = view_.snapshot;
    const std::uint64_t earlier_term = leadership_.term();
    if (takes_jobs_ || earlier_term != 0) leadership_.consider(view_, neighbours_);
    if (leadership_.term() != earlier_term) neighbours_.ping_all(leadership_.term());
    const bool has_snapshot = view_.read_at != 0;
    const bool is_shut_out = has_snapshot && incarnation_ == 0 && !neighbours_.can_join(snapshot);
    manager_works_.restart_unless(has_snapshot && snapshot.has_working_manager());
    shut_out_.restart_unless(is_shut_out);
    if (!has_snapshot) return;
    if (shut_out_.elapsed() > takeover_delay && !std::exchange(has_told_of_no_answer_, true)) {
        tell_operator("cannot join the cluster, whose nodes do not answer; check the addresses and keys");
    }
    if (incarnation_ == 0 && !is_shut_out && takes_jobs_ && batch_.is_idle()) membership_.ask_to_join();
    // Its queues can fail over only once it has gone.
    if (incarnation_ != 0 && std::min(link_.time_alone(), manager_works_.elapsed()) > settings_.node_timeout &&
        !neighbours_.reaches(snapshot.manager) && snapshot.manager != node_) {
        tell_operator("cannot reach the queue manager on " + snapshot.manager);
        membership_.give_up_lease();
    }
}

void ClusterController::check_incarnation() {
    const std::uint64_t incarnation = membership_.incarnation();
    if (incarnation == incarnation_) return;
    if (incarnation_ != 0) {
        tell_operator("this node has lost its place in the cluster, and stops its jobs", Urgency::error);
        symbionts_.end_all();
        batch_.end_all();
    }
    incarnation_ = incarnation;
    tenure_ = membership_.lease().tenure();
    has_adopted_ = has_told_of_no_answer_ = false;
    link_.begin_incarnation(incarnation);
}

void ClusterController::follow_manager() {
    const auto [other, term] = neighbours_.manager();
    leadership_.term() != 0 ? link_.follow(node_, leadership_.term()) : link_.follow(other, term);
}

void ClusterController::on_peer_message(const std::string& node, PeerMessage message) {
    check_incarnation();
    std::visit(Overloaded{[&](Ping& ping) { neighbours_.on_ping(node, ping, leadership_.term()); },
                          [&](Pong& pong) { neighbours_.on_pong(node, pong); },
                          [&](ToManager& question) { pass_to_manager(node, std::move(question)); },
                          [&](ToNode& answer) { link_.receive(node, std::move(answer)); }},
               message);
}

void ClusterController::pass_to_manager(const std::string& node, ToManager message) {
    const std::uint64_t session = message.session;
    if (!leadership_.with_manager([&](QueueManager& manager) { manager.receive(node, std::move(message)); })) {
        send_to_node(node, {session, 0, Dismissal{}});
    }
}

void ClusterController::send_to_manager(const std::string& node, ToManager message) {
    node == node_ ? to_own_manager_.push_back(std::move(message)) : void(peers_.send(node, std::move(message)));
}

bool ClusterController::send_to_node(const std::string& node, ToNode message) {
    if (node != node_) return peers_.send(node, std::move(message));
    from_own_manager_.push_back(std::move(message));
    return true;
}

void ClusterController::finish_turn() {
    const Ticks limit = uptime() + longest_turn;
    do {
        check_incarnation();
        follow_manager();
        for (bool has_time = true; has_time && !to_own_manager_.empty(); has_time = uptime() < limit) {
            ToManager message = std::move(to_own_manager_.front());
            to_own_manager_.pop_front();
            pass_to_manager(node_, std::move(message));
        }
        leadership_.with_manager([](QueueManager& manager) { manager.commit(); });
        check_incarnation();
        for (ToNode& message : std::exchange(from_own_manager_, {})) link_.receive(node_, std::move(message));
    } while (!to_own_manager_.empty() && uptime() < limit);
    next_turn_ = to_own_manager_.empty() ? nullptr : loop_.after(0, [] {});
    if (is_reporting() && !link_.has_unsaved_events()) batch_.remove_ended_run_files();
}

void ClusterController::on_database_gone_back() {
    tell_operator("the database has lost commits that it had confirmed, as after a restore");
    membership_.give_up_lease();
}

void ClusterController::start_no_more_jobs() {
    takes_jobs_ = false;
    report_status();
    finish_turn();
}

bool ClusterController::has_wound_down() const {
    return batch_.is_idle() && (!link_.has_unsaved_events() || link_.time_alone() > takeover_delay);
}

void ClusterController::finish(Stop how) {
    report_status();
    finish_turn();
    symbionts_.end_all();
    leadership_.resign("its controller is stopping");
    neighbours_.ping_all(0);
    if (how != Stop::aborting_jobs) return;
    // Jobs that this controller never got to adopt end with the lease.
    membership_.give_up_lease();
    constexpr int pause_ms = 20;
    for (const Ticks limit = uptime() + takeover_delay; !running_jobs(instance_).empty(); poll(nullptr, 0, pause_ms)) {
        if (uptime() > limit) return;
    }
    membership_.leave();
}

}  // namespace vms::jobctl
