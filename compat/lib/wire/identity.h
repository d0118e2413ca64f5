#pragma once

#include <prvdef.h>
#include <sys/types.h>

#include <cstdint>
#include <string>
#include <vector>

#include "wire/fields.h"

namespace vms::wire {

/// A Linux account and what it is in VMS terms.
struct User {
    uid_t uid = 0;
    gid_t gid = 0;
    std::string name;
    std::string account;
    std::uint32_t uic = 0;
    std::uint64_t privileges = 0;     ///< PRV$M_ bits.
    std::vector<std::string> rights;  ///< The identifiers that it holds.
    VMS_FIELDS(uid, gid, name, account, uic, privileges, rights)

    [[nodiscard]] bool has_any(std::uint64_t mask) const { return (privileges & mask) != 0; }
};

/// Who sent a request, by the kernel's word.
struct Caller {
    User user;
    pid_t pid = 0;
    pid_t session = 0;  ///< A Linux session stands for a VMS job: a login or a batch job.
    std::uint64_t client = 0;
    std::uint32_t node = 0;  ///< In a cluster, its node's number.
    VMS_FIELDS(user, pid, session, client, node)
};

}  // namespace vms::wire
