#include "base/linux/user_rights.h"

#include <grp.h>
#include <sys/fsuid.h>
#include <sys/syscall.h>
#include <unistd.h>

#include <vector>

#include "base/linux/passwd.h"

namespace vms {
namespace {

/// The C library's `setgroups` would change every thread.
bool set_rights(uid_t uid, gid_t gid, const std::vector<gid_t>& groups) {
    const bool grouped = syscall(SYS_setgroups, groups.size(), groups.data()) == 0;
    setfsgid(gid);
    setfsuid(uid);
    // These two report no failure; asking again gives the value now in force.
    return grouped && static_cast<gid_t>(setfsgid(gid)) == gid && static_cast<uid_t>(setfsuid(uid)) == uid;
}

class OwnRights {
public:
    OwnRights() : groups_(getgroups(0, nullptr)) {
        groups_.resize(getgroups(static_cast<int>(groups_.size()), groups_.data()));
    }
    ~OwnRights() { set_rights(geteuid(), getegid(), groups_); }
    OwnRights(const OwnRights&) = delete;
    OwnRights& operator=(const OwnRights&) = delete;

private:
    std::vector<gid_t> groups_;
};

}  // namespace

std::vector<gid_t> groups_of_user(uid_t uid, gid_t gid) {
    const std::optional<PasswdEntry> entry = find_passwd_entry(uid);
    if (!entry) return {};
    int count = 0;
    getgrouplist(entry->login.c_str(), gid, nullptr, &count);
    std::vector<gid_t> groups(count, gid);
    getgrouplist(entry->login.c_str(), gid, groups.data(), &count);
    return groups;
}

Status with_rights_of(uid_t uid, gid_t gid, const std::function<Status()>& work) {
    if (uid == geteuid()) return work();
    const OwnRights restored_afterwards;
    return set_rights(uid, gid, groups_of_user(uid, gid)) ? work() : SS$_NOPRIV;
}

}  // namespace vms
