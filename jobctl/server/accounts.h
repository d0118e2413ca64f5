#pragma once

#include <sys/types.h>

#include <string>

#include "config/configuration.h"
#include "queues/requests/request.h"

namespace vms::jobctl {

/// Maps Linux accounts to VMS users, as the authorization file would.
class Accounts {
public:
    /// The account that runs the controller has every privilege.
    explicit Accounts(const Configuration& configuration) : configuration_(configuration) {}

    /// `gid` counts only for a uid that has no account.
    [[nodiscard]] JobOwner find(uid_t uid, gid_t gid) const;
    /// JBC$_INVPARVAL unless exactly one account has this VMS user name.
    [[nodiscard]] Result<JobOwner> find_to_run_as(const std::string& username) const;
    [[nodiscard]] NameMeanings meanings_of(const std::string& name) const;
    /// `queue` is the one that the query names, or null.
    [[nodiscard]] wire::AccountReply answer(const wire::User& asker, const wire::AccountQuery& query,
                                            const Queue* queue) const;

private:
    [[nodiscard]] std::optional<uid_t> holder_of(std::uint32_t uic) const;

    struct Membership {
        std::vector<std::string> groups;  ///< The primary one first.
        std::vector<std::string> rights;
        Ticks good_until = 0;
    };

    const Membership& membership_of(const wire::User& user) const;

    const Configuration& configuration_;
    /// Looking up a user's groups can take longer than a request, so it is done at most once a second.
    mutable std::map<std::pair<uid_t, gid_t>, Membership> memberships_;
};

}  // namespace vms::jobctl
