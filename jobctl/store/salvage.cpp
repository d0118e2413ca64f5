#include "store/salvage.h"

#include <fmt/format.h>

#include <algorithm>

#include "base/text/text.h"
#include "store/stored_state.h"

namespace vms::jobctl {
namespace {

/// A stand-in keeps what refers to it, and a stock of its own keeps jobs from printing on the wrong paper.
void supply_form(State& state, std::uint32_t id, std::vector<std::string>& losses) {
    if (state.forms.find(id) != nullptr) return;
    const std::string name = id == default_form ? "DEFAULT" : fmt::format("LOST_{}", id);
    state.forms.put({.id = id, .name = name, .description = name, .stock = name});
    losses.push_back(fmt::format("Form {} was lost, and is now {} with the usual settings.", id, name));
}

void supply_queue(State& state, QueueId id, QueueKind kind, std::vector<std::string>& losses) {
    if (state.queues().find(id) != nullptr) return;
    const std::string name = fmt::format("LOST_{}", id);
    state.put_queue({.id = id, .name = name, .kind = kind, .is_closed = true});
    losses.push_back(fmt::format("A queue was lost. What it held is in the stopped queue {}.", name));
}

void add_salvaged_job(State& state, const RecordChange& record, std::vector<std::string>& losses) {
    const auto job = decode_record<Job>(*record.body);
    // A job does not say what kind it is. Print jobs are restartable by default, and seldom print procedures.
    const std::string path = job.files.empty() ? "" : to_upper(job.files.front().file.path);
    const QueueKind kind =
        !job.restartable || path.find(".COM") != std::string::npos ? QueueKind::batch : QueueKind::printer;
    for (const QueueId id : {job.queue, job.home_queue, job.abort ? job.abort->destination : 0}) {
        if (id != 0) supply_queue(state, id, kind, losses);
    }
    // The controller then puts the job back.
    if (job.state == JobState::executing && state.queue(job.queue).has_symbiont() &&
        state.queue(job.queue).state == RunState::stopped)
        state.change_state(job.queue, RunState::stopping, QueueReason::restored);
    if (job.form) supply_form(state, *job.form, losses);
    load_record(state, record.kind, *record.body);
}

void mend_queues(State& state, std::vector<std::string>& losses) {
    const auto is_lost = [&](QueueId id) { return state.queues().find(id) == nullptr; };
    for (const auto& [id, queue] : state.queues().by_id()) {
        std::vector<QueueId> fed = queue.targets;
        if (queue.assigned_to != 0) fed.push_back(queue.assigned_to);
        for (const QueueId target : fed) {
            if (is_lost(target)) supply_queue(state, target, queue.kind, losses);
        }
        for (const std::uint32_t form : {default_form, queue.form_default, queue.mounted_form})
            supply_form(state, form, losses);
    }
}

}  // namespace

std::vector<RecordChange> consistent_records(const std::vector<RecordChange>& records,
                                             std::vector<std::string>& losses) {
    State found({});
    const auto supply_manager = [&](std::uint32_t id) {
        if (found.managers.find(id) != nullptr) return;
        found.managers.put({id, id == default_manager ? default_manager_name : fmt::format("LOST_{}", id)});
    };
    for (const RecordChange& record : records) {
        try {
            if (record.kind == RecordKind::queue) supply_manager(decode_record<Queue>(*record.body).manager);
            if (record.kind == RecordKind::job) {
                add_salvaged_job(found, record, losses);
            } else if (is_in_model(record.kind)) {
                load_record(found, record.kind, *record.body);
            }
        } catch (const DamagedStore& damage) {
            losses.push_back(fmt::format("A record is left out: {}.", damage.what()));
        }
    }
    if (found.queues().by_id().empty()) return {};
    supply_manager(default_manager);
    mend_queues(found, losses);

    // In a new model every record counts as changed.
    State whole({});
    Master& master = whole.edit_master() = found.master();
    for (const auto& [id, each] : found.managers.by_id()) whole.managers.put(each);
    for (const auto& [id, each] : found.forms.by_id()) whole.forms.put(each);
    for (const auto& [id, each] : found.characteristics.by_id()) whole.characteristics.put(each);
    for (const auto& [id, each] : found.queues().by_id()) {
        whole.put_queue(each);
        master.last_queue = std::max(master.last_queue, id);
    }
    for (const auto& [entry, job] : found.jobs()) {
        master.last_entry = std::max(master.last_entry, entry);
        master.last_sequence = std::max(master.last_sequence, job.sequence);
        if (job.files_in_groups == 0) {
            whole.put_job(job);
        } else {
            losses.push_back(
                fmt::format("Entry {}, {}, has lost some of its files, and is left out.", entry, job.name));
        }
    }
    return changed_records(whole);
}

}  // namespace vms::jobctl
