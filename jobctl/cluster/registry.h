#pragma once

#include <optional>

#include "cluster/snapshot.h"
#include "store/postgres_connection.h"

namespace vms::jobctl {

/// The cluster's own tables in the database. Every failure is a StoreError.
class Registry {
public:
    explicit Registry(const std::string& database);

    Snapshot read_snapshot();

    /// Returns its new incarnation, or nothing if its entry is no longer as `seen`.
    std::optional<std::uint64_t> join(const std::string& node, const Snapshot::Entry& seen,
                                      const Snapshot::Entry& wanted);

    struct Beat {
        bool is_member = false;
        bool is_manager = false;
    };
    /// `term` is the one in which the node is queue manager, or 0.
    Beat beat(const std::string& node, std::uint64_t incarnation, const std::set<std::string>& witnesses,
              std::uint64_t term);

    /// Returns false if the node has given a beat since it was `seen`.
    bool expel(const std::string& node, const Snapshot::Entry& seen);
    void leave(const std::string& node, std::uint64_t incarnation);
    /// Ends the session of that term's manager, if it still gives no beats.
    void depose(std::uint64_t term);

    /// False if the server may lose what it has committed.
    bool is_durable();

private:
    PostgresConnection connection_;
};

}  // namespace vms::jobctl
