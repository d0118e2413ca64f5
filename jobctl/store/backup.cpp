#include "store/backup.h"

#include <fcntl.h>
#include <fmt/format.h>
#include <unistd.h>

#include <filesystem>

#include "base/linux/io.h"
#include "store/database_files.h"
#include "store/journal.h"
#include "store/salvage.h"
#include "store/stored_state.h"

namespace vms::jobctl {
namespace {

namespace fs = std::filesystem;

void remove_companions(const std::string& database) {
    for (const char* suffix : SqliteStore::companions) unlink((database + suffix).c_str());
}

/// A database that is being made, and that disappears unless it is put in its place.
class Draft {
public:
    explicit Draft(std::string target) : target_(std::move(target)), path_(target_ + ".XXXXXX") {
        check_call(UniqueFd(mkostemp(path_.data(), O_CLOEXEC)).is_open(), target_);
    }
    Draft(const Draft&) = delete;
    Draft& operator=(const Draft&) = delete;
    ~Draft() {
        unlink(path_.c_str());
        remove_companions(path_);
    }

    [[nodiscard]] const std::string& path() const { return path_; }

    /// Errors name the file that the user knows.
    void calling_it(const std::string& name, const std::function<void()>& work) const {
        try {
            work();
        } catch (const fs::filesystem_error& error) {
            throw StoreError(name + ": " + error.code().message());
        } catch (const StoreError& error) {
            std::string message = error.what();
            throw StoreError(message.starts_with(path_) ? message.replace(0, path_.size(), name) : message);
        }
    }

    void copy_from(const std::string& database, std::initializer_list<const char*> suffixes) const {
        for (const std::string suffix : suffixes) {
            if (!suffix.empty() && !fs::exists(database + suffix)) continue;
            fs::copy_file(database + suffix, path_ + suffix, fs::copy_options::overwrite_existing);
            fs::permissions(path_ + suffix, fs::perms::owner_read | fs::perms::owner_write);
        }
    }

    void fill_with(const std::vector<RecordChange>& records) const {
        unlink(path_.c_str());
        SqliteStore store(path_);
        store.load([](RecordKind, std::uint64_t, std::string_view) {});
        store.commit(records);
    }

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
        check_all_loaded(state);
        // The outcomes of the jobs that were running will be unknown, as after a crash of the machine.
        state.edit_master().boot_id.clear();
        change(state);
        store.commit(dropped);
        store.commit(changed_records(state));
    }

