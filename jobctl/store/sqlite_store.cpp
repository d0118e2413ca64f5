#include "store/sqlite_store.h"

#include <fcntl.h>
#include <fmt/core.h>
#include <sqlite3.h>
#include <sys/stat.h>

#include "base/linux/io.h"
#include "base/linux/unique_fd.h"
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

SqliteStore::SqliteStore(std::string path) : path_(std::move(path)) {
    struct stat file {};
    if (stat(path_.c_str(), &file) != 0) {
        check_call(errno == ENOENT && access((path_ + "-wal").c_str(), F_OK) != 0, path_);
        create();
    } else if (file.st_size == 0) {
        throw StoreError(path_ + " is damaged: it is empty");
    }
    connect(path_);
    // Closing would write the journal into the file, which must wait until the records are known to be sound.
    sqlite3_db_config(database_.get(), SQLITE_DBCONFIG_NO_CKPT_ON_CLOSE, 1, nullptr);
    check_format();
    execute("PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA secure_delete = OFF");
    begin_ = prepare("BEGIN IMMEDIATE");
    commit_ = prepare("COMMIT");
    put_ = prepare("INSERT OR REPLACE INTO records (key, body, checksum) VALUES (?, ?, ?)");
    erase_ = prepare("DELETE FROM records WHERE key = ?");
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
        "PRAGMA page_size = 2048; PRAGMA journal_mode = OFF; BEGIN; PRAGMA application_id = {}; PRAGMA user_version = "
        "{};"
        "CREATE TABLE records (key INTEGER PRIMARY KEY, body BLOB NOT NULL, checksum INTEGER NOT NULL); COMMIT",
        application_id, format_version));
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
    if (number_from("SELECT quick_check = 'ok' FROM pragma_quick_check") != 1) throw StoreError(path_ + " is damaged");
}

void SqliteStore::raise() const { throw StoreError(path_ + ": " + sqlite3_errmsg(database_.get())); }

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

void SqliteStore::load(const Visitor& visit) {
    const Statement rows = prepare("SELECT key, body, checksum FROM records ORDER BY key");
    while (step(rows)) {
        const auto key = static_cast<std::uint64_t>(sqlite3_column_int64(rows.get(), 0));
        const auto* bytes = static_cast<const char*>(sqlite3_column_blob(rows.get(), 1));
        const std::string_view body(bytes, sqlite3_column_bytes(rows.get(), 1));
        visit_checked(visit, path_, key, body, sqlite3_column_int(rows.get(), 2));
    }
    sqlite3_db_config(database_.get(), SQLITE_DBCONFIG_NO_CKPT_ON_CLOSE, 0, nullptr);
}

void SqliteStore::commit(const std::vector<RecordChange>& changes) {
    step(begin_);
    try {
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
        sqlite3_exec(database_.get(), "ROLLBACK", nullptr, nullptr, nullptr);
        throw;
    }
}

void SqliteStore::copy_to(const std::string& path) {
    const Statement vacuum = prepare("VACUUM INTO ?");
    sqlite3_bind_text(vacuum.get(), 1, path.c_str(), -1, SQLITE_STATIC);
    step(vacuum);
    const UniqueFd copy(open(path.c_str(), O_RDONLY | O_CLOEXEC));
    check_call(fsync(copy.get()) == 0, path);
}

}  // namespace vms::jobctl
