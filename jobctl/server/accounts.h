#pragma once

#include <sys/types.h>

#include <string>

#include "config/configuration.h"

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
    /// `queue` is the one that the query names, or null.
    [[nodiscard]] wire::AccountReply answer(const wire::User& asker, const wire::AccountQuery& query,
                                            const Queue* queue) const;

private:
    [[nodiscard]] std::optional<uid_t> holder_of(std::uint32_t uic) const;

    const Configuration& configuration_;
};

}  // namespace vms::jobctl
