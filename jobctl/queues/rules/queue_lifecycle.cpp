#include "queues/rules/queue_lifecycle.h"

#include <jbcmsgdef.h>

#include "queues/model/autostart.h"
#include "queues/rules/job_lifecycle.h"
#include "queues/rules/print_streams.h"

namespace vms::jobctl {
namespace {

void order_batch_jobs(State& state, QueueId id, BatchOrder order) {
    for (const EntryNumber entry : state.jobs_in(id).entries(JobState::executing)) {
        if (!state.job(entry).abort) state.actions.emplace_back(OrderBatch{entry, order, state.queue(id).host()});
    }
}

}  // namespace

bool is_winding_down(const Queue& queue) {
    return queue.state == RunState::stopping || queue.state == RunState::resetting;
}

void begin_running(State& state, QueueId id, QueueReason reason) {
    const Queue& queue = state.queue(id);
    state.change_state(id, queue.has_symbiont() ? RunState::starting : RunState::running, reason);
    if (queue.has_symbiont()) open_stream(state, id);
}

bool try_autostart(State& state, QueueId id) {
    const Queue& queue = state.queue(id);
    if (!queue.autostart_active || queue.state != RunState::stopped) return false;
    const std::optional<AutostartPlace> place = first_enabled_place(state, queue);
    if (!place) return false;
    state.edit_queue(id).node = place->node;
    if (!queue.is_batch()) state.edit_queue(id).device = place->device;
    begin_running(state, id, QueueReason::autostart);
    return true;
}

void pause(State& state, QueueId id) {
    const Queue& queue = state.queue(id);
    if (queue.state != RunState::running && queue.state != RunState::resuming) return;
    if (queue.has_symbiont()) return pause_stream(state, id);
    state.change_state(id, RunState::paused, QueueReason::requested);
    order_batch_jobs(state, id, BatchOrder::suspend);
}

void resume(State& state, QueueId id, std::vector<SymbiontItem> positioning) {
    if (state.queue(id).has_symbiont()) return resume_stream(state, id, std::move(positioning));
    state.change_state(id, RunState::running, QueueReason::requested);
    order_batch_jobs(state, id, BatchOrder::resume);
}

void stop_after_jobs(State& state, QueueId id) {
    const Queue& queue = state.queue(id);
    if (queue.state == RunState::stopped || is_winding_down(queue)) return;
    state.edit_queue(id).stop_pending = true;
    after_job_left(state, id);
}

void reset(State& state, QueueId id) {
    const Queue& queue = state.queue(id);
    if (queue.state == RunState::stopped || queue.state == RunState::resetting) return;
    const bool stream_is_closing = queue.state == RunState::stopping;
    state.change_state(id, RunState::resetting, QueueReason::requested);
    if (queue.has_symbiont() && !stream_is_closing) reset_stream(state, id);
    for (const EntryNumber entry : state.jobs_in(id).entries(JobState::executing)) {
        abort_run(state, entry, interruption_of(state.job(entry), JBC$_QUERESET));
    }
    after_job_left(state, id);
}

void become_stopped(State& state, QueueId id, QueueReason reason, Status outcome) {
    state.change_state(id, RunState::stopped, reason);
    Queue& queue = state.edit_queue(id);
    queue.stop_pending = false;
    queue.stream = {};
    state.actions.emplace_back(QueueSettled{id, outcome});
    // It fails over, unless autostart has been enabled on its node again meanwhile.
    try_autostart(state, id);
}

void after_job_left(State& state, QueueId id) {
    const Queue& queue = state.queue(id);
    if (state.jobs_in(id).count(JobState::executing) != 0) return;
    if (!queue.has_symbiont()) {
        if (queue.stop_pending || queue.state == RunState::resetting)
            become_stopped(state, id, QueueReason::jobs_ended, JBC$_NORMAL);
    } else if (queue.stop_pending && queue.state != RunState::starting && !is_winding_down(queue)) {
        close_stream(state, id, QueueReason::jobs_ended);
    }
}

void remove_queue(State& state, QueueId id) {
    for (const EntryNumber entry : state.jobs_in(id).all_entries()) remove_job(state, entry);
    state.erase_queue(id);
}

}  // namespace vms::jobctl
