#include <smbmsgdef.h>

#include "queues/model/access.h"
#include "queues/model/nodes.h"
#include "queues/requests/handlers.h"
#include "queues/requests/settings.h"
#include "queues/rules/job_lifecycle.h"
#include "queues/rules/print_streams.h"
#include "queues/rules/print_tasks.h"
#include "queues/rules/queue_lifecycle.h"
#include "wire/sjc_table.h"

namespace vms::jobctl {
namespace {

/// A queue that is winding down is about to be stopped, so the request waits instead of failing by chance.
Answer retry_later(const Queue& queue) { return {.wait = Answer::Wait::retry_when_settled, .awaited = queue.id}; }

Answer when_settled(const Queue& queue) { return {.wait = Answer::Wait::queue_settled, .awaited = queue.id}; }

bool is_fed_by_name(const State& state, QueueId id) {
    return std::ranges::any_of(state.feeders(), [&](QueueId feeder) {
        return state.queue(feeder).assigned_to == id || std::ranges::count(state.queue(feeder).targets, id) != 0;
    });
}

bool has_jobs_elsewhere(const State& state, const Queue& queue) {
    return std::ranges::any_of(state.jobs(), [&](const auto& each) {
        const Job& job = each.second;
        const bool will_print_log = *job.log_queue == queue.name && job.state != JobState::retained;
        return job.queue != queue.id &&
               (job.home_queue == queue.id || will_print_log || (job.abort && job.abort->destination == queue.id));
    });
}

std::vector<SymbiontItem> positioning_in(const Request& request) {
    std::vector<SymbiontItem> items;
    const auto copy = [&](std::uint16_t from, std::uint16_t to) {
        if (request.has(from)) items.push_back({to, request.text(from)});
    };
    copy(SJC$_ALIGNMENT_PAGES, SMBMSG$K_ALIGNMENT_PAGES);
    copy(SJC$_RELATIVE_PAGE, SMBMSG$K_RELATIVE_PAGE);
    copy(SJC$_SEARCH_STRING, SMBMSG$K_SEARCH_STRING);
    std::uint32_t control = request.has(SJC$_TOP_OF_FILE) ? SMBMSG$M_TOP_OF_FILE : 0;
    if (request.has(SJC$_ALIGNMENT_PAGES)) {
        control |= SMBMSG$M_PAUSE_COMPLETE | (request.has(SJC$_ALIGNMENT_MASK) ? SMBMSG$M_ALIGNMENT_MASK : 0);
    }
    items.push_back(number_item(SMBMSG$K_REQUEST_CONTROL, control));
    return items;
}

/// Stores a stopped queue's new settings, and starts it if asked.
Answer configure_stopped(State& state, const Request& request, Queue queue, bool start) {
    apply_queue_items(state, request, queue);
    require(queue.executes() || !is_fed_by_name(state, queue.id), JBC$_REFERENCED);
    const QueueId id = queue.id;
    const bool is_autostart = !queue.autostart_on.empty() && queue.executes();
    if (start && queue.executes() && !is_autostart) {
        if (!queue.node) queue.node = node_of(state, request.caller);
        require(is_up(state, queue.host()), JBC$_NOSUCHNODE);
    }
    queue.autostart_active = is_autostart && (start || queue.autostart_active);
    queue.positioning = {};
    if (id > state.master().last_queue) state.edit_master().last_queue = id;
    state.put_queue(std::move(queue));
    if (state.queue(id).has_symbiont()) position_next_task(state, id, positioning_in(request));
    if (is_autostart && !try_autostart(state, id) && start) return {.reply = {.status = JBC$_AUTONOTSTART}};
    if (!is_autostart && start) begin_running(state, id, QueueReason::requested);
    return state.queue(id).state == RunState::starting ? when_settled(state.queue(id)) : Answer{};
}

/// Resumes a paused queue, and withdraws a pending stop.
void continue_running(State& state, const Request& request, Queue queue) {
    for (const wire::JobItem& item : request.body.items) {
        const wire::SjcItem& spec = *wire::find_sjc_item(item.code);
        require(spec.is_valid_for(SJC$_ALTER_QUEUE) || !spec.is_valid_for(SJC$_CREATE_QUEUE), JBC$_QUENOTSTOP);
    }
    apply_queue_items(state, request, queue);
    queue.stop_pending = false;
    queue.autostart_active = !queue.autostart_on.empty();
    const QueueId id = queue.id;
    const bool was_paused = queue.is_paused();
    const bool skips_job = was_paused && queue.has_symbiont() && request.has(SJC$_NEXT_JOB);
    state.put_queue(std::move(queue));
    if (skips_job) {
        for (const EntryNumber entry : state.jobs_in(id).entries(JobState::executing)) {
            abort_run(state, entry, {.status = JBC$_JOBABORT});
        }
    }
    if (was_paused) resume(state, id, positioning_in(request));
}

void deactivate_autostart(State& state, const Queue& queue) {
    if (queue.autostart_active) state.edit_queue(queue.id).autostart_active = false;
}

}  // namespace

Answer create_queue(State& state, const Request& request) {
    const std::string& name = request.text(SJC$_QUEUE);
    const bool start = request.has(SJC$_CREATE_START);
    if (state.queues().find(name) == nullptr) {
        require_operator(request);
        const Queue queue{.id = state.master().last_queue + 1,
                          .name = name,
                          .manager = running_manager(state, request).id,
                          .base_priority = state.policy.default_base_priority};
        return configure_stopped(state, request, queue, start);
    }
    const Queue& queue = managed_queue(state, request);
    require(!request.has(SJC$_QUEUE_MANAGER_NAME) || running_manager(state, request).id == queue.manager, JBC$_QEXISTS);
    if (is_winding_down(queue)) return retry_later(queue);
    if (queue.state != RunState::stopped) return {.reply = {.status = JBC$_QUENOTMOD}};
    return configure_stopped(state, request, queue, start);
}

Answer alter_queue(State& state, const Request& request) {
    // Control access is enough for the queue's security, and is no use for anything else.
    const bool is_about_security =
        request.body.items.size() > 1 && std::ranges::all_of(request.body.items, [](const wire::JobItem& item) {
            return item.code == SJC$_QUEUE || is_security_item(item);
        });
    const bool controls = is_about_security && may_control(request.user(), named_queue(state, request));
    Queue queue = controls ? named_queue(state, request) : managed_queue(state, request);
    apply_queue_items(state, request, queue);
    state.put_queue(std::move(queue));
    return {};
}

Answer delete_queue(State& state, const Request& request) {
    const Queue& queue = managed_queue(state, request);
    if (is_winding_down(queue)) return retry_later(queue);
    require(queue.state == RunState::stopped, JBC$_QUENOTSTOP);
    require(!is_fed_by_name(state, queue.id) && !has_jobs_elsewhere(state, queue), JBC$_REFERENCED);
    remove_queue(state, queue.id);
    return {};
}

Answer start_queue(State& state, const Request& request) {
    const Queue& queue = managed_queue(state, request);
    if (is_winding_down(queue)) return retry_later(queue);
    if (queue.state == RunState::stopped) return configure_stopped(state, request, queue, true);
    require(queue.state != RunState::starting, JBC$_INCOMPLETE);
    require(queue.is_paused() || queue.stop_pending, JBC$_STARTED);
    continue_running(state, request, queue);
    return {};
}

Answer pause_queue(State& state, const Request& request) {
    const Queue& queue = managed_queue(state, request);
    require(queue.state != RunState::starting, JBC$_INCOMPLETE);
    pause(state, queue.id);
    return {};
}

Answer stop_queue(State& state, const Request& request) {
    const Queue& queue = managed_queue(state, request);
    deactivate_autostart(state, queue);
    stop_after_jobs(state, queue.id);
    return {};
}

Answer reset_queue(State& state, const Request& request) {
    const Queue& queue = managed_queue(state, request);
    deactivate_autostart(state, queue);
    reset(state, queue.id);
    // A symbiont may itself be the caller, so only batch processes are waited for.
    return queue.is_batch() && queue.state == RunState::resetting ? when_settled(queue) : Answer{};
}

Answer assign_queue(State& state, const Request& request) {
    Queue queue = managed_queue(state, request);
    require(!queue.is_batch() && !queue.is_generic && queue.autostart_on.empty(), JBC$_INCQUETYP);
    const Queue& target = matching_queue(state, request.text(SJC$_DESTINATION_QUEUE), queue);
    require(may_manage(request.user(), target), JBC$_NOPRIV);
    require(target.executes() && target.id != queue.id, JBC$_INCDSTQUE);
    if (is_winding_down(queue)) return retry_later(queue);
    require(queue.state == RunState::stopped, JBC$_QUENOTSTOP);
    require(!is_fed_by_name(state, queue.id), JBC$_REFERENCED);
    queue.assigned_to = target.id;
    state.put_queue(std::move(queue));
    return {};
}

Answer deassign_queue(State& state, const Request& request) {
    Queue queue = managed_queue(state, request);
    require(queue.assigned_to != 0, JBC$_NOTASSIGN);
    queue.assigned_to = 0;
    state.put_queue(queue);
    state.change_state(queue.id, RunState::stopped, QueueReason::requested);
    return {};
}

Answer merge_queue(State& state, const Request& request) {
    const Queue& source = managed_queue(state, request);
    const Queue& target = open_destination(state, request, source);
    require(may_manage(request.user(), target), JBC$_NOPRIV);
    require(target.id != source.id, JBC$_INCDSTQUE);
    bool moved_all = true;
    for (const EntryNumber entry : state.jobs_in(source.id).all_entries()) {
        const Job& job = state.job(entry);
        if (job.state == JobState::executing || job.state == JobState::open) continue;
        if (may_submit(job.owner->user, target)) {
            state.edit_job(entry, [&](Job& moved) { moved.queue = moved.home_queue = target.id; });
        } else {
            moved_all = false;
        }
    }
    return {.reply = {.status = moved_all ? Status{JBC$_NORMAL} : Status{JBC$_NOTALLREQUE}}};
}

}  // namespace vms::jobctl
