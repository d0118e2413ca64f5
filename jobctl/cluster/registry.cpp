#include "cluster/registry.h"

#include <charconv>

#include "base/text/text.h"
#include "cluster/timing.h"
#include "store/postgres_store.h"

namespace vms::jobctl {
namespace {

using std::to_string;

std::int64_t number_in(std::string_view text) {
    std::int64_t number = 0;
    std::from_chars(text.begin(), text.end(), number);
    return number;
}

std::string list_of(const std::set<std::string>& names) { return vms::join({names.begin(), names.end()}, ","); }

bool is_in_time(std::chrono::milliseconds so_far) { return so_far.count() < takeover_delay * 1000 / ticks_per_second; }

}  // namespace

Registry::Registry(const std::string& database) : connection_(database, is_in_time) { prepare_schema(connection_); }

Snapshot Registry::read_snapshot() {
    Snapshot snapshot;
    connection_.run(R"(
        SELECT term, manager, node_list, (extract(epoch FROM now() - cluster.beat_at) * 1e7)::bigint,
               (SELECT pid FROM pg_locks WHERE locktype = 'advisory' AND granted AND pid = cluster.session
                                               AND objid = $1::oid LIMIT 1),
               name, holder, life, is_member, beats, (extract(epoch FROM now() - nodes.beat_at) * 1e7)::bigint,
               EXISTS (SELECT FROM pg_stat_get_activity(nodes.session)), timeout, witnesses
        FROM vmscompat.cluster LEFT JOIN vmscompat.nodes ON true)",
                    {leadership_lock}, [&](const PostgresConnection::Row& row) {
                        snapshot.term = number_in(row[0]);
                        snapshot.manager = row[1];
                        snapshot.node_list = row[2];
                        snapshot.manager_age = number_in(row[3]);
                        snapshot.manager_session = static_cast<int>(number_in(row[4]));
                        if (row[5].empty()) return;
                        Snapshot::Entry& entry = snapshot.nodes[std::string(row[5])];
                        entry.holder = number_in(row[6]);
                        entry.incarnation = number_in(row[7]);
                        entry.is_member = row[8] == "t";
                        entry.beats = number_in(row[9]);
                        entry.age = number_in(row[10]);
                        entry.is_connected = row[11] == "t";
                        entry.timeout = number_in(row[12]) * ticks_per_second;
                        for (const std::string& name : split(row[13], ',')) entry.witnesses.insert(name);
                    });
    return snapshot;
}

std::optional<std::uint64_t> Registry::join(const std::string& node, const Snapshot::Entry& seen,
                                            const Snapshot::Entry& wanted) {
    const std::string incarnation =
        connection_.value_of(R"(
        INSERT INTO vmscompat.nodes AS old VALUES ($1, $2, 1, true, 1, now(), pg_backend_pid(), $3, $4)
        ON CONFLICT (name) DO UPDATE
        SET holder = $2, life = old.life + 1, is_member = true, beats = old.beats + 1, beat_at = now(),
            session = pg_backend_pid(), timeout = $3, witnesses = $4
        WHERE old.beats = $5 AND old.is_member = $6 RETURNING life)",
                             {node, to_string(wanted.holder), to_string(wanted.timeout / ticks_per_second),
                              list_of(wanted.witnesses), to_string(seen.beats), seen.is_member ? "t" : "f"});
    return incarnation.empty() ? std::nullopt : std::optional<std::uint64_t>(number_in(incarnation));
}

Registry::Beat Registry::beat(const std::string& node, std::uint64_t incarnation,
                              const std::set<std::string>& witnesses, std::uint64_t term) {
    Beat result;
    connection_.run(R"(
        WITH member AS (UPDATE vmscompat.nodes
                        SET beats = beats + 1, beat_at = now(), session = pg_backend_pid(), witnesses = $3
                        WHERE name = $1 AND life = $2 AND is_member RETURNING 1),
             manager AS (UPDATE vmscompat.cluster SET beat_at = now()
                         WHERE term = $4 AND manager = $1 AND EXISTS (TABLE member) RETURNING 1)
        SELECT EXISTS (TABLE member), EXISTS (TABLE manager))",
                    {node, to_string(incarnation), list_of(witnesses), to_string(term)},
                    [&](const PostgresConnection::Row& row) {
                        result = {row[0] == "t", row[1] == "t"};
                    });
    return result;
}

bool Registry::expel(const std::string& node, const Snapshot::Entry& seen) {
    return connection_.run(
               "UPDATE vmscompat.nodes SET is_member = false WHERE name = $1 AND beats = $2 AND is_member RETURNING 1",
               {node, to_string(seen.beats)}) != 0;
}

void Registry::leave(const std::string& node, std::uint64_t incarnation) {
    connection_.run("UPDATE vmscompat.nodes SET is_member = false WHERE name = $1 AND life = $2",
                    {node, to_string(incarnation)});
}

void Registry::depose(std::uint64_t term) {
    connection_.run(R"(
        SELECT pg_terminate_backend(pid, 1000) FROM vmscompat.cluster JOIN pg_locks ON pid = session
        WHERE term = $1 AND extract(epoch FROM now() - beat_at) * 1e7 >= $2::bigint
              AND locktype = 'advisory' AND granted AND objid = $3::oid)",
                    {to_string(term), to_string(takeover_delay), leadership_lock});
}

bool Registry::is_durable() { return connection_.value_of("SELECT current_setting('fsync')") == "on"; }

}  // namespace vms::jobctl
