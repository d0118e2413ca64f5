#include "queues/rules/scheduler.h"

#include <quidef.h>
#include <smbmsgdef.h>

#include "queues/model/access.h"
#include "queues/model/nodes.h"
#include "queues/rules/job_lifecycle.h"

namespace vms::jobctl {
namespace {

std::uint32_t executing_in(const State& state, const Queue& queue) {
    return state.jobs_in(queue.id).count(JobState::executing);
}

bool is_out_of_reach(const State& state, const Queue& queue) {
    return state.policy.is_cluster && (!is_available(state, state.managers.at(queue.manager)) ||
                                       (queue.executes() && state.silent_nodes.contains(queue.host())));
}

/// Why the queue can start no job at all just now.
std::uint32_t obstacles_of(const State& state, const Queue& queue) {
    const bool device_is_ready = queue.stream.is_open && (queue.stream.device_status & SMBMSG$M_UNAVAILABLE) == 0;
    if (queue.state != RunState::running || queue.stop_pending || (queue.has_symbiont() && !device_is_ready) ||
        is_out_of_reach(state, queue)) {
        return QUI$M_PEND_QUEUE_STATE;
    }
    return queue.executes() && executing_in(state, queue) >= queue.capacity() ? QUI$M_PEND_QUEUE_BUSY : 0;
}

Offer offer_of(const State& state, const Queue& queue) {
    Offer offer{queue.is_batch(), queue.is_closed,       false,    queue.protection,
                queue.owner_uic,  queue.characteristics, queue.acl};
    if (queue.is_batch()) return offer;
    offer.lacks_lowercase = queue.stream.is_open && (queue.stream.device_status & SMBMSG$M_LOWERCASE) == 0;
    offer.size_minimum = queue.size_minimum;
    offer.size_maximum = queue.size_maximum;
    offer.form_default = queue.form_default;
    offer.stock = state.forms.at(queue.mounted_form).stock;
    offer.forms_revision = state.forms.revision();
    return offer;
}

/// Why this job and this execution queue do not suit each other. It must depend on the job and the offer alone.
std::uint32_t mismatches(const State& state, const Job& job, const Queue& queue, const Offer& offer) {
    std::uint32_t reasons = 0;
    const auto add_if = [&](bool condition, std::uint32_t reason) { reasons |= condition ? reason : 0; };
    for (std::size_t word = 0; word < job.characteristics.size(); ++word) {
        add_if((job.characteristics[word] & ~offer.characteristics[word]) != 0, QUI$M_PEND_CHAR_MISMATCH);
    }
    add_if(!may_submit(job.owner->user, queue), QUI$M_PEND_NO_ACCESS);
    add_if(offer.is_closed && queue.id != job.queue, QUI$M_PEND_QUEUE_STATE);
    if (offer.is_batch) return reasons;
    add_if(offer.size_maximum != 0 && job.blocks() > offer.size_maximum, QUI$M_PEND_JOB_SIZE_MAX);
    add_if(job.blocks() < offer.size_minimum, QUI$M_PEND_JOB_SIZE_MIN);
    add_if(job.needs_lowercase && offer.lacks_lowercase, QUI$M_PEND_LOWERCASE_MISMATCH);
    add_if(form_for(state, job, queue).stock != offer.stock, QUI$M_PEND_STOCK_MISMATCH);
    return reasons;
}

bool feeds(const Queue& source, const Queue& target) {
    if (!target.executes()) return false;
    if (!source.is_generic) return source.assigned_to == target.id;
    if (!source.processor.empty() && source.processor != target.processor) return false;
    if (!source.targets.empty()) return std::ranges::count(source.targets, target.id) != 0;
    // A printer queue becomes a terminal queue when its symbiont says so, and must stay a target.
    const auto family = [](QueueKind kind) { return kind == QueueKind::terminal ? QueueKind::printer : kind; };
    const bool kind_suits = source.kind == target.kind || source.kind == family(target.kind) ||
                            (source.kind == QueueKind::terminal && target.was_terminal) ||
                            (!source.processor.empty() && !target.is_batch());
    return target.generic_selection && target.manager == source.manager && kind_suits;
}

/// The execution queues in which the jobs of `source` can run, in order of preference.
std::vector<const Queue*> targets_of(const State& state, const Queue& source) {
    if (source.executes()) return {&source};
    std::vector<const Queue*> targets;
    const auto consider = [&](QueueId id) {
        if (feeds(source, state.queue(id))) targets.push_back(&state.queue(id));
    };
    if (!source.is_generic) {
        consider(source.assigned_to);
    } else if (!source.targets.empty()) {
        std::ranges::for_each(source.targets, consider);
    } else {
        for (const auto& [name, id] : state.queues().by_name()) consider(id);
    }
    return targets;
}

struct Start {
    Place place;
    QueueId target = 0;
};

std::optional<Start> next_start(const State& state, const Queue& source) {
    const QueueJobs& jobs = state.jobs_in(source.id);
    if (jobs.count(JobState::pending) == 0 || obstacles_of(state, source) != 0) return std::nullopt;
    std::vector<const Queue*> targets = targets_of(state, source);
    std::erase_if(targets, [&](const Queue* target) { return obstacles_of(state, *target) != 0; });
    // The least loaded for its job limit comes first.
    std::ranges::stable_sort(targets, [&](const Queue* left, const Queue* right) {
        return std::uint64_t{executing_in(state, *left)} * right->capacity() <
               std::uint64_t{executing_in(state, *right)} * left->capacity();
    });
    std::optional<Start> best;
    for (const Queue* target : targets) {
        const Offer offer = offer_of(state, *target);
        const std::optional<Place> place = jobs.searches[target->id].first_suitable(
            jobs.places, offer,
            [&](EntryNumber entry) { return mismatches(state, state.job(entry), *target, offer) == 0; });
        if (place && (!best || *place < best->place)) best = {*place, target->id};
    }
    return best;
}

/// The queues that have changed, and those that compete with them for the same execution queues.
std::set<QueueId> sources_to_consider(const State& state, const std::set<QueueId>& changed) {
    std::set<QueueId> sources = changed;
    for (const QueueId feeder : state.feeders()) {
        if (state.jobs_in(feeder).count(JobState::pending) == 0) continue;
        const auto is_fed = [&](QueueId id) { return feeds(state.queue(feeder), state.queue(id)); };
        if (std::ranges::any_of(changed, is_fed)) sources.insert(feeder);
    }
    return sources;
}

}  // namespace

const Form& form_for(const State& state, const Job& job, const Queue& queue) {
    return state.forms.at(job.form.value_or(queue.form_default));
}

void schedule(State& state) {
    if (!state.starts_jobs) return;
    for (std::set<QueueId> changed; !(changed = state.take_unscheduled()).empty();) {
        for (std::set<QueueId> sources = sources_to_consider(state, changed); !sources.empty();) {
            std::optional<Start> best;
            std::erase_if(sources, [&](QueueId source) {
                const std::optional<Start> start = next_start(state, state.queue(source));
                if (start && (!best || start->place < best->place)) best = start;
                return !start;
            });
            if (!best) break;
            // The clock may have been set back since a timed job was released.
            if (state.job(best->place.entry).after > state.now) {
                state.edit_job(best->place.entry,
                               [&](Job& job) { state.change_state(job, JobState::timed, JobReason::clock_set_back); });
            } else {
                start_job(state, best->place.entry, best->target);
            }
        }
    }
}

void advance_time(State& state, Instant now) {
    state.now = now;
    for (auto due = state.next_deadline(); due && due->first <= now; due = state.next_deadline()) {
        if (state.job(due->second).state == JobState::retained) {
            state.erase_job(due->second);
        } else {
            state.edit_job(due->second,
                           [&](Job& job) { state.change_state(job, JobState::pending, JobReason::time_reached); });
        }
    }
    schedule(state);
}

std::uint32_t pending_reasons(const State& state, const Job& job) {
    if (job.state != JobState::pending) return 0;
    const Queue& source = state.queue(job.queue);
    const std::vector<const Queue*> targets = targets_of(state, source);
    std::uint32_t reasons = targets.empty() ? QUI$M_PEND_QUEUE_STATE : obstacles_of(state, source);
    for (const Queue* target : targets) {
        reasons |= obstacles_of(state, *target) | mismatches(state, job, *target, offer_of(state, *target));
    }
    return reasons;
}

}  // namespace vms::jobctl
