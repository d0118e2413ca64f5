#pragma once

#include <optional>
#include <string>

#include "store/postgres_connection.h"

namespace vms::jobctl {

/// Goes up when an older release could misread the tables or the records.
constexpr int postgres_format_version = 1;
/// The advisory lock of the one session that may write the records. It reads "VMSQ".
constexpr const char* leadership_lock = "1447908177";

/// Makes the schema `vmscompat` if it is missing, and refuses one of another format.
void prepare_schema(PostgresConnection& connection);

/// A cluster's records. The queue manager is whoever holds the leadership, which is a lock of this session's.
/// Ending the session frees the leadership and fences its holder in one step, since only this session commits.
class PostgresStore : public Store {
public:
    explicit PostgresStore(const std::string& settings, PostgresConnection::KeepWaiting keep_waiting = nullptr);

    /// Returns the number of the new term, or nothing if another session holds the leadership.
    std::optional<std::uint64_t> take_leadership(const std::string& node);
    /// Tells the nodes in which order they may take the leadership.
    void publish_node_list(const std::string& list);

    /// Needs no leadership, and sees the records as they are at one moment.
    void load(const Visitor& visit) override;
    void commit(const std::vector<RecordChange>& changes) override;

    [[nodiscard]] bool is_empty();
    /// Saves the present records in the table `old_records`, in place of the last copy.
    void keep_copy();
    [[nodiscard]] std::string name() const { return connection_.database_name(); }

private:
    PostgresConnection connection_;
    bool holds_leadership_ = false;
};

}  // namespace vms::jobctl
