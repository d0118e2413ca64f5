#include "queues/queries/selection.h"

#include <jbcmsgdef.h>
#include <quidef.h>

#include "base/text/text.h"
#include "queues/model/access.h"
#include "queues/requests/lookups.h"

namespace vms::jobctl {
namespace {

using Objects = std::vector<std::uint32_t>;

constexpr std::array<std::uint32_t, 5> flag_of_state{QUI$M_SEARCH_EXECUTING_JOBS, QUI$M_SEARCH_PENDING_JOBS,
                                                     QUI$M_SEARCH_TIMED_RELEASE_JOBS, QUI$M_SEARCH_HOLDING_JOBS,
                                                     QUI$M_SEARCH_RETAINED_JOBS};
constexpr std::uint32_t state_flags =
    flag_of_state[0] | flag_of_state[1] | flag_of_state[2] | flag_of_state[3] | flag_of_state[4];

bool is_served(const State& state, QueueId queue) { return state.managers.at(state.queue(queue).manager).is_running; }

template <typename Record>
Objects select_named(const Catalog<Record>& catalog, const wire::Selection& selection, Status bad_name) {
    const std::string& pattern = selection.name;
    require(std::ranges::all_of(pattern, [](char c) { return is_name_character(c) || c == '*' || c == '%'; }),
            bad_name);
    Objects found;
    const auto add = [&](std::uint32_t id) {
        if (selection.number.value_or(id) == id) found.push_back(id);
    };
    if (pattern.empty() || has_wildcard(pattern)) {
        for (const auto& [name, id] : catalog.by_name()) {
            if (pattern.empty() || matches_wildcard(pattern, name)) add(id);
        }
    } else if (const Record* record = catalog.find(pattern)) {
        add(record->id);
    }
    return found;
}

Objects select_queues(const State& state, const wire::Selection& selection) {
    Objects found = select_named(state.queues(), selection, JBC$_INVQUENAM);
    if (!found.empty() && !has_wildcard(selection.name)) require_running_manager(state, state.queue(found.front()));
    std::erase_if(found, [&](QueueId id) { return !is_served(state, id); });
    return found;
}

Objects select_entries(const State& state, const wire::User& reader, const wire::Selection& selection) {
    if (selection.number) {
        const Job* job = state.find_job(*selection.number);
        if (job == nullptr) return {};
        require_running_manager(state, state.queue(job->queue));
        return {job->entry};
    }
    Objects found;
    for (const auto& [entry, job] : state.jobs()) {
        const bool is_own = job.owner->user.uid == reader.uid;
        if (selection.username.empty() ? !is_own : !matches_wildcard(selection.username, job.owner->user.name))
            continue;
        if (!selection.job_name.empty() && !matches_wildcard(selection.job_name, job.name)) continue;
        // Matching a job that the reader may not see would give its user and name away.
        if (is_served(state, job.queue) && (is_own || may_read_job(reader, state.queue(job.queue), job))) {
            found.push_back(entry);
        }
    }
    std::ranges::sort(found);
    return found;
}

Objects select_files(const Job* job) {
    Objects found(job != nullptr ? job->files.size() : 0);
    for (std::uint32_t index = 0; index < found.size(); ++index) found[index] = index;
    return found;
}

Objects select_this_job(const Job* job, std::uint16_t function) {
    if (job == nullptr) fail(JBC$_NOSUCHJOB);
    if (function == QUI$_DISPLAY_QUEUE) return {job->queue};
    return {function == QUI$_DISPLAY_FILE ? job->progress.file : job->entry};
}

}  // namespace

std::vector<std::uint32_t> select_objects(const State& state, const wire::User& reader, EntryNumber own_job,
                                          const wire::Selection& selection) {
    if (selection.this_job) return select_this_job(state.find_job(own_job), selection.function);
    switch (selection.function) {
        case QUI$_DISPLAY_CHARACTERISTIC: return select_named(state.characteristics, selection, JBC$_INVCHANAM);
        case QUI$_DISPLAY_FORM: return select_named(state.forms, selection, JBC$_INVFORNAM);
        case QUI$_DISPLAY_MANAGER: return select_named(state.managers, selection, JBC$_INVQMANNAM);
        case QUI$_DISPLAY_QUEUE:
        case QUI$_TRANSLATE_QUEUE: return select_queues(state, selection);
        case QUI$_DISPLAY_ENTRY: return select_entries(state, reader, selection);
        case QUI$_DISPLAY_FILE: return select_files(state.find_job(selection.parent));
        case QUI$_DISPLAY_JOB:
            return state.queues().find(selection.parent) != nullptr ? state.jobs_in(selection.parent).all_entries()
                                                                    : Objects();
        default: fail(JBC$_INVFUNCOD);
    }
}

bool kind_matches(const Queue& queue, std::uint32_t flags) {
    constexpr std::array<std::uint32_t, 4> flags_of_kind{
        QUI$M_SEARCH_BATCH, QUI$M_SEARCH_PRINTER | QUI$M_SEARCH_SYMBIONT, QUI$M_SEARCH_TERMINAL | QUI$M_SEARCH_SYMBIONT,
        QUI$M_SEARCH_SERVER | QUI$M_SEARCH_SYMBIONT};
    constexpr std::uint32_t kind_flags =
        flags_of_kind[0] | flags_of_kind[1] | flags_of_kind[2] | flags_of_kind[3] | QUI$M_SEARCH_GENERIC;
    const std::uint32_t own =
        flags_of_kind.at(static_cast<std::size_t>(queue.kind)) | (queue.is_generic ? QUI$M_SEARCH_GENERIC : 0);
    return (flags & kind_flags) == 0 || (flags & own) != 0;
}

bool state_matches(JobState state, std::uint32_t flags) {
    return (flags & state_flags) == 0 || (flags & flag_of_state.at(static_cast<std::size_t>(state))) != 0;
}

bool holds_matching_job(const QueueJobs& jobs, std::uint32_t flags) {
    for (std::size_t state = 0; state < flag_of_state.size(); ++state) {
        if ((flags & flag_of_state[state]) != 0 && jobs.counts[state] != 0) return true;
    }
    return (flags & state_flags) == 0;
}

}  // namespace vms::jobctl
