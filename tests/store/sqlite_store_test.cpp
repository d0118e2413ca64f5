#include "store/sqlite_store.h"

#include <sqlite3.h>
#include <sys/resource.h>

#include <csignal>

#include "support/programs.h"
#include "support/test.h"

namespace vms::test {
namespace {

using jobctl::RecordKind;
using jobctl::SqliteStore;

std::string everything_in(SqliteStore store) {
    std::string all;
    store.load(
        [&](RecordKind, std::uint64_t id, std::string_view body) { all.append(std::to_string(id)).append(body); });
    return all;
}

template <typename Work>
std::string error_from(const Work& work) {
    try {
        work();
    } catch (const jobctl::StoreError& error) {
        return error.what();
    }
    return "no error";
}

void run_sql(const char* path, const char* sql) {
    sqlite3* database = nullptr;
    sqlite3_open(path, &database);
    CHECK_EQUAL(SQLITE_OK, sqlite3_exec(database, sql, nullptr, nullptr, nullptr));
    sqlite3_close(database);
}

TEST(recordsComeBackInTheOrderOfTheirKinds) {
    SqliteStore("q.db").commit({{RecordKind::job, 1, "j"}, {RecordKind::queue, 9, "q"}, {RecordKind::job, 2, "gone"}});
    SqliteStore("q.db").commit({{RecordKind::job, 2, std::nullopt}, {RecordKind::job, 1, "'; DROP TABLE records"}});
    CHECK_EQUAL("9q1'; DROP TABLE records", everything_in(SqliteStore("q.db")));
}

TEST(aCommitThatDoesNotFitLeavesNothingAndTheNextOneWorks) {
    SqliteStore store("q.db");
    std::signal(SIGXFSZ, SIG_IGN);
    const rlimit limit{100'000, RLIM_INFINITY};
    setrlimit(RLIMIT_FSIZE, &limit);
    CHECK_CONTAINS(error_from([&] {
                       store.commit({{RecordKind::job, 1, "a"}, {RecordKind::job, 2, std::string(200'000, 'b')}});
                   }),
                   "q.db: ");
    store.commit({{RecordKind::job, 3, "c"}});
    CHECK_EQUAL("3c", everything_in(std::move(store)));
}

TEST(aNewerOrForeignDatabaseIsRefusedUntouched) {
    SqliteStore("newer.db").commit({});
    run_sql("newer.db", "PRAGMA user_version = 2");
    run_sql("foreign.db", "CREATE TABLE t (x)");
    const std::string before = contents_of("newer.db") + contents_of("foreign.db");
    CHECK_CONTAINS(error_from([] { SqliteStore("newer.db").commit({}); }), "has format 2");
    CHECK_CONTAINS(error_from([] { SqliteStore("foreign.db").commit({}); }), "not a queue database");
    CHECK(before == contents_of("newer.db") + contents_of("foreign.db"));
}

}  // namespace
}  // namespace vms::test
