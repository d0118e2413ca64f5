#pragma once

#include <array>
#include <memory>
#include <string>

#include "store/commit_count.h"
#include "store/store.h"

struct sqlite3;
struct sqlite3_stmt;

namespace vms::jobctl {

/// Throws a StoreError with errno's text.
void check_call(bool succeeded, const std::string& path);
void sync_directory_of(const std::string& path);

class SqliteStore : public Store {
public:
    /// Goes up when an older release could misread the records.
    static constexpr int format_version = 1;
    static constexpr int page_size = 2048;
    /// The files that are part of a database which is open, or was when its process died.
    static constexpr std::array companions{"-wal", "-shm", CommitCount::suffix};

    /// Creates the file if need be. A damaged, foreign or newer one is refused and left as it is.
    explicit SqliteStore(std::string path);
    SqliteStore(const SqliteStore&) = delete;
    SqliteStore& operator=(const SqliteStore&) = delete;
    ~SqliteStore() override;

    void load(const Visitor& visit) override;
    void commit(const std::vector<RecordChange>& changes) override;
    [[nodiscard]] bool is_in_doubt() const override { return is_in_doubt_; }

    /// Moves the journal's pages into the database if it can, so that the next commit needs no new room.
    void reuse_journal();

    /// Writes what has been committed into an empty file, durably.
    void copy_to(const std::string& path);

    struct Remains {
        std::vector<RecordChange> records;
        std::size_t bad_records = 0;
        bool has_gap = false;  ///< Part of the table cannot be reached.
        std::uint64_t commits = 0;
    };
    /// What can be read of a damaged database. The file may be changed.
    static Remains read_remains(const std::string& path);

private:
    struct Closer {
        void operator()(sqlite3* database) const;
        void operator()(sqlite3_stmt* statement) const;
    };
    using Statement = std::unique_ptr<sqlite3_stmt, Closer>;

    SqliteStore(std::string path, std::nullptr_t unchecked);

    [[noreturn]] void raise() const;
    Statement prepare(const char* sql);
    /// Returns whether there is a row.
    bool step(const Statement& statement);
    void execute(const std::string& sql);
    std::int64_t number_from(const char* sql);
    void connect(const std::string& path);
    void create();
    void check_format();
    std::uint64_t stored_commits();
    void check_commits(std::uint64_t confirmed);
    void visit_row(const Statement& rows, const Visitor& visit) const;
    void write(const std::vector<RecordChange>& changes);
    void revoke_failed_commit();

    std::string path_;
    std::unique_ptr<sqlite3, Closer> database_;
    Statement begin_;
    Statement commit_;
    Statement put_;
    Statement erase_;
    Statement count_;
    CommitCount confirmed_;
    std::uint64_t commits_ = 0;
    bool is_in_doubt_ = false;
};

}  // namespace vms::jobctl
