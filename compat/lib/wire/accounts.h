#pragma once

#include <optional>
#include <string>
#include <vector>

#include "base/status/status.h"
#include "wire/identity.h"

// Linux accounts as VMS users, and the `Service::accounts` request that asks the controller about one.

namespace vms::wire {

constexpr std::uint32_t system_uic = 0x00010004;
/// The UIC of accounts whose numbers do not fit one. Being shared, it never counts as owner or group.
constexpr std::uint32_t anonymous_uic = 0x3FFEFFFE;
constexpr std::uint64_t all_privileges = (std::uint64_t{PRV$M_SECURITY} << 1U) - 1;
constexpr std::uint64_t usual_privileges = PRV$M_TMPMBX | PRV$M_NETMBX;

struct Account {
    User user;
    std::string login;
    std::string home;
    std::string full_name;
    std::uint32_t cpu_limit = 0;
    std::uint32_t ws_default = 0;
    std::uint32_t ws_quota = 0;
    std::uint32_t ws_extent = 0;
    VMS_FIELDS(user, login, home, full_name, cpu_limit, ws_default, ws_quota, ws_extent)
};

/// What an account is when the configuration says nothing of it. `gid` counts only for a uid that has no account.
Account default_account(uid_t uid, gid_t gid);
std::uint32_t default_uic(uid_t uid, gid_t gid, std::optional<std::uint32_t> configured_group = {});
/// Nothing unless exactly one account has this VMS user name.
std::optional<uid_t> uid_of_username(const std::string& username);
std::string group_name(gid_t gid);
/// By its very name, or failing that by the name in lower case.
std::optional<gid_t> gid_of_group(const std::string& name);

/// A rights identifier that the configuration names. The members of a Linux group hold it.
struct NamedIdentifier {
    std::string name;
    gid_t group = 0;
    VMS_FIELDS(name, group)
};

struct SiteSettings {
    std::string node;
    std::uint32_t default_priority = 100;
    std::uint32_t max_priority = 100;
    std::uint32_t default_base_priority = 4;
    std::vector<std::string> cluster;  ///< Its nodes as configured, with "" for each that is no member now.
    std::vector<NamedIdentifier> identifiers;
    VMS_FIELDS(node, default_priority, max_priority, default_base_priority, cluster, identifiers)
};

/// With neither `uid` nor `uic`, it is about the caller.
struct AccountQuery {
    std::optional<uid_t> uid;
    std::optional<std::uint32_t> uic;
    std::string queue;  ///< Asks also what the account may do with this queue.
    VMS_FIELDS(uid, uic, queue)
};

struct AccountReply {
    Status status;  ///< SS$_NOSYSPRV leaves the account with its name and UIC alone.
    Account account;
    SiteSettings site;
    std::optional<std::uint32_t> queue_access;  ///< ARM$M_ bits; nothing if there is no such queue.
    VMS_FIELDS(status, account, site, queue_access)
};

}  // namespace vms::wire
