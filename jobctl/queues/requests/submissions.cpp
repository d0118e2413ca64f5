#include "queues/model/access.h"
#include "queues/requests/handlers.h"
#include "queues/requests/settings.h"
#include "queues/rules/job_lifecycle.h"
#include "queues/rules/scheduler.h"

namespace vms::jobctl {
namespace {

constexpr std::size_t max_files_in_job = 1000;
constexpr std::size_t longest_path = 4096;

JobOwner owner_for(const Request& request) {
    const bool names_user = request.has(SJC$_USERNAME);
    if (names_user || request.has(SJC$_UIC) || request.has(SJC$_ACCOUNT_NAME)) {
        require(request.user().has_any(PRV$M_CMKRNL), JBC$_NOCMKRNL);
    }
    JobOwner owner = or_fail(request.machine.find_owner(
        request.caller, names_user ? std::optional(request.text(SJC$_USERNAME)) : std::nullopt));
    if (request.has(SJC$_UIC)) owner.user.uic = request.number(SJC$_UIC);
    if (request.has(SJC$_ACCOUNT_NAME)) owner.user.account = request.text(SJC$_ACCOUNT_NAME);
    // SYS$LOGIN is $HOME, which only the user's own process knows.
    const std::string& home = request.body.home;
    if (owner.user.uid == request.user().uid && home.starts_with('/') && home.size() < longest_path) owner.home = home;
    return owner;
}

struct Draft {
    Job job;
    Status status;
};

Draft draft_job(const State& state, const Request& request) {
    const Queue& queue = named_queue(state, request);
    Job job{.queue = queue.id,
            .home_queue = queue.id,
            .owner = owner_for(request),
            .submitter = request.client(),
            .submitter_pid = request.caller.pid,
            .priority = static_cast<std::uint8_t>(state.policy.default_priority),
            .restartable = !queue.is_batch()};
    require(may_submit(job.owner->user, queue), JBC$_NOPRIV);
    require(!queue.is_closed, JBC$_QUE_CLOSED);
    const Status status = apply_job_items(state, request, job);
    return {std::move(job), status};
}

void require_file(const Request& request) {
    require(request.body.file.has_value(), JBC$_MISREQPAR);
    require(!request.has(SJC$_FILE_SPECIFICATION) || !request.has(SJC$_FILE_IDENTIFICATION), JBC$_INVPARVAL);
    require(request.body.file->path.starts_with('/') && request.body.file->path.size() < longest_path, JBC$_INVPARVAL);
}

JobFile file_for(const State& state, const Request& request, const Job& job) {
    require(request.user().has_any(PRV$M_OPER) ||
                state.queued_files_of(job.owner->user.uid) < state.policy.max_queued_files,
            JBC$_NOQUESPACE);
    JobFile file{.file = *request.body.file, .first_page = job.first_page, .last_page = job.last_page};
    apply_file_items(request, file);
    require(!file.delete_after || request.body.may_delete_file, JBC$_DELACCESS);
    return file;
}

Answer enter(State& state, Job job, Status status) {
    if (job.name.empty()) job.name = job_name_for(job.files.front().file);
    const EntryNumber entry = job.entry;
    submit_job(state, std::move(job));
    schedule(state);

    const Job& entered = state.job(entry);
    wire::JobReply reply{.status = status, .entry = entry, .text = job_label(entered, state.queue(entered.home_queue))};
    switch (entered.state) {
        case JobState::executing: reply.text += " started on " + state.queue(entered.queue).name; break;
        case JobState::holding: reply.text += " holding"; break;
        case JobState::timed:
            reply.text += " holding until ";
            reply.held_until = entered.after;
            break;
        default: reply.text += " pending";
    }
    return {.reply = std::move(reply)};
}

const Job& open_job(const State& state, const Request& request) {
    const Job* job = state.open_job_of(request.client());
    // The manual says JBC$_NOOPENJOB, but OpenVMS was recorded giving this.
    if (job == nullptr) fail(JBC$_NOSUCHJOB);
    require_running_manager(state, state.queue(job->queue));
    return *job;
}

}  // namespace

Answer enter_file(State& state, const Request& request) {
    require_file(request);
    Draft draft = draft_job(state, request);
    draft.job.files.push_back(file_for(state, request, draft.job));
    draft.job.entry = next_entry_number(state);
    return enter(state, std::move(draft.job), draft.status);
}

Answer create_job(State& state, const Request& request) {
    Draft draft = draft_job(state, request);
    if (const Job* earlier = state.open_job_of(request.client())) remove_job(state, earlier->entry);
    const EntryNumber entry = draft.job.entry = next_entry_number(state);
    state.put_job(std::move(draft.job));
    return {.reply = {.status = draft.status, .entry = entry}};
}

Answer add_file(State& state, const Request& request) {
    require_file(request);
    const Job& job = open_job(state, request);
    require(job.files.size() < max_files_in_job, JBC$_TOOMUCHINFO);
    const JobFile file = file_for(state, request, job);
    state.edit_job(job.entry, [&](Job& changed) { changed.files.push_back(file); });
    return {};
}

Answer close_job(State& state, const Request& request) {
    const Job& job = open_job(state, request);
    require(!job.files.empty(), JBC$_EMPTYJOB);
    return enter(state, job, JBC$_NORMAL);
}

Answer close_delete(State& state, const Request& request) {
    remove_job(state, open_job(state, request).entry);
    return {};
}

}  // namespace vms::jobctl
