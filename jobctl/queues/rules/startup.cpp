#include "queues/rules/startup.h"

#include <jbcmsgdef.h>

#include "queues/model/autostart.h"
#include "queues/model/nodes.h"
#include "queues/rules/job_lifecycle.h"
#include "queues/rules/print_streams.h"
#include "queues/rules/queue_lifecycle.h"

namespace vms::jobctl {
namespace {

void create_running_queue(State& state, const char* name, QueueKind kind, const char* device) {
    state.put_queue({.id = ++state.edit_master().last_queue,
                     .name = name,
                     .kind = kind,
                     .base_priority = state.policy.default_base_priority,
                     .state = RunState::running,
                     .node = node_called(state, state.policy.node),
                     .device = device});
}

/// A single machine also clears up after the other nodes in a cluster's backup.
bool is_on(const State& state, const Queue& queue, const std::string& node) {
    return !state.policy.is_cluster || queue.host() == node;
}

/// Leaves the queue stopping, with nothing to be asked of its processes.
void end_lost_runs(State& state, QueueId id, QueueReason reason) {
    state.change_state(id, RunState::stopping, reason);
    Queue& queue = state.edit_queue(id);
    queue.stop_pending = false;
    queue.stream = {};
    for (const EntryNumber entry : state.jobs_in(id).entries(JobState::executing)) {
        note_interruption(state, entry, JBC$_SYSFAIL);
        end_run(state, entry, {.conditions = {JBC$_SYSFAIL}});
    }
}

void recover_print_queue(State& state, QueueId id) {
    const Queue before = state.queue(id);
    constexpr QueueReason reason = QueueReason::controller_restarted;
    end_lost_runs(state, id, reason);
    if (is_winding_down(before) || before.stop_pending) return become_stopped(state, id, reason, JBC$_NORMAL);
    if (before.state == RunState::starting && state.policy.is_cluster) return begin_running(state, id, reason);
    // It shows as started all along; its jobs wait until the new symbiont has answered.
    // One that was printing alignment pages waits for its operator.
    state.change_state(id, before.is_paused() || before.stream.is_aligning ? RunState::paused : RunState::running,
                       reason);
    open_stream(state, id);
}

}  // namespace

void define_default_form(State& state) {
    state.forms.put(
        {.id = default_form, .name = "DEFAULT", .description = "System-defined default", .stock = "DEFAULT"});
}

void create_first_queues(State& state) {
    state.managers.put({.id = default_manager, .name = default_manager_name});
    define_default_form(state);
    create_running_queue(state, "SYS$BATCH", QueueKind::batch, "");
    create_running_queue(state, "SYS$PRINT", QueueKind::printer, "LPA0:");
}

void recover_print_queues(State& state, const std::string& node) {
    for (const auto& [id, queue] : state.queues().by_id()) {
        if (queue.has_symbiont() && queue.state != RunState::stopped && is_on(state, queue, node))
            recover_print_queue(state, id);
    }
    state.reschedule_all();
}

std::vector<RunningJob> batch_jobs_on(const State& state, const std::string& node) {
    std::vector<RunningJob> running;
    for (const auto& [id, queue] : state.queues().by_id()) {
        if (!queue.is_batch() || !is_on(state, queue, node)) continue;
        for (const EntryNumber entry : state.jobs_in(id).entries(JobState::executing)) {
            const Job& job = state.job(entry);
            const BatchOrder order = queue.is_paused() ? BatchOrder::suspend : BatchOrder::resume;
            running.push_back({entry, job.runs, job.abort ? BatchOrder::abort : order});
        }
    }
    return running;
}

std::uint32_t node_came(State& state, const std::string& name) {
    const Node* known = state.nodes.find(name);
    const auto id = known != nullptr ? known->id : static_cast<std::uint32_t>(state.nodes.by_id().size() + 1);
    state.nodes.put({id, name, true});
    state.reschedule_all();
    return id;
}

void node_went(State& state, const std::string& name) {
    state.nodes.edit(state.nodes.find(name)->id).is_up = false;
    for (const auto& [id, manager] : state.managers.by_id()) set_autostart(state, id, name, false);
    for (const auto& [id, queue] : state.queues().by_id()) {
        const bool is_at_work = queue.state != RunState::stopped || state.jobs_in(id).count(JobState::executing) != 0;
        if (!queue.executes() || queue.host() != name || !is_at_work) continue;
        const Status outcome = queue.state == RunState::starting ? JBC$_NOSUCHNODE : JBC$_NORMAL;
        end_lost_runs(state, id, QueueReason::node_lost);
        become_stopped(state, id, QueueReason::node_lost, outcome);
    }
}

}  // namespace vms::jobctl
