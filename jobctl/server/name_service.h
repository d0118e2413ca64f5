#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "exec/loop/event_loop.h"
#include "server/accounts.h"
#include "wire/identity.h"
#include "wire/name_memory.h"

namespace vms::jobctl {

/// The only writer of the job, group and system logical name tables. They outlive a controller, as running jobs do,
/// in a journal that no other user can read or write; the segments that users map are made from it.
class NameService {
public:
    using Definitions = std::map<std::string, std::vector<std::string>>;

    /// `configured` names go into the system table.
    NameService(EventLoop& loop, const Instance& instance, const Definitions& configured, const Accounts& accounts);

    /// Answers the body of a `wire::Service::logical_names` request.
    std::string handle(const wire::Caller& caller, std::string_view request);

    [[nodiscard]] std::vector<std::string> translate_system_name(std::string_view name) const;
    /// Without the definitions of users who lacked SYSNAM, for choosing what root runs.
    [[nodiscard]] std::vector<std::string> translate_trusted_name(std::string_view name) const;

    // In a cluster the queue manager keeps the cluster-wide tables, and each node has a copy.
    // These two throw std::system_error.
    void apply_clusterwide(const wire::NameChange& change);
    void replace_clusterwide(const std::vector<wire::NameChange>& contents);
    /// Those of a controller that has stopped.
    static std::vector<wire::NameChange> clusterwide_names_of(const Instance& instance);

    /// Whether the caller may make the change, whose mode it lowers to what the caller may use.
    static Status vet(const wire::Caller& caller, wire::NameChange& wanted);
    /// Whether a table that holds `used` has room.
    static bool fits(const wire::NameChange& wanted, std::size_t used);

private:
    struct Reader {
        std::string group_table;
        wire::NameWriter segment;
    };

    [[nodiscard]] std::vector<std::string> translate(std::string_view name, bool only_trusted) const;
    void attach(const wire::User& user);
    void rewrite(uid_t uid, Reader& reader) const;
    void rewrite_system_segment();
    Status change(const wire::Caller& caller, wire::NameChange wanted);
    void publish(const wire::NameChange& change, uid_t job_owner);
    void delete_with_session(uid_t uid, pid_t session);

    EventLoop& loop_;
    const Instance& instance_;
    wire::NameTables standard_;
    /// What callers have defined. A job table's name has its user's number in front.
    wire::NameTables defined_;
    /// The system tables, with the configured names.
    wire::NameTables system_;
    wire::NameWriter journal_;
    wire::NameWriter system_segment_;
    std::map<uid_t, Reader> readers_;
    std::map<std::pair<uid_t, pid_t>, EventLoop::Watch> sessions_;
};

}  // namespace vms::jobctl
