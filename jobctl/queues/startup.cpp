#include "queues/startup.h"

#include <jbcmsgdef.h>

#include "queues/job_life.h"
#include "queues/lookups.h"
#include "queues/print_streams.h"
#include "queues/queue_life.h"

namespace vms::jobctl {
namespace {

void create_running_queue(State& state, const char* name, QueueKind kind, const char* device) {
    state.put_queue({.id = ++state.edit_master().last_queue,
                     .name = name,
                     .kind = kind,
                     .base_priority = state.policy.default_base_priority,
                     .state = RunState::running,
                     .node = "",
                     .device = device});
}

void recover_print_queue(State& state, QueueId id) {
    const Queue before = state.queue(id);
    state.edit_queue(id).state = RunState::stopping;
    for (const EntryNumber entry : state.jobs_in(id).entries(JobState::executing)) {
        note_interruption(state, entry, JBC$_SYSFAIL);
        end_run(state, entry, {.conditions = {JBC$_SYSFAIL}});
    }
    if (is_winding_down(before) || before.stop_pending) return become_stopped(state, id, JBC$_NORMAL);
    // It shows as started all along; its jobs wait until the new symbiont has answered.
    state.edit_queue(id).state = before.is_paused() ? RunState::paused : RunState::running;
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

void recover_print_queues(State& state) {
    for (const auto& [id, queue] : state.queues().by_id()) {
        if (queue.has_symbiont() && queue.state != RunState::stopped) recover_print_queue(state, id);
    }
    state.reschedule_all();
}

}  // namespace vms::jobctl
