#include "base/linux/passwd.h"

#include <pwd.h>

#include <cerrno>
#include <vector>

namespace vms {
namespace {

template <typename Lookup, typename Key>
std::optional<PasswdEntry> look_up(Lookup lookup, Key key) {
    passwd entry{};
    passwd* found = nullptr;
    std::vector<char> buffer(4096);
    while (lookup(key, &entry, buffer.data(), buffer.size(), &found) == ERANGE) buffer.resize(buffer.size() * 2);
    if (found == nullptr) return std::nullopt;
    return PasswdEntry{entry.pw_uid, entry.pw_gid, entry.pw_name, entry.pw_dir, entry.pw_gecos};
}

}  // namespace

std::optional<PasswdEntry> find_passwd_entry(uid_t uid) { return look_up(getpwuid_r, uid); }
std::optional<PasswdEntry> find_passwd_entry(const std::string& login) { return look_up(getpwnam_r, login.c_str()); }

}  // namespace vms
