#include "store/postgres_connection.h"

#include <fmt/format.h>
#include <libpq-fe.h>
#include <poll.h>

#include <array>
#include <mutex>
#include <set>

#include "base/linux/lazy_library.h"
#include "base/text/text.h"

namespace vms::jobctl {
namespace {

using Clock = std::chrono::steady_clock;

void* load(const char* name) {
    // A single machine needs no libpq.
    void* const function = find_in_library("libpq.so.5", name);
    if (function == nullptr) throw StoreError("a cluster needs libpq.so.5 (Debian's libpq5)");
    return function;
}

struct Libpq {
    VMS_LAZY_FUNCTION(load, PQbackendPID);
    VMS_LAZY_FUNCTION(load, PQclear);
    VMS_LAZY_FUNCTION(load, PQconnectdbParams);
    VMS_LAZY_FUNCTION(load, PQconninfoFree);
    VMS_LAZY_FUNCTION(load, PQconninfoParse);
    VMS_LAZY_FUNCTION(load, PQconsumeInput);
    VMS_LAZY_FUNCTION(load, PQdb);
    VMS_LAZY_FUNCTION(load, PQerrorMessage);
    VMS_LAZY_FUNCTION(load, PQfinish);
    VMS_LAZY_FUNCTION(load, PQflush);
    VMS_LAZY_FUNCTION(load, PQgetResult);
    VMS_LAZY_FUNCTION(load, PQgetlength);
    VMS_LAZY_FUNCTION(load, PQgetvalue);
    VMS_LAZY_FUNCTION(load, PQisBusy);
    VMS_LAZY_FUNCTION(load, PQnfields);
    VMS_LAZY_FUNCTION(load, PQntuples);
    VMS_LAZY_FUNCTION(load, PQresultErrorMessage);
    VMS_LAZY_FUNCTION(load, PQresultStatus);
    VMS_LAZY_FUNCTION(load, PQsendPrepare);
    VMS_LAZY_FUNCTION(load, PQsendQuery);
    VMS_LAZY_FUNCTION(load, PQsendQueryPrepared);
    VMS_LAZY_FUNCTION(load, PQsetNoticeProcessor);
    VMS_LAZY_FUNCTION(load, PQsetSingleRowMode);
    VMS_LAZY_FUNCTION(load, PQsetnonblocking);
    VMS_LAZY_FUNCTION(load, PQsocket);
    VMS_LAZY_FUNCTION(load, PQstatus);
};

const Libpq& pq() {
    static const Libpq library;
    return library;
}

/// A process's number and its start, which no other session shares.
constexpr std::string_view session_name = "pid || '@' || extract(epoch FROM backend_start)";
constexpr std::string_view pooler_advice =
    "the connection goes through a pooler in transaction mode, such as PgBouncer; connect to the server directly";

/// The sessions that were waiting when this process gave up on them. The server does not notice that by itself.
struct Abandoned {
    std::mutex mutex;
    std::set<std::string> sessions;
};

Abandoned& abandoned() {
    static Abandoned& all = *new Abandoned;
    return all;
}

}  // namespace

void PostgresConnection::Closer::operator()(pg_conn* connection) const { pq().PQfinish(connection); }

PostgresConnection::PostgresConnection(KeepWaiting keep_waiting, const std::string& settings)
    : keep_waiting_(std::move(keep_waiting)) {
    // What comes before the string is a default. The time limits find a server that has vanished.
    const std::array<const char*, 7> keys{"fallback_application_name",
                                          "connect_timeout",
                                          "tcp_user_timeout",
                                          "keepalives_idle",
                                          "target_session_attrs",
                                          "dbname",
                                          nullptr};
    const std::array<const char*, 7> values{"jobctl", "2", "10000", "5", "read-write", settings.c_str(), nullptr};
    connection_.reset(pq().PQconnectdbParams(keys.data(), values.data(), 1));
    if (pq().PQstatus(connection_.get()) != CONNECTION_OK || pq().PQsetnonblocking(connection_.get(), 1) != 0) raise();
    pq().PQsetNoticeProcessor(
        connection_.get(), [](void*, const char*) {}, nullptr);
}

PostgresConnection::PostgresConnection(const std::string& settings, KeepWaiting keep_waiting)
    : PostgresConnection(std::move(keep_waiting), settings) {
    session_ = ask_for_session();
    // A pooler makes up the number that it gives its client.
    if (!session_.starts_with(std::to_string(pq().PQbackendPID(connection_.get())) + '@'))
        refuse_transaction_pooler(settings);
    end_abandoned_sessions();
    // A site's defaults must not make a commit less than durable, nor end a session that holds the leadership.
    run_script(
        "SELECT set_config('synchronous_commit', 'on', false) WHERE current_setting('synchronous_commit') = 'off';"
        "SET jit = off; SET statement_timeout = 0; SET idle_session_timeout = 0;"
        "SET default_transaction_isolation = 'read committed'");
}

PostgresConnection::~PostgresConnection() {
    if (!is_awaiting_result_ || session_.empty()) return;
    const std::lock_guard lock(abandoned().mutex);
    abandoned().sessions.insert(session_);
}

std::string PostgresConnection::ask_for_session() {
    std::string session;
    run_script(fmt::format("SELECT {} FROM pg_stat_get_activity(pg_backend_pid())", session_name),
               [&](const Row& row) { session = row.front(); });
    return session;
}

/// In session mode two clients never share a session, and each keeps its own.
void PostgresConnection::refuse_transaction_pooler(const std::string& settings) {
    std::string others;
    try {
        PostgresConnection other([](auto so_far) { return so_far < std::chrono::seconds(1); }, settings);
        others = other.ask_for_session();
    } catch (const StoreError&) {
        // The pool may have no second session to give.
    }
    if (others == session_ || ask_for_session() != session_) raise(pooler_advice);
}

void PostgresConnection::end_abandoned_sessions() {
    std::unique_lock lock(abandoned().mutex);
    const std::set<std::string> sessions = abandoned().sessions;
    lock.unlock();
    for (const std::string& session : sessions) {
        static const std::string sql = fmt::format(
            "SELECT wait_event, pg_terminate_backend(pid) FROM pg_stat_activity WHERE {} = $1", session_name);
        standby_is_away_ |= value_of(sql.c_str(), {session}) == "SyncRep";
        const std::lock_guard again(abandoned().mutex);
        abandoned().sessions.erase(session);
    }
}

std::string PostgresConnection::database_name() const { return pq().PQdb(connection_.get()); }

void PostgresConnection::raise(std::string_view cause) const {
    if (cause.empty()) cause = pq().PQerrorMessage(connection_.get());
    throw StoreError("PostgreSQL: " + std::string(cause.substr(0, cause.find('\n'))));
}

void PostgresConnection::await_result(Clock::time_point since) {
    constexpr int interval_ms = 100;
    PGconn* const connection = connection_.get();
    while (true) {
        const int unsent = pq().PQflush(connection);
        if (unsent < 0) raise();
        if (unsent == 0 && pq().PQisBusy(connection) == 0) return;
        if (keep_waiting_ && !keep_waiting_(std::chrono::ceil<std::chrono::milliseconds>(Clock::now() - since))) {
            raise(standby_is_away_ ? "no answer in time, since commits wait for a synchronous standby that is away"
                                   : "no answer in time");
        }
        pollfd socket{pq().PQsocket(connection), static_cast<short>(unsent != 0 ? POLLIN | POLLOUT : POLLIN), 0};
        if (poll(&socket, 1, interval_ms) > 0 && pq().PQconsumeInput(connection) == 0) raise();
    }
}

std::size_t PostgresConnection::collect(const RowVisitor& visit) {
    const Clock::time_point since = Clock::now();
    std::size_t count = 0;
    Row row;
    std::string refusal;
    is_awaiting_result_ = true;
    while (true) {
        await_result(since);
        const std::unique_ptr<PGresult, void (*)(PGresult*)> result(pq().PQgetResult(connection_.get()), pq().PQclear);
        is_awaiting_result_ = result != nullptr;
        // Prepared statements belong to a session.
        if (!result && refusal.find("prepared statement") != std::string::npos) raise(pooler_advice);
        if (!result && !refusal.empty()) raise(refusal);
        if (!result) return count;
        if (pq().PQresultStatus(result.get()) == PGRES_FATAL_ERROR && refusal.empty())
            refusal = pq().PQresultErrorMessage(result.get());
        for (int index = 0; index < pq().PQntuples(result.get()); ++index, ++count) {
            row.clear();
            for (int column = 0; column < pq().PQnfields(result.get()); ++column) {
                row.emplace_back(pq().PQgetvalue(result.get(), index, column),
                                 pq().PQgetlength(result.get(), index, column));
            }
            if (visit) visit(row);
        }
    }
}

void PostgresConnection::run_script(const std::string& sql, const RowVisitor& visit) {
    if (pq().PQsendQuery(connection_.get(), sql.c_str()) == 0) raise();
    collect(visit);
}

std::size_t PostgresConnection::run(const char* sql, const std::vector<std::string>& parameters,
                                    const RowVisitor& visit, Form form) {
    const auto [statement, is_new] = prepared_.try_emplace(sql, "s" + std::to_string(prepared_.size()));
    const char* name = statement->second.c_str();
    if (is_new) {
        if (pq().PQsendPrepare(connection_.get(), name, sql, 0, nullptr) == 0) raise();
        collect(nullptr);
    }
    std::vector<const char*> values;
    std::vector<int> lengths;
    for (const std::string& parameter : parameters) {
        if (parameter.size() > INT32_MAX / 2) raise("too much for one commit");
        values.push_back(parameter.c_str());
        lengths.push_back(static_cast<int>(parameter.size()));
    }
    const std::vector<int> forms(parameters.size(), static_cast<int>(form));
    if (pq().PQsendQueryPrepared(connection_.get(), name, static_cast<int>(values.size()), values.data(),
                                 lengths.data(), forms.data(), static_cast<int>(form)) == 0) {
        raise();
    }
    // Row by row, so that a million of them are never in memory twice.
    if (visit) pq().PQsetSingleRowMode(connection_.get());
    return collect(visit);
}

std::string PostgresConnection::value_of(const char* sql, const std::vector<std::string>& parameters) {
    std::optional<std::string> value;
    run(sql, parameters, [&](const Row& row) { value = value.value_or(std::string(row.front())); });
    return value.value_or("");
}

std::string fault_in_connection_string(const std::string& settings) {
    PQconninfoOption* const options = pq().PQconninfoParse(settings.c_str(), nullptr);
    if (options == nullptr) return "a libpq connection string, such as \"host=db dbname=queues user=jobctl\"";
    pq().PQconninfoFree(options);
    return {};
}

}  // namespace vms::jobctl
