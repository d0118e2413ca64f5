#include "store/stored_state.h"

#include <algorithm>
#include <map>
#include <span>

namespace vms::jobctl {
namespace {

template <typename Record>
RecordChange change_for(RecordKind kind, std::uint32_t id, const Record* record) {
    return {kind, id, record != nullptr ? std::optional(wire::encode(*record)) : std::nullopt};
}

/// A change to what is not stored, such as a stream's state, costs no commit.
template <typename Record>
void add_change(std::vector<RecordChange>& changes, RecordKind kind, std::uint32_t id,
                const std::optional<Record>& earlier, const Record* now) {
    RecordChange change = change_for(kind, id, now);
    const bool is_same = earlier && now != nullptr ? change.body == wire::encode(*earlier) : !earlier && now == nullptr;
    if (!is_same) changes.push_back(std::move(change));
}

template <typename Record>
void add_changes(std::vector<RecordChange>& changes, RecordKind kind, const Catalog<Record>& catalog) {
    for (const auto& [id, earlier] : catalog.changed()) add_change(changes, kind, id, earlier, catalog.find(id));
}

/// Some of the files that a job's own record does not hold. A change to a job of many files then writes little.
struct FileGroup {
    EntryNumber entry = 0;
    std::uint32_t first = 0;
    std::vector<JobFile> files;
    VMS_FIELDS(entry, first, files)
};

std::map<std::uint32_t, std::span<const JobFile>> file_groups_of(const Job* job) {
    std::map<std::uint32_t, std::span<const JobFile>> groups;
    if (job == nullptr) return groups;
    for (std::size_t first = job->files_in_record; first < job->files.size(); first += files_in_group) {
        groups[first] = std::span(job->files).subspan(first, std::min(files_in_group, job->files.size() - first));
    }
    return groups;
}

std::optional<Job> without_file_groups(const Job* job) {
    if (job == nullptr) return std::nullopt;
    Job rest = *job;
    rest.files.resize(std::min<std::size_t>(rest.files.size(), rest.files_in_record));
    rest.files_in_groups = job->files.size() - rest.files.size();
    return rest;
}

void add_job_changes(std::vector<RecordChange>& changes, EntryNumber entry, const std::optional<Job>& earlier,
                     const Job* now) {
    const Job* before = earlier ? &*earlier : nullptr;
    auto old_groups = file_groups_of(before);
    const auto new_groups = file_groups_of(now);
    if (old_groups.empty() && new_groups.empty()) return add_change(changes, RecordKind::job, entry, earlier, now);
    const std::optional<Job> rest = without_file_groups(now);
    add_change(changes, RecordKind::job, entry, without_file_groups(before), rest ? &*rest : nullptr);
    const auto id_of = [&](std::uint32_t first) { return std::uint64_t{entry} << 16U | first; };
    for (const auto& [first, files] : new_groups) {
        const auto old = old_groups.extract(first);
        if (old && std::ranges::equal(old.mapped(), files)) continue;
        changes.push_back(
            {RecordKind::job_files, id_of(first), wire::encode(FileGroup{entry, first, {files.begin(), files.end()}})});
    }
    for (const auto& [first, files] : old_groups) changes.push_back({RecordKind::job_files, id_of(first)});
}

void load_file_group(State& state, const FileGroup& group) {
    const Job* owner = state.find_job(group.entry);
    check_reference(owner != nullptr && owner->files.size() == group.first &&
                    group.files.size() <= owner->files_in_groups);
    state.edit_job(group.entry, [&](Job& job) {
        job.files.insert(job.files.end(), group.files.begin(), group.files.end());
        job.files_in_groups -= group.files.size();
    });
}

}  // namespace

void check_reference(bool is_present) {
    if (!is_present) throw DamagedStore("the queue database is damaged: a record refers to one that is missing");
}

void load_record(State& state, RecordKind kind, std::string_view body) {
    switch (kind) {
        case RecordKind::manager: state.managers.put(decode_record<Manager>(body)); break;
        case RecordKind::form: state.forms.put(decode_record<Form>(body)); break;
        case RecordKind::characteristic: state.characteristics.put(decode_record<Characteristic>(body)); break;
        case RecordKind::node: state.nodes.put(decode_record<Node>(body)); break;
        case RecordKind::master: state.edit_master() = decode_record<Master>(body); break;
        case RecordKind::queue: {
            auto queue = decode_record<Queue>(body);
            check_reference(state.managers.find(queue.manager) != nullptr);
            state.put_queue(std::move(queue));
            break;
        }
        case RecordKind::job: {
            auto job = decode_record<Job>(body);
            check_reference(state.queues().find(job.queue) != nullptr &&
                            state.queues().find(job.home_queue) != nullptr);
            job.files_in_record = std::max(files_in_group, job.files.size());
            state.put_job(std::move(job));
            break;
        }
        case RecordKind::job_files: load_file_group(state, decode_record<FileGroup>(body)); break;
        default: throw StoreError("the queue database has a kind of record that this release does not know");
    }
    state.keep_changes();
}

void check_all_loaded(const State& state) {
    for (const auto& [entry, job] : state.jobs()) check_reference(job.files_in_groups == 0);
}

std::vector<RecordChange> changed_records(const State& state) {
    std::vector<RecordChange> changes;
    add_changes(changes, RecordKind::manager, state.managers);
    add_changes(changes, RecordKind::node, state.nodes);
    add_changes(changes, RecordKind::form, state.forms);
    add_changes(changes, RecordKind::characteristic, state.characteristics);
    add_changes(changes, RecordKind::queue, state.queues());
    for (const auto& [entry, earlier] : state.changed_jobs()) {
        add_job_changes(changes, entry, earlier, state.find_job(entry));
    }
    if (state.master_changed()) changes.push_back(change_for(RecordKind::master, 0, &state.master()));
    return changes;
}

}  // namespace vms::jobctl
