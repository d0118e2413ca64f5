#pragma once

#include <sys/types.h>

#include <optional>
#include <string>

namespace vms {

/// A row of the machine's accounts.
struct PasswdEntry {
    uid_t uid = 0;
    gid_t gid = 0;
    std::string login;
    std::string home;
    std::string comment;
};

/// Any thread may call these.
std::optional<PasswdEntry> find_passwd_entry(uid_t uid);
std::optional<PasswdEntry> find_passwd_entry(const std::string& login);

}  // namespace vms
