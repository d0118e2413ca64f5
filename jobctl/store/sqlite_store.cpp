#include "store/sqlite_store.h"

#include <fcntl.h>
#include <fmt/core.h>
#include <sqlite3.h>
#include <sys/stat.h>

#include <map>

#include "base/linux/io.h"
#include "base/linux/unique_fd.h"
#include "store/journal.h"
#include "store/record_key.h"

namespace vms::jobctl {
namespace {

constexpr std::int64_t application_id = 0x564D5351;  // "VMSQ"

}  // namespace

void check_call(bool succeeded, const std::string& path) {
    if (!succeeded) throw StoreError(path + ": " + error_text(errno));
}

void sync_directory_of(const std::string& path) {
    const std::string directory = path.substr(0, path.find_last_of('/') + 1) + '.';
    check_call(fsync(UniqueFd(open(directory.c_str(), O_RDONLY | O_CLOEXEC)).get()) == 0, path);
}

void SqliteStore::Closer::operator()(sqlite3* database) const { sqlite3_close(database); }

void SqliteStore::Closer::operator()(sqlite3_stmt* statement) const { sqlite3_finalize(statement); }

SqliteStore::SqliteStore(std::string path, std::nullptr_t /*unchecked*/) : path_(std::move(path)), confirmed_(path_) {}

SqliteStore::SqliteStore(std::string path) : SqliteStore(std::move(path), nullptr) {
    // Read first, since a controller may be committing.
    const std::uint64_t confirmed = confirmed_.read();
    struct stat file {};
    if (stat(path_.c_str(), &file) != 0) {
        check_call(errno == ENOENT, path_);
        if (confirmed != 0 || access((path_ + "-wal").c_str(), F_OK) == 0) throw DamagedStore(path_ + " is missing");
        create();
    } else if (file.st_size == 0) {
        throw DamagedStore(path_ + " is damaged: it is empty");
    }
    // Twice, since a journal that is being written can look damaged for a moment.
    const std::optional<std::size_t> frame = Journal(path_).damaged_frame();
    if (frame && frame == Journal(path_).damaged_frame()) {
        throw DamagedStore(fmt::format("{}-wal is damaged at frame {}, and has commits after that", path_, *frame + 1));
    }
    connect(path_);
    // Closing would write the journal into the file, which must wait until the records are known to be sound.
    sqlite3_db_config(database_.get(), SQLITE_DBCONFIG_NO_CKPT_ON_CLOSE, 1, nullptr);
    check_format();
    check_commits(confirmed);
    execute("PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA secure_delete = OFF");
    begin_ = prepare("BEGIN IMMEDIATE");
    commit_ = prepare("COMMIT");
    put_ = prepare("INSERT OR REPLACE INTO records (key, body, checksum) VALUES (?, ?, ?)");
    erase_ = prepare("DELETE FROM records WHERE key = ?");
}

SqliteStore::~SqliteStore() {
    const bool was_sound = begin_ != nullptr;
    for (Statement* statement : {&begin_, &commit_, &put_, &erase_, &count_}) statement->reset();
    database_.reset();
    // Without a journal the one file holds everything, and may be moved or replaced.
    if (was_sound && access((path_ + "-wal").c_str(), F_OK) != 0) confirmed_.remove();
}

void SqliteStore::connect(const std::string& path) {
    constexpr int busy_limit_ms = 5000;
    sqlite3* opened = nullptr;
    const int result = sqlite3_open_v2(path.c_str(), &opened, SQLITE_OPEN_READWRITE | SQLITE_OPEN_NOMUTEX, nullptr);
    database_.reset(opened);
    if (result != SQLITE_OK) raise();
    sqlite3_busy_timeout(opened, busy_limit_ms);
}

/// It gets its name only once it is whole, so an empty file is always a damaged one.
void SqliteStore::create() {
    const std::string draft = path_ + ".new";
    // SQLite would let everyone read a new file. Its journal takes this file's mode.
    check_call(UniqueFd(open(draft.c_str(), O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0600)).is_open(), draft);
    connect(draft);
    execute(fmt::format(
        "PRAGMA page_size = {}; PRAGMA journal_mode = OFF; BEGIN; PRAGMA application_id = {}; PRAGMA user_version = "
        "{};"
        "CREATE TABLE records (key INTEGER PRIMARY KEY, body BLOB NOT NULL, checksum INTEGER NOT NULL); COMMIT",
        page_size, application_id, format_version));
    database_.reset();
    check_call(rename(draft.c_str(), path_.c_str()) == 0, path_);
    sync_directory_of(path_);
}

void SqliteStore::check_format() {
    if (number_from("PRAGMA application_id") != application_id) throw StoreError(path_ + " is not a queue database");
    const std::int64_t version = number_from("PRAGMA user_version");
    if (version != format_version) {
        throw StoreError(fmt::format("{} has format {}, but this release reads only format {}; use a newer release",
                                     path_, version, format_version));
    }
    if (number_from("SELECT quick_check = 'ok' FROM pragma_quick_check") != 1)
        throw DamagedStore(path_ + " is damaged");
}

std::uint64_t SqliteStore::stored_commits() {
    const bool is_counted = number_from("SELECT count(*) FROM sqlite_schema WHERE name = 'commits'") != 0;
    return is_counted ? number_from("SELECT count FROM commits") : 0;
}

void SqliteStore::check_commits(std::uint64_t confirmed) {
    commits_ = stored_commits();
    if (commits_ >= confirmed) return;
    throw DamagedStore(fmt::format("{}-wal is missing or damaged: the last {} of {} commits are not there", path_,
                                   confirmed - commits_, confirmed));
}

void SqliteStore::raise() const {
    const std::string message = path_ + ": " + sqlite3_errmsg(database_.get());
    const int code = sqlite3_errcode(database_.get());
    const int cause = code == SQLITE_IOERR ? sqlite3_system_errno(database_.get()) : 0;
    if (code == SQLITE_FULL || cause == ENOSPC || cause == EDQUOT) throw StoreIsFull(message);
    if (code == SQLITE_CORRUPT || code == SQLITE_NOTADB) throw DamagedStore(message);
    throw StoreError(message);
}

SqliteStore::Statement SqliteStore::prepare(const char* sql) {
    sqlite3_stmt* statement = nullptr;
    if (sqlite3_prepare_v2(database_.get(), sql, -1, &statement, nullptr) != SQLITE_OK) raise();
    return Statement(statement);
}

bool SqliteStore::step(const Statement& statement) {
    const int result = sqlite3_step(statement.get());
    if (result == SQLITE_ROW) return true;
    sqlite3_reset(statement.get());
    if (result != SQLITE_DONE) raise();
    return false;
}

void SqliteStore::execute(const std::string& sql) {
    if (sqlite3_exec(database_.get(), sql.c_str(), nullptr, nullptr, nullptr) != SQLITE_OK) raise();
}

std::int64_t SqliteStore::number_from(const char* sql) {
    const Statement statement = prepare(sql);
    return step(statement) ? sqlite3_column_int64(statement.get(), 0) : 0;
}

void SqliteStore::visit_row(const Statement& rows, const Visitor& visit) const {
    const auto key = static_cast<std::uint64_t>(sqlite3_column_int64(rows.get(), 0));
    const auto* bytes = static_cast<const char*>(sqlite3_column_blob(rows.get(), 1));
    const std::string_view body(bytes, sqlite3_column_bytes(rows.get(), 1));
    visit_checked(visit, path_, key, body, sqlite3_column_int(rows.get(), 2));
}

void SqliteStore::load(const Visitor& visit) {
    const Statement rows = prepare("SELECT key, body, checksum FROM records ORDER BY key");
    while (step(rows)) visit_row(rows, visit);
    sqlite3_db_config(database_.get(), SQLITE_DBCONFIG_NO_CKPT_ON_CLOSE, 0, nullptr);
}

SqliteStore::Remains SqliteStore::read_remains(const std::string& path) {
    SqliteStore store(path, nullptr);
    store.connect(path);
    // This also lets SQLite read a file that is shorter than its header says.
    sqlite3_db_config(store.database_.get(), SQLITE_DBCONFIG_WRITABLE_SCHEMA, 1, nullptr);
    Remains remains;
    std::map<std::pair<RecordKind, std::uint64_t>, std::string> found;
    // A damaged page ends a walk, so the rest is reached from the other end.
    for (const char* sql : {"SELECT key, body, checksum FROM records ORDER BY key",
                            "SELECT key, body, checksum FROM records ORDER BY key DESC"}) {
        try {
            for (const Statement rows = store.prepare(sql); store.step(rows);) {
                try {
                    store.visit_row(rows, [&](RecordKind kind, std::uint64_t id, std::string_view body) {
                        found[{kind, id}] = body;
                    });
                } catch (const DamagedStore&) {
                    ++remains.bad_records;
                }
            }
            remains.commits = store.stored_commits();
            break;
        } catch (const StoreError&) {
            remains.has_gap = true;
        }
    }
    for (auto& [key, body] : found) remains.records.push_back({key.first, key.second, std::move(body)});
    return remains;
}

void SqliteStore::commit(const std::vector<RecordChange>& changes) {
    const bool was_in_doubt = std::exchange(is_in_doubt_, false);
    try {
        write(changes);
    } catch (const StoreError&) {
        is_in_doubt_ ? revoke_failed_commit() : void(is_in_doubt_ = was_in_doubt);
        throw;
    }
}

/// A commit whose `fsync` failed is whole in the journal, where recovery would find it. The next takes its place.
void SqliteStore::revoke_failed_commit() {
    try {
        write({});
        is_in_doubt_ = false;
    } catch (const StoreError&) {
        // Even so it has most likely been written, which is enough unless the machine crashes.
    }
    // What is left of the longer one would look like damage.
    [[maybe_unused]] const int ignored =
        truncate((path_ + "-wal").c_str(), static_cast<off_t>(Journal(path_).sound_length()));
}

void SqliteStore::reuse_journal() {
    sqlite3_wal_checkpoint_v2(database_.get(), nullptr, SQLITE_CHECKPOINT_PASSIVE, nullptr, nullptr);
}

void SqliteStore::write(const std::vector<RecordChange>& changes) {
    step(begin_);
    try {
        if (!count_) {
            execute("CREATE TABLE IF NOT EXISTS commits (count INTEGER NOT NULL)");
            count_ = prepare("INSERT OR REPLACE INTO commits (rowid, count) VALUES (1, ?)");
        }
        sqlite3_bind_int64(count_.get(), 1, static_cast<std::int64_t>(commits_ + 1));
        step(count_);
        for (const RecordChange& change : changes) {
            const Statement& statement = change.body ? put_ : erase_;
            sqlite3_bind_int64(statement.get(), 1, key_of(change));
            if (change.body) {
                sqlite3_bind_blob64(put_.get(), 2, change.body->data(), change.body->size(), SQLITE_STATIC);
                sqlite3_bind_int(put_.get(), 3, checksum_of(key_of(change), *change.body));
            }
            step(statement);
        }
        step(commit_);
    } catch (const StoreError&) {
        is_in_doubt_ |= sqlite3_extended_errcode(database_.get()) == SQLITE_IOERR_FSYNC;
        count_.reset();
        sqlite3_exec(database_.get(), "ROLLBACK", nullptr, nullptr, nullptr);
        throw;
    }
    confirmed_.write(++commits_);
}

void SqliteStore::copy_to(const std::string& path) {
    const Statement vacuum = prepare("VACUUM INTO ?");
    sqlite3_bind_text(vacuum.get(), 1, path.c_str(), -1, SQLITE_STATIC);
    try {
        step(vacuum);
    } catch (const StoreError&) {
        const int code = sqlite3_extended_errcode(database_.get());
        const bool is_about_copy =
            code == SQLITE_FULL || code == SQLITE_IOERR_WRITE || code == SQLITE_IOERR_FSYNC || code == SQLITE_CANTOPEN;
        if (!is_about_copy) throw;
        throw StoreError(path + ": " + (code == SQLITE_FULL ? error_text(ENOSPC) : sqlite3_errstr(code)));
    }
    const UniqueFd copy(open(path.c_str(), O_RDONLY | O_CLOEXEC));
    check_call(fsync(copy.get()) == 0, path);
}

}  // namespace vms::jobctl
