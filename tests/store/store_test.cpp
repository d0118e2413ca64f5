// What every Store promises, on both databases.

#include "store/postgres_store.h"
#include "store/sqlite_store.h"
#include "store/store_checks.h"
#include "support/postgres_server.h"

namespace vms::test {
namespace {

using jobctl::RecordKind;
using jobctl::Store;

struct Database {
    std::function<std::unique_ptr<Store>()> open;
    std::function<void(const std::string& sql)> run;  ///< With `records` as the table's name.
};

void on_both(void (*check)(const Database&)) {
    check({[] { return std::make_unique<jobctl::SqliteStore>("q.db"); },
           [](const std::string& sql) { run_sqlite("q.db", sql.c_str()); }});
    const PostgresServer server;
    check({[&] {
               auto store = std::make_unique<jobctl::PostgresStore>(server.connection());
               await_leadership(server, *store);
               return store;
           },
           [&](const std::string& sql) { (void)server.sql("SET search_path = vmscompat; " + sql); }});
}

TEST(recordsComeBackInTheOrderOfTheirKindsAndTheLastChangeCounts) {
    on_both([](const Database& database) {
        database.open()->commit({{RecordKind::job, 1, "j"}, {RecordKind::queue, 9, "q"}, {RecordKind::job, 2, "gone"}});
        database.open()->commit({{RecordKind::job, 2, std::nullopt}, {RecordKind::job, 1, "'; DROP TABLE records"}});
        CHECK_EQUAL("9q1'; DROP TABLE records", everything_in(*database.open()));
        database.open()->commit({{RecordKind::job, 1, std::nullopt},
                                 {RecordKind::job, 1, "again"},
                                 {RecordKind::job, 3, "brief"},
                                 {RecordKind::job, 3, std::nullopt},
                                 {RecordKind::queue, 9, "first"},
                                 {RecordKind::queue, 9, "last"}});
        database.open()->commit({});
        CHECK_EQUAL("9last1again", everything_in(*database.open()));
    });
}

TEST(anyBytesAndLargeCommitsComeBackWhole) {
    on_both([](const Database& database) {
        std::string bytes;
        for (int count = 0; count < 300'000; ++count) bytes += static_cast<char>(count * 7);
        std::vector<jobctl::RecordChange> changes{{RecordKind::form, (std::uint64_t{1} << 55U) + 1, bytes}};
        std::string expected = "36028797018963969" + bytes;
        for (std::uint64_t id = 0; id < 5000; ++id) {
            changes.push_back({RecordKind::job, id, bytes.substr(id, id % 300)});
            expected += std::to_string(id) + *changes.back().body;
        }
        database.open()->commit(changes);
        CHECK(expected == everything_in(*database.open()));
    });
}

TEST(aCommitThatFailsPartWayLeavesNothingAndADamagedRecordIsFound) {
    on_both([](const Database& database) {
        database.open()->commit({{RecordKind::job, 1, "kept"}});
        // It overflows for a body of one byte.
        database.run("CREATE INDEX trap ON records (abs(-9223372036854775807 - length(body) % 2))");
        CHECK(error_from([&] {
                  database.open()->commit(
                      {{RecordKind::job, 1, std::nullopt}, {RecordKind::job, 2, "ok"}, {RecordKind::job, 3, "x"}});
              }) != "no error");
        CHECK_EQUAL("1kept", everything_in(*database.open()));
        database.run("UPDATE records SET body = 'kepT'");
        CHECK_CONTAINS(error_from([&] { everything_in(*database.open()); }), "does not match its checksum");
    });
}

}  // namespace
}  // namespace vms::test
