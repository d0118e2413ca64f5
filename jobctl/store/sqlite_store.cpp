#include "store/sqlite_store.h"

#include <fcntl.h>
#include <fmt/core.h>
#include <sqlite3.h>

#include "base/io.h"
#include "base/unique_fd.h"

namespace vms::jobctl {
namespace {

constexpr std::int64_t application_id = 0x564D5351;  // "VMSQ"
constexpr unsigned kind_shift = 56;

/// One table keeps a new job, the counters and the request's receipt close together, mostly in one page.
std::int64_t key_of(const RecordChange& change) {
    return static_cast<std::int64_t>(std::uint64_t{static_cast<std::uint8_t>(change.kind)} << kind_shift | change.id);
}

}  // namespace

void SqliteStore::Closer::operator()(sqlite3* database) const { sqlite3_close(database); }

void SqliteStore::Closer::operator()(sqlite3_stmt* statement) const { sqlite3_finalize(statement); }

SqliteStore::SqliteStore(std::string path) : path_(std::move(path)) {
    // SQLite would let everyone read a new file. Its journal takes this file's mode.
    UniqueFd(open(path_.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0600)).reset();
    sqlite3* opened = nullptr;
    const int result = sqlite3_open_v2(path_.c_str(), &opened, SQLITE_OPEN_READWRITE | SQLITE_OPEN_NOMUTEX, nullptr);
    database_.reset(opened);
    if (result != SQLITE_OK) raise();
    constexpr int busy_limit_ms = 5000;
    sqlite3_busy_timeout(opened, busy_limit_ms);
    check_format();
    begin_ = prepare("BEGIN IMMEDIATE");
    commit_ = prepare("COMMIT");
    put_ = prepare("INSERT OR REPLACE INTO records (key, body) VALUES (?, ?)");
    erase_ = prepare("DELETE FROM records WHERE key = ?");
}

void SqliteStore::check_format() {
    const bool is_new =
        number_from("SELECT count(*) FROM sqlite_schema") == 0 && number_from("PRAGMA user_version") == 0;
    if (!is_new) {
        if (number_from("PRAGMA application_id") != application_id)
            throw StoreError(path_ + " is not a queue database");
        const std::int64_t version = number_from("PRAGMA user_version");
        if (version != format_version) {
            throw StoreError(fmt::format("{} has format {}, but this release reads only format {}; use a newer release",
                                         path_, version, format_version));
        }
        if (number_from("SELECT quick_check = 'ok' FROM pragma_quick_check") != 1)
            throw StoreError(path_ + " is damaged");
    }
    execute(
        "PRAGMA page_size = 2048; PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA secure_delete = OFF");
    if (!is_new) return;
    execute(
        fmt::format("BEGIN; PRAGMA application_id = {}; PRAGMA user_version = {};"
                    "CREATE TABLE records (key INTEGER PRIMARY KEY, body BLOB NOT NULL); COMMIT",
                    application_id, format_version));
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

void SqliteStore::load(const std::function<void(RecordKind, std::uint64_t, std::string_view)>& visit) {
    const Statement rows = prepare("SELECT key, body FROM records ORDER BY key");
    while (step(rows)) {
        const auto key = static_cast<std::uint64_t>(sqlite3_column_int64(rows.get(), 0));
        const auto* body = static_cast<const char*>(sqlite3_column_blob(rows.get(), 1));
        visit(static_cast<RecordKind>(key >> kind_shift), key & ((std::uint64_t{1} << kind_shift) - 1),
              {body, static_cast<std::size_t>(sqlite3_column_bytes(rows.get(), 1))});
    }
}

void SqliteStore::commit(const std::vector<RecordChange>& changes) {
    step(begin_);
    try {
        for (const RecordChange& change : changes) {
            const Statement& statement = change.body ? put_ : erase_;
            sqlite3_bind_int64(statement.get(), 1, key_of(change));
            if (change.body)
                sqlite3_bind_blob64(put_.get(), 2, change.body->data(), change.body->size(), SQLITE_STATIC);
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
    if (fsync(copy.get()) != 0) throw StoreError(path + ": " + error_text(errno));
}

}  // namespace vms::jobctl
