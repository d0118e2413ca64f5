#include "queues/rules/print_streams.h"

#include <fmt/core.h>
#include <jbcmsgdef.h>
#include <smbmsgdef.h>

#include "base/messages/messages.h"
#include "queues/rules/job_lifecycle.h"
#include "queues/rules/print_tasks.h"
#include "queues/rules/queue_lifecycle.h"
#include "queues/rules/scheduler.h"
#include "wire/bytes.h"

namespace vms::jobctl {
namespace {

void send(State& state, QueueId id, SymbiontRequest request) {
    request.node = state.queue(id).host();
    state.actions.emplace_back(std::move(request));
}

void send(State& state, QueueId id, std::uint16_t code, std::vector<SymbiontItem> items = {}) {
    send(state, id, {.queue = state.queue(id).name, .code = code, .items = std::move(items)});
}

const Job* current_job(const State& state, QueueId id) {
    const std::vector<EntryNumber> executing = state.jobs_in(id).entries(JobState::executing);
    return executing.empty() ? nullptr : &state.job(executing.front());
}

bool aligns(const std::vector<SymbiontItem>& positioning) {
    return std::ranges::count(positioning, SMBMSG$K_ALIGNMENT_PAGES, &SymbiontItem::code) != 0;
}

bool asks_for_nothing(const std::vector<SymbiontItem>& positioning) {
    return std::ranges::all_of(positioning, [](const SymbiontItem& item) {
        return item.code == SMBMSG$K_REQUEST_CONTROL && wire::from_bytes<std::uint32_t>(item.value) == 0;
    });
}

/// Pages must not be skipped in a job that the operator did not mean.
std::vector<SymbiontItem> take_positioning(Queue& queue, EntryNumber entry) {
    Positioning kept = std::exchange(queue.positioning, {});
    if (kept.entry.value_or(entry) == entry) return kept.items;
    if (!aligns(kept.items)) return {};
    std::erase_if(kept.items, [](const SymbiontItem& item) {
        return item.code == SMBMSG$K_RELATIVE_PAGE || item.code == SMBMSG$K_SEARCH_STRING;
    });
    return kept.items;
}

/// A paused queue keeps the task back until it is resumed.
void send_next_task(State& state, QueueId id) {
    const Job* job = current_job(state, id);
    if (job == nullptr || state.queue(id).stream.has_task || state.queue(id).state != RunState::running) return;
    Queue& queue = state.edit_queue(id);
    std::vector<SymbiontItem> positioning = take_positioning(queue, job->entry);
    queue.stream.has_task = true;
    queue.stream.is_being_positioned = !positioning.empty();
    queue.stream.is_aligning = aligns(positioning);
    send(state, id, start_task_request(state, *job, queue, !positioning.empty()));
    if (!positioning.empty()) send(state, id, SMBMSG$K_RESUME_TASK, std::move(positioning));
    state.edit_job(job->entry, [](Job& changed) {
        changed.task_sent = true;
        changed.task_acknowledged = false;
    });
}

void task_is_over(State& state, QueueId id) {
    Queue& queue = state.edit_queue(id);
    // The operator expects a pause after the alignment pages, and must not get the next file instead.
    const bool pauses = std::exchange(queue.stream.is_aligning, false) && !is_winding_down(queue);
    queue.stream.has_task = queue.stream.is_being_positioned = false;
    if (pauses) state.change_state(id, RunState::paused, QueueReason::symbiont_asked);
    if (queue.state == RunState::pausing) state.change_state(id, RunState::paused, QueueReason::symbiont_answered);
    if (queue.state == RunState::resuming) state.change_state(id, RunState::running, QueueReason::symbiont_answered);
}

void end_cut_short(State& state, QueueId id, const Job& job) {
    task_is_over(state, id);
    end_run(state, job.entry, {.conditions = {job.abort->status}});
}

void on_task_complete(State& state, QueueId id, const Job& job, const SymbiontReport& report) {
    // Some symbionts answer STOP_TASK this way, so it does not show that the file was printed.
    if (job.abort) {
        state.edit_queue(id).stream.owes_stop_task = job.task_acknowledged;
        return end_cut_short(state, id, job);
    }
    task_is_over(state, id);
    const bool failed = !report.errors.empty() && !report.errors.front().ok();
    bool has_more = false;
    if (!failed) state.edit_job(job.entry, [&](Job& changed) { has_more = step_to_next_task(changed); });
    if (has_more) return send_next_task(state, id);
    end_run(
        state, job.entry,
        {.conditions = report.errors.empty() ? std::vector<Status>{SS$_NORMAL} : report.errors, .ran_to_end = true});
}

void on_stream_started(State& state, QueueId id, const SymbiontReport& report) {
    Queue& queue = state.edit_queue(id);
    if (queue.stream.is_open || is_winding_down(queue)) return;
    if (!report.errors.empty() && !report.errors.front().ok()) {
        queue.stream.start_status = report.errors.front();
        queue.autostart_active = false;
        state.actions.emplace_back(TellOperator{
            fmt::format("queue {} did not start: {}", queue.name, message_line(queue.stream.start_status))});
        return close_stream(state, id, QueueReason::symbiont_failed);
    }
    queue.stream.is_open = true;
    queue.stream.device_status = report.device_status.value_or(0);
    if ((queue.stream.device_status & SMBMSG$M_SERVER) != 0) {
        queue.kind = QueueKind::server;
    } else if ((queue.stream.device_status & SMBMSG$M_TERMINAL) != 0) {
        queue.kind = QueueKind::terminal;
    } else if (queue.kind == QueueKind::terminal && start_stream_request(queue).processor == standard_processor) {
        queue.kind = QueueKind::printer;
        queue.was_terminal = true;
    }
    if (queue.state == RunState::starting) state.change_state(id, RunState::running, QueueReason::symbiont_answered);
    state.actions.emplace_back(QueueSettled{id, JBC$_NORMAL});
    after_job_left(state, id);
}

void on_stream_ended(State& state, QueueId id, QueueReason reason, Status why) {
    // Marked as winding down first, so that the job's end asks nothing more of the stream.
    state.change_state(id, RunState::stopping, reason);
    if (const Job* job = current_job(state, id)) {
        state.edit_job(job->entry, [&](Job& changed) {
            changed.abort = changed.abort.value_or(Abort{.status = why, .then = Abort::Then::requeue});
        });
        end_cut_short(state, id, *job);
    }
    become_stopped(state, id, reason, why);
}

void on_device_status(State& state, QueueId id, std::uint16_t code, std::uint32_t status) {
    Queue& queue = state.edit_queue(id);
    if (!queue.stream.is_open || is_winding_down(queue)) return;
    constexpr std::uint32_t changing = SMBMSG$M_STALLED | SMBMSG$M_UNAVAILABLE;
    if ((status & ~queue.stream.device_status & SMBMSG$M_STALLED) != 0) {
        state.actions.emplace_back(TellOperator{fmt::format("queue {} is stalled", queue.name)});
    }
    queue.stream.device_status = (queue.stream.device_status & ~changing) | (status & changing);
    // Symbionts that pass their status with every answer still have the bit set as they resume.
    if ((status & SMBMSG$M_PAUSE_TASK) != 0 && !queue.stream.is_being_positioned &&
        (code == SMBMSG$K_TASK_STATUS || queue.stream.is_aligning)) {
        state.change_state(id, RunState::paused, QueueReason::symbiont_asked);
        queue.stream.needs_resume = true;
        queue.stream.is_aligning = false;
    }
    if ((status & SMBMSG$M_STOP_STREAM) != 0) {
        state.actions.emplace_back(TellOperator{fmt::format("queue {} is stopped by its symbiont", queue.name)});
        queue.autostart_active = false;
        close_stream(state, id, QueueReason::symbiont_asked);
    }
}

void on_task_report(State& state, QueueId id, const SymbiontReport& report) {
    const Job* job = current_job(state, id);
    const Stream& stream = state.queue(id).stream;
    const bool ends_task = report.code == SMBMSG$K_TASK_COMPLETE || report.code == SMBMSG$K_STOP_TASK;
    // A STOP_TASK that crossed its task's end is answered before the next task is acknowledged.
    const bool is_late = stream.owes_stop_task && (job == nullptr || !stream.has_task || !job->task_acknowledged);
    if (is_late && (ends_task || report.code == SMBMSG$K_START_TASK)) {
        state.edit_queue(id).stream.owes_stop_task = false;
        if (ends_task) return;
    }
    if (job != nullptr && report.has_lost_output)
        state.edit_job(job->entry, [](Job& changed) { changed.progress.is_in_doubt = true; });
    if (job == nullptr || !stream.has_task) return;
    state.edit_job(job->entry, [&](Job& changed) {
        changed.task_acknowledged |= report.code == SMBMSG$K_START_TASK;
        const bool has_checkpoint = report.checkpoint && !report.checkpoint->empty() && !is_late;
        if (has_checkpoint) changed.checkpoint = report.checkpoint;
        if (has_checkpoint || report.code == SMBMSG$K_TASK_COMPLETE) changed.progress.is_in_doubt = false;
        if (report.blocks_done != 0) {
            changed.progress.blocks_of_task =
                std::min(report.blocks_done, changed.files.at(changed.progress.file).file.blocks);
        }
        if (!ends_task) return;
        changed.progress.accounting.pages += report.accounting.pages;
        changed.progress.accounting.reads += report.accounting.reads;
        changed.progress.accounting.writes += report.accounting.writes;
    });
    if (report.code == SMBMSG$K_TASK_COMPLETE) {
        on_task_complete(state, id, *job, report);
    } else if (report.code == SMBMSG$K_STOP_TASK && job->abort) {
        end_cut_short(state, id, *job);
    }
}

const Queue* queue_with_stream(const State& state, const std::string& name) {
    const Queue* queue = state.queues().find(name);
    return queue != nullptr && queue->has_symbiont() && queue->state != RunState::stopped ? queue : nullptr;
}

}  // namespace

void open_stream(State& state, QueueId id) { send(state, id, start_stream_request(state.queue(id))); }

void pause_stream(State& state, QueueId id) {
    Queue& queue = state.edit_queue(id);
    state.change_state(id, queue.stream.has_task ? RunState::pausing : RunState::paused, QueueReason::requested);
    if (!queue.stream.has_task) return;
    queue.stream.needs_resume = true;
    send(state, id, SMBMSG$K_PAUSE_TASK);
}

void resume_stream(State& state, QueueId id, std::vector<SymbiontItem> positioning) {
    Queue& queue = state.edit_queue(id);
    state.change_state(id, queue.stream.has_task ? RunState::resuming : RunState::running, QueueReason::requested);
    const Job* job = current_job(state, id);
    const bool is_for_this_task = queue.stream.has_task && job != nullptr && !job->abort;
    queue.stream.is_aligning = is_for_this_task && aligns(positioning);
    if (std::exchange(queue.stream.needs_resume, false) || queue.stream.has_task) {
        send(state, id, SMBMSG$K_RESUME_TASK,
             is_for_this_task ? positioning : std::vector{number_item(SMBMSG$K_REQUEST_CONTROL, 0)});
    }
    if (!is_for_this_task) position_next_task(state, id, std::move(positioning));
    send_next_task(state, id);
}

void position_next_task(State& state, QueueId id, std::vector<SymbiontItem> positioning) {
    if (asks_for_nothing(positioning)) return;
    state.edit_queue(id).positioning = {std::move(positioning)};
    send_next_task(state, id);
    schedule(state);
    if (state.queue(id).positioning.items.empty()) return;
    const Job* job = current_job(state, id);
    const std::vector<EntryNumber> pending = state.jobs_in(id).entries(JobState::pending);
    state.edit_queue(id).positioning.entry = job != nullptr && !job->abort ? job->entry
                                             : pending.empty()             ? 0
                                                                           : pending.front();
}

void close_stream(State& state, QueueId id, QueueReason reason) {
    state.change_state(id, RunState::stopping, reason);
    send(state, id, SMBMSG$K_STOP_STREAM);
}

void reset_stream(State& state, QueueId id) { send(state, id, SMBMSG$K_RESET_STREAM); }

void begin_print_job(State& state, EntryNumber entry) {
    const Job& job = state.job(entry);
    Queue& queue = state.edit_queue(job.queue);
    queue.mounted_form = form_for(state, job, queue).id;
    if (!job.operator_request->empty()) {
        state.change_state(queue.id, RunState::paused, QueueReason::operator_request);
        state.actions.emplace_back(
            TellOperator{fmt::format("queue {} is paused for job {}, entry {}, of {}: {}", queue.name, job.name, entry,
                                     job.owner->user.name, *job.operator_request)});
    }
    send_next_task(state, queue.id);
}

void stop_print_job(State& state, EntryNumber entry) {
    const Job& job = state.job(entry);
    const Queue& queue = state.queue(job.queue);
    if (is_winding_down(queue)) return;
    if (!queue.stream.has_task) return end_cut_short(state, queue.id, job);
    const bool requeues = job.abort->then == Abort::Then::requeue;
    send(state, queue.id, SMBMSG$K_STOP_TASK,
         {number_item(SMBMSG$K_STOP_CONDITION, requeues ? JBC$_JOBREQUEUE : JBC$_JOBABORT)});
}

void symbiont_reported(State& state, const SymbiontReport& report) {
    const Queue* queue = queue_with_stream(state, report.queue);
    if (queue == nullptr) return;
    const QueueId id = queue->id;
    switch (report.code) {
        case SMBMSG$K_START_STREAM: on_stream_started(state, id, report); break;
        case SMBMSG$K_STOP_STREAM:
        case SMBMSG$K_RESET_STREAM:
            if (!is_winding_down(*queue)) state.edit_queue(id).autostart_active = false;
            on_stream_ended(state, id,
                            is_winding_down(*queue) ? QueueReason::symbiont_answered : QueueReason::symbiont_asked,
                            queue->stream.start_status.ok() ? JBC$_NORMAL : queue->stream.start_status);
            return schedule(state);
        case SMBMSG$K_PAUSE_TASK:
            if (queue->state == RunState::pausing)
                state.change_state(id, RunState::paused, QueueReason::symbiont_answered);
            break;
        case SMBMSG$K_RESUME_TASK:
            if (queue->stream.is_being_positioned) state.edit_queue(id).stream.is_being_positioned = false;
            if (queue->state == RunState::resuming)
                state.change_state(id, RunState::running, QueueReason::symbiont_answered);
            break;
        default: break;
    }
    // The device's state comes first, so that a stream that asks to stop gets no further task.
    if (report.device_status) on_device_status(state, id, report.code, *report.device_status);
    on_task_report(state, id, report);
    schedule(state);
}

void symbiont_lost(State& state, const std::string& queue_name, Status why) {
    const Queue* queue = queue_with_stream(state, queue_name);
    if (queue == nullptr) return;
    if (!is_winding_down(*queue)) state.edit_queue(queue->id).autostart_active = false;
    on_stream_ended(state, queue->id, QueueReason::symbiont_failed,
                    queue->stream.start_status.ok() ? why : queue->stream.start_status);
    schedule(state);
}

}  // namespace vms::jobctl
