#include "cluster/registry.h"
#include "store/store_checks.h"

namespace vms::test {
namespace {

using jobctl::PostgresStore;
using jobctl::RecordKind;
using jobctl::Registry;

TEST(onlyTheHolderOfTheOfficeCommitsAndDeposingItFencesIt) {
    const PostgresServer server;
    PostgresStore first(server.connection());
    PostgresStore second(server.connection());
    Registry registry(server.connection());
    CHECK(first.take_leadership("A") == 1U && !second.take_leadership("B"));
    CHECK_CONTAINS(error_from([&] { second.commit({{RecordKind::job, 1, "b"}}); }), "only the queue manager");
    (void)server.sql("UPDATE vmscompat.cluster SET beat_at = now() + interval '1 minute'");
    registry.depose(1);
    first.commit({{RecordKind::job, 1, "a"}});
    CHECK(registry.read_snapshot().has_working_manager());

    (void)server.sql("UPDATE vmscompat.cluster SET beat_at = now() - interval '1 minute'");
    CHECK(!registry.read_snapshot().has_working_manager());
    registry.depose(1);
    await_leadership(server, second);
    CHECK_CONTAINS(error_from([&] { first.commit({{RecordKind::job, 1, "late"}}); }), "PostgreSQL: ");
    CHECK_EQUAL("1a", everything_in(second));
    CHECK_EQUAL(2U, registry.read_snapshot().term);
}

TEST(aBeatAndAnExpulsionCannotBothWin) {
    const PostgresServer server;
    Registry registry(server.connection());
    CHECK(registry.join("A", {}, {.holder = 7, .timeout = 5 * ticks_per_second, .witnesses = {"B", "C"}}) == 1U);
    CHECK(!registry.join("A", {}, {.holder = 8}));
    const jobctl::Snapshot::Entry before = registry.read_snapshot().nodes.at("A");
    CHECK(before.is_connected && before.holder == 7 && before.witnesses.size() == 2);
    CHECK(registry.beat("A", 1, {"B"}, 0).is_member && !registry.expel("A", before));
    CHECK(registry.expel("A", registry.read_snapshot().nodes.at("A")) && !registry.beat("A", 1, {}, 0).is_member);
}

TEST(commitsAreDurableWhateverTheSitesDefault) {
    PostgresServer server;
    (void)server.sql("ALTER DATABASE postgres SET synchronous_commit = off");
    PostgresStore store(server.connection());
    await_leadership(server, store);
    store.commit({{RecordKind::job, 1, "kept"}});
    server.crash();
    server.start();
    PostgresStore again(server.connection());
    CHECK_EQUAL("1kept", everything_in(again));
}

TEST(aNewerDatabaseIsRefusedAndAFailureNamesNoPassword) {
    const PostgresServer server;
    CHECK(PostgresStore(server.connection()).is_empty());
    (void)server.sql("UPDATE vmscompat.cluster SET format = 2");
    CHECK_CONTAINS(error_from([&] { (void)PostgresStore(server.connection()).name(); }), "has format 2");
    const std::string error =
        error_from([&] { (void)PostgresStore(server.connection() + " dbname=none password=hush").name(); });
    CHECK_CONTAINS(error, "\"none\" does not exist");
    CHECK(error.find("hush") == std::string::npos);
}

}  // namespace
}  // namespace vms::test
