#include "store/postgres_store.h"

#include <fmt/core.h>

#include <set>

#include "store/record_key.h"

namespace vms::jobctl {
namespace {

constexpr const char* schema = R"(
    CREATE SCHEMA IF NOT EXISTS vmscompat;
    CREATE TABLE vmscompat.records (key bigint PRIMARY KEY, body bytea NOT NULL, checksum integer NOT NULL)
        WITH (fillfactor = 80);
    CREATE TABLE vmscompat.nodes (
        name text PRIMARY KEY, holder bigint NOT NULL, life bigint NOT NULL, is_member boolean NOT NULL,
        beats bigint NOT NULL, beat_at timestamptz NOT NULL, session integer NOT NULL, timeout integer NOT NULL,
        witnesses text NOT NULL);
    CREATE TABLE vmscompat.cluster (
        format integer NOT NULL, term bigint NOT NULL DEFAULT 0, manager text NOT NULL DEFAULT '',
        session integer NOT NULL DEFAULT 0, beat_at timestamptz NOT NULL DEFAULT now(),
        node_list text NOT NULL DEFAULT '*'))";

template <typename Number>
std::string big_endian(Number number) {
    std::string bytes(reinterpret_cast<const char*>(&number), sizeof number);
    std::ranges::reverse(bytes);
    return bytes;
}

std::uint64_t from_big_endian(std::string_view bytes) {
    std::uint64_t number = 0;
    for (const char byte : bytes) number = number << 8U | static_cast<unsigned char>(byte);
    return number;
}

/// An array of one dimension in PostgreSQL's binary form.
class BinaryArray {
public:
    enum Type : std::int32_t { bytea = 17, bigint = 20, integer = 23 };

    explicit BinaryArray(Type type)
        : bytes_(big_endian(1) + big_endian(0) + big_endian(type) + big_endian(0) + big_endian(1)) {}

    void add(std::string_view element) {
        bytes_.append(big_endian(static_cast<std::int32_t>(element.size()))).append(element);
        ++size_;
    }
    std::string take() { return std::move(bytes_.replace(3 * sizeof size_, sizeof size_, big_endian(size_))); }

private:
    std::string bytes_;
    std::int32_t size_ = 0;
};

}  // namespace

void prepare_schema(PostgresConnection& connection) {
    constexpr const char* exists =
        "SELECT count(*) FROM pg_tables WHERE schemaname = 'vmscompat' AND tablename = 'cluster'";
    if (connection.value_of(exists) == "0") {
        // Nodes that start together take turns.
        connection.run_script(fmt::format("BEGIN; SELECT pg_advisory_xact_lock({} + 1)", leadership_lock));
        if (connection.value_of(exists) == "0") {
            connection.run_script(
                fmt::format("{}; INSERT INTO vmscompat.cluster (format) VALUES ({})", schema, postgres_format_version));
        }
        connection.run_script("COMMIT");
    }
    const std::string format = connection.value_of("SELECT format FROM vmscompat.cluster");
    if (format != std::to_string(postgres_format_version)) {
        throw StoreError(
            fmt::format("the database {} has format {}, but this release reads only format {}; use a newer release",
                        connection.database_name(), format, postgres_format_version));
    }
}

PostgresStore::PostgresStore(const std::string& settings, PostgresConnection::KeepWaiting keep_waiting)
    : connection_(settings, std::move(keep_waiting)) {
    prepare_schema(connection_);
    // A plan that was made while the table was small must still be good when it is large.
    connection_.run_script("SET enable_seqscan = off; SET plan_cache_mode = force_generic_plan");
}

std::optional<std::uint64_t> PostgresStore::take_leadership(const std::string& node) {
    const std::string term = connection_.value_of(
        "UPDATE vmscompat.cluster SET term = term + 1, manager = $1, session = pg_backend_pid(), beat_at = now() "
        "WHERE pg_try_advisory_lock($2::bigint) RETURNING term",
        {node, leadership_lock});
    holds_leadership_ = !term.empty();
    return holds_leadership_ ? std::optional(std::stoull(term)) : std::nullopt;
}

void PostgresStore::publish_node_list(const std::string& list) {
    connection_.run("UPDATE vmscompat.cluster SET node_list = $1", {list});
}

void PostgresStore::load(const Visitor& visit) {
    const std::string database = "the database " + name();
    connection_.run(
        "SELECT key, body, checksum FROM vmscompat.records ORDER BY key", {},
        [&](const PostgresConnection::Row& row) {
            visit_checked(visit, database, from_big_endian(row[0]), row[1],
                          static_cast<std::int32_t>(from_big_endian(row[2])));
        },
        PostgresConnection::Form::binary);
}

void PostgresStore::commit(const std::vector<RecordChange>& changes) {
    if (!holds_leadership_) throw StoreError("only the queue manager writes to the database " + name());
    BinaryArray gone(BinaryArray::bigint);
    BinaryArray keys(BinaryArray::bigint);
    BinaryArray bodies(BinaryArray::bytea);
    BinaryArray checksums(BinaryArray::integer);
    // One statement can change a row only once, and the last change counts.
    std::set<std::int64_t> seen;
    for (auto change = changes.rbegin(); change != changes.rend(); ++change) {
        const std::int64_t key = key_of(*change);
        if (!seen.insert(key).second) continue;
        (change->body ? keys : gone).add(big_endian(key));
        if (!change->body) continue;
        bodies.add(*change->body);
        checksums.add(big_endian(checksum_of(key, *change->body)));
    }
    std::vector<std::string> parameters;
    for (BinaryArray* array : {&gone, &keys, &bodies, &checksums}) parameters.push_back(array->take());
    // As one statement it takes one round trip, and a manager that freezes leaves no transaction open.
    connection_.run(
        "WITH gone AS (DELETE FROM vmscompat.records WHERE key = ANY ($1::bigint[])) "
        "INSERT INTO vmscompat.records SELECT * FROM unnest($2::bigint[], $3::bytea[], $4::integer[]) "
        "ON CONFLICT (key) DO UPDATE SET body = excluded.body, checksum = excluded.checksum",
        parameters, nullptr, PostgresConnection::Form::binary);
}

bool PostgresStore::is_empty() { return connection_.run("SELECT FROM vmscompat.records LIMIT 1") == 0; }

void PostgresStore::keep_copy() {
    connection_.run_script(
        "DROP TABLE IF EXISTS vmscompat.old_records; CREATE TABLE vmscompat.old_records AS TABLE vmscompat.records");
}

}  // namespace vms::jobctl
