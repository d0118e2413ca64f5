#include "store/backup.h"

#include <fcntl.h>
#include <unistd.h>

#include <filesystem>

#include "base/linux/io.h"
#include "store/database_files.h"
#include "store/stored_state.h"

namespace vms::jobctl {
namespace {

namespace fs = std::filesystem;

/// A database that is being made, and that disappears unless it is put in its place.
class Draft {
public:
    explicit Draft(std::string target) : target_(std::move(target)), path_(target_ + ".XXXXXX") {
        check_call(UniqueFd(mkostemp(path_.data(), O_CLOEXEC)).is_open(), target_);
    }
    Draft(const Draft&) = delete;
    Draft& operator=(const Draft&) = delete;
    ~Draft() {
        for (const char* suffix : {"", "-wal", "-shm"}) unlink((path_ + suffix).c_str());
    }

    [[nodiscard]] const std::string& path() const { return path_; }

    /// Reads every record, and stores what `change` changes. What concerns running callers is dropped.
    void revise(const std::function<void(State&)>& change) const {
        SqliteStore store(path_);
        State state({});
        std::vector<RecordChange> dropped;
        store.load([&](RecordKind kind, std::uint64_t id, std::string_view body) {
            const bool is_passing =
                kind == RecordKind::receipt || kind == RecordKind::ending || kind == RecordKind::outbox_entry;
            is_passing ? dropped.push_back({kind, id}) : load_record(state, kind, body);
        });
        // The outcomes of the jobs that were running will be unknown, as after a crash of the machine.
        state.edit_master().boot_id.clear();
        change(state);
        store.commit(dropped);
        store.commit(changed_records(state));
    }

    void put_in_place() const {
        check_call(access((path_ + "-wal").c_str(), F_OK) != 0, target_);
        check_call(rename(path_.c_str(), target_.c_str()) == 0, target_);
        sync_directory_of(target_);
    }

private:
    std::string target_;
    std::string path_;
};

void stop_for_restore(State& state, QueueId id) {
    Queue& queue = state.edit_queue(id);
    // One that was printing stops once the controller has put its job back.
    const bool was_printing = queue.has_symbiont() && state.jobs_in(id).count(JobState::executing) != 0;
    state.change_state(id, was_printing ? RunState::stopping : RunState::stopped, QueueReason::restored);
    queue.stop_pending = false;
}

std::vector<std::string> stop_busy_queues(State& state) {
    std::set<QueueId> busy;
    for (const auto& [entry, job] : state.jobs()) {
        if (job.state <= JobState::timed) busy.insert(job.home_queue);
    }
    std::vector<std::string> names;
    for (const QueueId id : busy) {
        Queue& queue = state.edit_queue(id);
        if (queue.state == RunState::stopped && !queue.autostart_active) continue;
        names.push_back(queue.name);
        queue.autostart_active = false;
        stop_for_restore(state, id);
    }
    return names;
}

std::string plain_target(const std::string& path) {
    std::error_code ignored;
    if (fs::exists(path, ignored) && !fs::is_regular_file(path, ignored))
        throw StoreError(path + " is not a plain file");
    return fs::absolute(path);
}

/// It may be damaged, so it is kept as it is, with its journal.
std::string set_aside(const std::string& database) {
    const std::string kept = database + ".replaced-" + std::to_string(Instant::now().ticks);
    const bool exists = link(database.c_str(), kept.c_str()) == 0;
    check_call(exists || errno == ENOENT, database);
    check_call(rename((database + "-wal").c_str(), (kept + "-wal").c_str()) == 0 || errno == ENOENT, database);
    unlink((database + "-shm").c_str());
    return exists ? kept : "";
}

}  // namespace

void back_up(const Instance& instance, const std::string& path) {
    const std::string database = DatabaseFiles::path_for(instance);
    check_call(access(database.c_str(), R_OK) == 0, database);
    std::error_code ignored;
    for (const char* suffix : {"", "-wal", "-shm"}) {
        if (fs::equivalent(path, database + suffix, ignored)) throw StoreError(path + " is the database itself");
    }
    const Draft draft(plain_target(path));
    SqliteStore(database).copy_to(draft.path());
    draft.revise([](State&) {});
    draft.put_in_place();
}

void write_backup(const std::vector<RecordChange>& records, const std::string& path) {
    const Draft draft(plain_target(path));
    unlink(draft.path().c_str());
    {
        SqliteStore store(draft.path());
        store.load([](RecordKind, std::uint64_t, std::string_view) {});
        store.commit(records);
    }
    draft.revise([](State& state) {
        for (const auto& [id, queue] : state.queues().by_id()) {
            if (queue.executes() && !queue.host().empty()) stop_for_restore(state, id);
        }
    });
    draft.put_in_place();
}

Restored restore(const Instance& instance, const std::string& path) {
    const std::string database = DatabaseFiles::path_for(instance);
    const Draft draft(database);
    Restored restored;
    try {
        fs::copy_file(path, draft.path(), fs::copy_options::overwrite_existing);
        fs::permissions(draft.path(), fs::perms::owner_read | fs::perms::owner_write);
        draft.revise([&](State& state) { restored = {state.jobs().size(), stop_busy_queues(state)}; });
    } catch (const fs::filesystem_error& error) {
        throw StoreError(path + ": " + error.code().message());
    } catch (const StoreError& error) {
        std::string message = error.what();
        throw StoreError(message.starts_with(draft.path()) ? message.replace(0, draft.path().size(), path) : message);
    }
    restored.replaced = set_aside(database);
    draft.put_in_place();
    return restored;
}

}  // namespace vms::jobctl