    void put_in_place() const {
        check_call(access((path_ + "-wal").c_str(), F_OK) != 0, target_);
        // Another database's journal must never meet this one. Its count stays meanwhile, and so shows what is gone.
        unlink((target_ + "-wal").c_str());
        sync_directory_of(target_);
        check_call(rename(path_.c_str(), target_.c_str()) == 0, target_);
        remove_companions(target_);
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
    bool exists = false;
    for (const char* suffix : {"", "-wal", CommitCount::suffix}) {
        const bool is_kept = link((database + suffix).c_str(), (kept + suffix).c_str()) == 0;
        check_call(is_kept || errno == ENOENT, database + suffix);
        exists |= is_kept;
    }
    // An empty file stands for a missing one, so that what is kept has the name that is given.
    if (exists && !fs::exists(kept))
        std::ignore = UniqueFd(open(kept.c_str(), O_CREAT | O_WRONLY | O_CLOEXEC, S_IRUSR | S_IWUSR));
    return exists ? kept : "";
}

/// The first page only says where the records are, which is the same in every database.
void replace_first_page(const std::string& database) {
    constexpr std::size_t page_count_at = 28;
    const Draft empty(database);
    empty.fill_with({});
    std::string page = read_file(empty.path()).value_or("");
    page.resize(SqliteStore::page_size);
    // Without a count, SQLite goes by the size of the file.
    page.replace(page_count_at, sizeof(std::uint32_t), sizeof(std::uint32_t), '\0');
    const UniqueFd file(open(database.c_str(), O_WRONLY | O_CLOEXEC));
    check_call(write_at(file.get(), 0, page), database);
}

SqliteStore::Remains remains_of(const std::string& database) {
    const auto read = [&](bool past_damage, bool with_new_first_page = false) {
        const Draft copy(database);
        if (fs::exists(database)) copy.copy_from(database, {""});
        if (past_damage) {
            const UniqueFd file(open(copy.path().c_str(), O_WRONLY | O_CLOEXEC));
            check_call(Journal(database).write_pages_to(file.get()), database);
        } else {
            copy.copy_from(database, {"-wal"});
        }
        if (with_new_first_page) replace_first_page(copy.path());
        return SqliteStore::read_remains(copy.path());
    };
    SqliteStore::Remains newest = read(true);
    if (newest.has_gap && newest.records.empty()) {
        newest = read(true, true);
        newest.has_gap |= newest.records.empty();
    }
    if (!newest.has_gap) return newest;
    SqliteStore::Remains older = read(false);
    return older.records.size() > newest.records.size() ? older : newest;
}

bool is_sound(const std::string& database) {
    try {
        const Draft copy(database);
        copy.copy_from(database, {"", "-wal", CommitCount::suffix});
        copy.revise([](State&) {});
        return true;
    } catch (const DamagedStore&) {
        return false;
    }
}

}  // namespace

void back_up(const Instance& instance, const std::string& path) {
    const std::string database = DatabaseFiles::path_for(instance);
    check_call(access(database.c_str(), R_OK) == 0, database);
    std::error_code ignored;
    for (const char* suffix : {"", "-wal", "-shm", CommitCount::suffix}) {
        if (fs::equivalent(path, database + suffix, ignored)) throw StoreError(path + " is the database itself");
    }
    const Draft draft(plain_target(path));
    draft.calling_it(path, [&] {
        SqliteStore(database).copy_to(draft.path());
        draft.revise([](State&) {});
    });
    draft.put_in_place();
}

void write_backup(const std::vector<RecordChange>& records, const std::string& path) {
    const Draft draft(plain_target(path));
    draft.calling_it(path, [&] {
        draft.fill_with(records);
        draft.revise([](State& state) {
            for (const auto& [id, queue] : state.queues().by_id()) {
                if (queue.executes() && !queue.host().empty()) stop_for_restore(state, id);
            }
        });
    });
    draft.put_in_place();
}

Restored restore(const Instance& instance, const std::string& path) {
    const std::string database = DatabaseFiles::path_for(instance);
    const Draft draft(database);
    Restored restored;
    draft.calling_it(path, [&] {
        draft.copy_from(path, {"", "-wal", CommitCount::suffix});
        draft.revise([&](State& state) { restored = {state.jobs().size(), stop_busy_queues(state)}; });
    });
    restored.replaced = set_aside(database);
    draft.put_in_place();
    return restored;
}

Salvaged salvage(const Instance& instance) {
    const std::string database = DatabaseFiles::path_for(instance);
    const std::uint64_t confirmed = CommitCount(database).read();
    const bool exists = fs::exists(database);
    check_call(exists || confirmed != 0 || access((database + "-wal").c_str(), F_OK) == 0, database);
    if (exists && is_sound(database)) throw StoreError(database + " is not damaged");
    const SqliteStore::Remains remains = remains_of(database);
    Salvaged salvaged;
    std::vector<std::string>& losses = salvaged.losses;
    if (remains.has_gap) losses.emplace_back("Part of the database cannot be read, so jobs and queues may be missing.");
    if (remains.bad_records != 0) losses.push_back(fmt::format("Damaged records left out: {}.", remains.bad_records));
    if (!remains.has_gap && remains.commits < confirmed) {
        losses.push_back(fmt::format("The last {} of {} commits are lost.", confirmed - remains.commits, confirmed));
    }
    const Draft draft(database);
    draft.calling_it(database, [&] {
        draft.fill_with(consistent_records(remains.records, losses));
        draft.revise([&](State& state) {
            salvaged.job_count = state.jobs().size();
            salvaged.stopped_queues = stop_busy_queues(state);
        });
    });
    salvaged.replaced = set_aside(database);
    draft.put_in_place();
    return salvaged;
}

}  // namespace vms::jobctl
