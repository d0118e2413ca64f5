#include "base/text/text.h"
#include "queues/model/access.h"
#include "queues/requests/handlers.h"
#include "queues/requests/settings.h"
#include "queues/rules/job_lifecycle.h"

namespace vms::jobctl {
namespace {

bool belongs_to(const Job& job, const Queue& queue) { return job.queue == queue.id || job.home_queue == queue.id; }

const Job& numbered_job(const State& state, const Request& request, Status missing) {
    const Queue* queue = request.has(SJC$_QUEUE) ? &named_queue(state, request) : nullptr;
    const EntryNumber entry = request.number(SJC$_ENTRY_NUMBER);
    require(entry != 0, JBC$_NOSUCHENT);
    const Job* job = state.find_job(entry);
    if (job == nullptr || job->state == JobState::open) fail(missing);
    require(queue == nullptr || belongs_to(*job, *queue), JBC$_NOSUCHJOB);
    require_running_manager(state, state.queue(job->queue));
    return *job;
}

/// Of several jobs with the name: the first in line that has yet to end, else the last to have ended.
const Job& callers_job_by_name(const State& state, const Request& request) {
    const std::string& name = request.text(SJC$_JOB_NAME);
    const Queue& queue = named_queue(state, request);
    std::vector<EntryNumber> candidates;
    if (!queue.executes()) {
        for (const auto& [id, other] : state.queues().by_id()) {
            std::ranges::copy(state.jobs_in(id).entries(JobState::executing), std::back_inserter(candidates));
        }
    }
    std::ranges::copy(state.jobs_in(queue.id).all_entries(), std::back_inserter(candidates));
    const Job* retained = nullptr;
    for (const EntryNumber entry : candidates) {
        const Job& job = state.job(entry);
        if (job.state == JobState::open || !belongs_to(job, queue) || job.owner->user.uid != request.user().uid ||
            !equal_ignoring_case(job.name, name)) {
            continue;
        }
        if (job.state != JobState::retained) return job;
        retained = &job;
    }
    if (retained == nullptr) fail(JBC$_NOSUCHJOB);
    return *retained;
}

const Job& job_to_abort(const State& state, const Request& request) {
    if (request.has(SJC$_ENTRY_NUMBER)) return numbered_job(state, request, JBC$_NOSUCHJOB);
    const Queue& queue = named_queue(state, request);
    require(!queue.is_batch(), JBC$_MISREQPAR);
    const std::vector<EntryNumber> executing = state.jobs_in(queue.id).entries(JobState::executing);
    require(!executing.empty(), JBC$_JOBNOTEXEC);
    return state.job(executing.front());
}

void require_delete_access(const State& state, const Request& request, const Job& job) {
    require(may_delete_job(request.user(), state.queue(job.queue), job), JBC$_NOPRIV);
}

/// Whoever manages a queue may alter other people's jobs, but not choose the program that runs, or the
/// place that is written to, under their name.
void require_owner_for_content(const Request& request, const Job& job) {
    if (request.user().uid == job.owner->user.uid || request.user().has_any(PRV$M_CMKRNL)) return;
    require(!request.has(SJC$_CLI) && !request.has(SJC$_LOG_SPECIFICATION), JBC$_NOCMKRNL);
}

void restart_from_scratch(Job& job) {
    job.progress = {};
    ++job.reruns;
    job.checkpoint = {};
    job.is_restarting = false;
    job.conditions.fill(0);
    job.completed = job.retained_until = {};
    job.completion_queue = {};
}

void update_retention(Job& job) {
    job.retained_until =
        job.retention_time < 0 ? job.completed.after(-job.retention_time) : Instant{job.retention_time};
}

/// The calling batch job, if it is one.
const Job* calling_job(const State& state, const Request& request) {
    const Job* job = state.find_job(request.machine.job_of(request.caller));
    return job != nullptr && job->state == JobState::executing ? job : nullptr;
}

}  // namespace

Answer alter_job(State& state, const Request& request) {
    Job job = numbered_job(state, request, JBC$_NOSUCHJOB);
    require_delete_access(state, request, job);
    require(job.state != JobState::executing, JBC$_EXECUTING);
    require_owner_for_content(request, job);
    if (request.has(SJC$_DESTINATION_QUEUE)) {
        job.queue = job.home_queue = open_destination(state, request, state.queue(job.queue)).id;
    }
    const Status status = apply_job_items(state, request, job);
    for (JobFile& file : job.files) apply_file_items(request, file);

    const bool was_retained = job.state == JobState::retained;
    if (!was_retained || request.has(SJC$_NO_HOLD) || request.has(SJC$_HOLD)) {
        if (was_retained) restart_from_scratch(job);
        state.change_state(job, waiting_state(state, job), JobReason::altered);
    } else if (request.has(SJC$_JOB_RETAIN) ||
               (request.has(SJC$_JOB_RETAIN_TIME) && state.queue(job.queue).retention == Retention::none)) {
        update_retention(job);
    }
    state.put_job(std::move(job));
    return {.reply = {.status = status}};
}

Answer abort_job(State& state, const Request& request) {
    Job job = job_to_abort(state, request);
    require(job.state == JobState::executing, JBC$_JOBNOTEXEC);
    require_delete_access(state, request, job);
    const EntryNumber entry = job.entry;
    if (!request.has(SJC$_REQUEUE)) {
        abort_run(state, entry, {.status = JBC$_JOBABORT});
        return {};
    }
    const Queue& queue = state.queue(job.queue);
    // OpenVMS was recorded requeuing a batch job that had no /RESTART.
    require(job.restartable || queue.is_batch(), JBC$_NORESTART);
    const QueueId destination = request.has(SJC$_DESTINATION_QUEUE) ? open_destination(state, request, queue).id : 0;
    const Status status = apply_job_items(state, request, job);
    state.edit_job(entry, [&](Job& changed) { changed.priority = job.priority; });
    abort_run(state, entry, {JBC$_JOBREQUEUE, Abort::Then::requeue, job.hold, destination});
    return {.reply = {.status = status}};
}

Answer delete_job(State& state, const Request& request) {
    const Job& job = numbered_job(state, request, JBC$_NOSUCHJOB);
    require_delete_access(state, request, job);
    if (job.state == JobState::executing) {
        abort_run(state, job.entry, {.status = JBC$_JOBABORT, .then = Abort::Then::remove});
    } else {
        remove_job(state, job.entry);
    }
    return {};
}

Answer synchronize_job(State& state, const Request& request) {
    const Job& job = request.has(SJC$_ENTRY_NUMBER) ? numbered_job(state, request, JBC$_NOSUCHENT)
                                                    : callers_job_by_name(state, request);
    require(may_read_job(request.user(), state.queue(job.queue), job), JBC$_NOPRIV);
    if (job.state != JobState::retained) return {.wait = Answer::Wait::job_end, .awaited = job.entry};
    return {.reply = {.status = job.conditions.front(), .completion = job.conditions.front()}};
}

Answer batch_checkpoint(State& state, const Request& request) {
    if (const Job* job = calling_job(state, request)) {
        state.edit_job(job->entry,
                       [&](Job& changed) { changed.checkpoint = std::optional(request.text(SJC$_CHECKPOINT_DATA)); });
    }
    return {};
}

Answer batch_service(State& state, const Request& request) {
    const Job* job = calling_job(state, request);
    if (job == nullptr) fail(JBC$_NOSUCHJOB);
    // The interpreter counts the files that it was given.
    const std::size_t number = std::size_t{request.number(SJC$_FILE_NUMBER)} + job->progress.first_file;
    require(number <= job->files.size(), JBC$_NOSUCHFILE);
    state.edit_job(job->entry, [&](Job& changed) { changed.progress.file = number - 1; });
    return {};
}

}  // namespace vms::jobctl
