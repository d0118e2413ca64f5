#include <sys/socket.h>
#include <sys/un.h>

#include <thread>

#include "base/linux/io.h"
#include "base/linux/unique_fd.h"
#include "cluster/registry.h"
#include "store/store_checks.h"
#include "support/programs.h"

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

TEST(sessionsThatWaitForAnAbsentStandbyDoNotPileUp) {
    const PostgresServer server;
    (void)server.sql("CREATE TABLE t (x int)");
    (void)server.sql("ALTER SYSTEM SET synchronous_standby_names = 'spare'");
    (void)server.sql("SELECT pg_reload_conf()");
    int named = 0;
    while (named < 4) {
        bool is_impatient = false;
        jobctl::PostgresConnection connection(server.connection(),
                                              [&](auto so_far) { return !is_impatient || so_far.count() < 200; });
        is_impatient = true;
        try {
            connection.run_script("INSERT INTO t VALUES (1)");
        } catch (const jobctl::StoreError& error) {
            named += count_in(error.what(), "synchronous standby");
        }
    }
    CHECK(std::stoi(server.sql("SELECT count(*) FROM pg_stat_activity WHERE application_name = 'jobctl'")) <= 2);
}

/// Up to and with the message that says that the server is ready.
std::string servers_answer(int server) {
    std::string answer;
    for (char byte = 0; !answer.ends_with(std::string_view("Z\0\0\0\5I", 6)) && read(server, &byte, 1) == 1;)
        answer += byte;
    return answer;
}

/// Serves two clients from one session, a query at a time.
void pool_transactions(int listener, const sockaddr_un& address) {
    const UniqueFd server(socket(AF_UNIX, SOCK_STREAM, 0));
    CHECK_EQUAL(0, connect(server.get(), reinterpret_cast<const sockaddr*>(&address), sizeof address));
    std::string greeting;
    std::vector<UniqueFd> clients;
    const auto next_message = [&] {
        std::string message(4096, '\0');
        message.resize(std::max<ssize_t>(read(clients.back().get(), message.data(), message.size()), 0));
        return message;
    };
    for (int count = 0; count < 2; ++count) {
        clients.emplace_back(accept(listener, nullptr, nullptr));
        const std::string opening = next_message();
        if (greeting.empty() && write_all(server.get(), opening)) {
            greeting = servers_answer(server.get());
            // A pooler gives out process numbers of its own.
            greeting.at(greeting.find(std::string_view("K\0\0\0\14", 5)) + 5) = 1;
        }
        CHECK(write_all(clients.back().get(), greeting) && write_all(server.get(), next_message()));
        CHECK(write_all(clients.back().get(), servers_answer(server.get())));
    }
}

TEST(aPoolerInTransactionModeIsNamed) {
    const PostgresServer server;
    const auto address_of = [](const std::string& path) {
        sockaddr_un address{.sun_family = AF_UNIX};
        path.copy(address.sun_path, sizeof address.sun_path - 1);
        return address;
    };
    const std::string home = environment_value("HOME");
    const sockaddr_un own = address_of(home + "/.s.PGSQL.5432");
    const UniqueFd listener(socket(AF_UNIX, SOCK_STREAM, 0));
    CHECK(bind(listener.get(), reinterpret_cast<const sockaddr*>(&own), sizeof own) == 0 &&
          listen(listener.get(), 2) == 0);
    const std::jthread pooler(pool_transactions, listener.get(), address_of(server.socket_path()));
    CHECK_CONTAINS(error_from([&] { (void)PostgresStore(PostgresServer::connection_through(home)).name(); }),
                   "pooler in transaction mode");
}

}  // namespace
}  // namespace vms::test
