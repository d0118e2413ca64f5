#pragma once

#include <fmt/core.h>
#include <sqlite3.h>

#include "store/postgres_store.h"
#include "support/postgres_server.h"
#include "support/test.h"

namespace vms::test {

inline std::string everything_in(jobctl::Store& store) {
    std::string all;
    store.load([&](auto, std::uint64_t id, std::string_view body) { all.append(std::to_string(id)).append(body); });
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

inline void run_sqlite(const char* path, const char* sql) {
    sqlite3* database = nullptr;
    sqlite3_open(path, &database);
    CHECK_EQUAL(SQLITE_OK, sqlite3_exec(database, sql, nullptr, nullptr, nullptr));
    sqlite3_close(database);
}

/// The server takes a moment to see that the last holder has gone.
inline void await_leadership(const PostgresServer& server, jobctl::PostgresStore& store) {
    (void)server.sql(fmt::format("SELECT pg_advisory_xact_lock({})", jobctl::leadership_lock));
    CHECK(store.take_leadership("A"));
}

}  // namespace vms::test
