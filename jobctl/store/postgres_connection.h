#pragma once

#include <chrono>
#include <functional>
#include <map>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "store/store.h"

struct pg_conn;

namespace vms::jobctl {

/// One session with PostgreSQL. Every failure is a StoreError, which does not tell whether the statement took effect.
/// If the session is lost, every later statement fails too.
class PostgresConnection {
public:
    /// Asked ten times a second while a statement takes its time.
    using KeepWaiting = std::function<bool(std::chrono::milliseconds so_far)>;
    using Row = std::vector<std::string_view>;
    using RowVisitor = std::function<void(const Row&)>;
    /// Of the parameters and the results alike.
    enum class Form : std::uint8_t { text, binary };

    /// `settings` is a libpq connection string or URI.
    explicit PostgresConnection(const std::string& settings, KeepWaiting keep_waiting = nullptr);
    PostgresConnection(const PostgresConnection&) = delete;
    PostgresConnection& operator=(const PostgresConnection&) = delete;
    ~PostgresConnection();

    /// Several statements without parameters, as one transaction.
    void run_script(const std::string& sql, const RowVisitor& visit = nullptr);
    /// Returns the number of rows. `sql` must be a constant, since it is prepared once.
    std::size_t run(const char* sql, const std::vector<std::string>& parameters = {}, const RowVisitor& visit = nullptr,
                    Form form = Form::text);
    /// The first column of the first row, or "".
    std::string value_of(const char* sql, const std::vector<std::string>& parameters = {});

    [[nodiscard]] std::string database_name() const;

private:
    struct Closer {
        void operator()(pg_conn* connection) const;
    };

    /// Only connects.
    PostgresConnection(KeepWaiting keep_waiting, const std::string& settings);

    std::string ask_for_session();
    void refuse_transaction_pooler(const std::string& settings);
    void end_abandoned_sessions();
    [[noreturn]] void raise(std::string_view cause = {}) const;
    void await_result(std::chrono::steady_clock::time_point since);
    std::size_t collect(const RowVisitor& visit);

    std::unique_ptr<pg_conn, Closer> connection_;
    KeepWaiting keep_waiting_;
    std::map<const char*, std::string> prepared_;
    std::string session_;  ///< Names it in `pg_stat_activity`.
    bool is_awaiting_result_ = false;
    bool standby_is_away_ = false;
};

/// What is wrong with a connection string, or "". It never repeats the string, which may hold a password.
std::string fault_in_connection_string(const std::string& settings);

}  // namespace vms::jobctl
