#include "queues/rules/job_lifecycle.h"

#include <fmt/core.h>
#include <jbcmsgdef.h>

#include "base/text/text.h"
#include "queues/model/access.h"
#include "queues/rules/accounting.h"
#include "queues/rules/batch_plan.h"
#include "queues/rules/print_streams.h"
#include "queues/rules/queue_lifecycle.h"

namespace vms::jobctl {
namespace {

/// Entry numbers fit the seven columns that displays give them.
constexpr EntryNumber highest_entry = 9'999'999;

bool retains(Retention policy, Status status) {
    return policy == Retention::always || (policy == Retention::on_error && !status.ok());
}

void announce_end(State& state, const Job& job, Status status) {
    const bool by_itself = job.state == JobState::executing && !job.abort;
    state.actions.emplace_back(JobEnded{job.entry, status, job.owner->user.uid, job.submitter, job.submitted, state.now,
                                        by_itself, job.name, job.queue, job.home_queue});
    if (job.notify)
        state.actions.emplace_back(Notify{job.owner->user.uid, job_label(job, state.queue(job.queue)), status});
}

void return_to_queue(State& state, EntryNumber entry, QueueId destination, JobReason reason) {
    state.edit_job(entry, [&](Job& job) {
        job.queue = job.home_queue = destination != 0 ? destination : job.home_queue;
        job.hold = job.abort && job.abort->hold;
        job.abort.reset();
        job.pid = 0;
        state.change_state(job, job.hold ? JobState::holding : JobState::pending, reason);
    });
}

/// A log that cannot be printed is kept, whatever was asked.
void dispose_of_log(State& state, const Job& job, const RunOutcome& outcome) {
    if (!outcome.log) return;
    if (!job.log_spool) {
        if (job.log_delete) state.actions.emplace_back(DeleteFile{job.owner->user, *outcome.log});
        return;
    }
    const Queue* printer = state.queues().find(job.log_queue->empty() ? outcome.default_log_queue : *job.log_queue);
    if (printer == nullptr || printer->is_batch() || printer->is_closed || !may_submit(job.owner->user, *printer))
        return;
    submit_job(state, {.entry = next_entry_number(state),
                       .queue = printer->id,
                       .name = job.name,
                       .owner = job.owner,
                       .priority = static_cast<std::uint8_t>(state.policy.default_priority),
                       .files = {{.file = *outcome.log, .delete_after = job.log_delete}},
                       .note = job.note,
                       .restartable = true});
}

/// The first policy that applies decides where the job stays: the execution queue's, the generic queue's,
/// the job's own. Returns whether it stays.
bool retain(State& state, EntryNumber entry, const RunOutcome& outcome) {
    const Job& ended = state.job(entry);
    const Status status = outcome.conditions.front();
    const Queue& executor = state.queue(ended.queue);
    const bool by_executor = retains(executor.retention, status);
    const bool for_ever =
        by_executor || retains(state.queue(ended.home_queue).retention, status) || retains(ended.retention, status);
    const Instant until =
        ended.retention_time < 0 ? state.now.after(-ended.retention_time) : Instant{ended.retention_time};
    if (!for_ever && until <= state.now) return false;
    state.edit_job(entry, [&](Job& job) {
        state.change_state(job, JobState::retained, JobReason::ended);
        job.queue = job.home_queue = by_executor ? job.queue : job.home_queue;
        job.retained_until = for_ever ? Instant{} : until;
        job.completed = state.now;
        job.completion_queue = executor.name;
        job.conditions.fill(0);
        std::copy_n(outcome.conditions.begin(), std::min(outcome.conditions.size(), job.conditions.size()),
                    job.conditions.begin());
        job.abort.reset();
        job.pid = 0;
    });
    return true;
}

void finish(State& state, const Job& job, const RunOutcome& outcome) {
    const Status status = outcome.conditions.front();
    const bool is_batch = state.queue(job.queue).is_batch();
    announce_end(state, job, status);
    const bool may_stay = !job.abort || job.abort->then != Abort::Then::remove;
    const bool stays = may_stay && retain(state, job.entry, outcome);
    if (!stays) state.erase_job(job.entry);
    // A file is kept if it was not printed, or if a failed job can still be released to run again.
    if (outcome.ran_to_end && (status.ok() || (is_batch && !stays))) {
        for (const JobFile& each : job.files) {
            if (each.delete_after) state.actions.emplace_back(DeleteFile{job.owner->user, each.file});
        }
    }
    dispose_of_log(state, job, outcome);
}

}  // namespace

JobState waiting_state(const State& state, const Job& job) {
    if (job.hold) return JobState::holding;
    return job.after > state.now ? JobState::timed : JobState::pending;
}

EntryNumber next_entry_number(State& state) {
    EntryNumber& last = state.edit_master().last_entry;
    // Only more jobs than numbers makes them longer.
    const EntryNumber highest = state.jobs().size() < highest_entry ? highest_entry : UINT32_MAX;
    do {
        last = last % highest + 1;
    } while (state.find_job(last) != nullptr);
    return last;
}

void submit_job(State& state, Job job) {
    job.sequence = ++state.edit_master().last_sequence;
    job.home_queue = job.queue;
    job.submitted = state.now;
    state.change_state(job, waiting_state(state, job), JobReason::submitted);
    state.put_job(std::move(job));
}

void start_job(State& state, EntryNumber entry, QueueId execution_queue) {
    state.edit_job(entry, [&](Job& job) {
        state.change_state(job, JobState::executing, JobReason::started);
        job.queue = execution_queue;
        job.started = state.now;
        job.task_sent = false;
        ++job.runs;
        if (!state.queue(execution_queue).is_batch()) return;
        // With a restart value it goes on in the file that it had reached.
        const std::uint32_t file = *job.checkpoint ? job.progress.file : 0;
        job.progress = {.file = file, .first_file = file};
    });
    if (state.queue(execution_queue).is_batch()) {
        state.actions.emplace_back(plan_batch_run(state.job(entry), state.queue(execution_queue)));
    } else {
        begin_print_job(state, entry);
    }
}

void abort_run(State& state, EntryNumber entry, Abort abort) {
    const Job& job = state.job(entry);
    const bool is_first_order = !job.abort;
    // Once deleted, a job stays deleted.
    if (job.abort && job.abort->then == Abort::Then::remove) return;
    state.edit_job(entry, [&](Job& changed) { changed.abort = abort; });
    if (!is_first_order) return;
    if (state.queue(job.queue).is_batch()) {
        state.actions.emplace_back(OrderBatch{entry, BatchOrder::abort, state.queue(job.queue).host()});
    } else {
        stop_print_job(state, entry);
    }
}

Abort interruption_of(const Job& job, Status status) {
    if (job.abort) return *job.abort;
    return {.status = status, .then = job.restartable ? Abort::Then::requeue : Abort::Then::finish};
}

void note_interruption(State& state, EntryNumber entry, Status status) {
    state.edit_job(entry, [&](Job& job) { job.abort = interruption_of(job, status); });
}

void end_run(State& state, EntryNumber entry, const RunOutcome& outcome) {
    // A copy, since the job may be gone before we are done with it.
    const Job job = state.job(entry);
    const bool was_cut_short = job.abort && !outcome.ran_to_end;
    RunOutcome result = outcome;
    if (was_cut_short) result.conditions = {job.abort->status};
    account_for_run(state, job, result);
    if (was_cut_short && job.abort->then == Abort::Then::requeue) {
        state.edit_job(entry, [](Job& changed) {
            changed.is_restarting = true;
            if (!changed.progress.is_in_doubt) return;
            changed.progress = {.accounting = changed.progress.accounting};
            changed.checkpoint = {};
        });
        return_to_queue(state, entry, job.abort->destination, JobReason::requeued);
    } else {
        finish(state, job, result);
    }
    after_job_left(state, job.queue);
}

void undo_start(State& state, EntryNumber entry) {
    const Job& job = state.job(entry);
    if (job.abort) return end_run(state, entry, {.conditions = {job.abort->status}});
    const QueueId queue = job.queue;
    return_to_queue(state, entry, 0, JobReason::never_began);
    after_job_left(state, queue);
}

void batch_ended(State& state, const BatchEnd& end) {
    const Job* job = state.find_job(end.entry);
    if (job == nullptr || job->state != JobState::executing || job->runs != end.run || end.outcome.conditions.empty())
        return;
    if (end.never_began) return undo_start(state, end.entry);
    if (end.was_interrupted) note_interruption(state, end.entry, end.outcome.conditions.front());
    end_run(state, end.entry, end.outcome);
}

void remove_job(State& state, EntryNumber entry) {
    const Job& job = state.job(entry);
    if (job.state != JobState::retained && job.state != JobState::open) announce_end(state, job, JBC$_JOBDELETE);
    state.erase_job(entry);
}

std::string job_label(const Job& job, const Queue& queue) {
    return fmt::format("Job {} (queue {}, entry {})", job.name, queue.name, job.entry);
}

std::string job_name_for(const BoundFile& file) {
    constexpr std::size_t longest = 39;
    std::string_view name = file.path;
    name.remove_prefix(name.find_last_of('/') + 1);
    name = name.substr(0, name.find_last_of(';'));
    if (const std::size_t dot = name.find_last_of('.'); dot != 0) name = name.substr(0, dot);
    return to_upper(name.substr(0, longest));
}

}  // namespace vms::jobctl
