#include "wire/accounts.h"

#include <grp.h>
#include <pwd.h>
#include <unistd.h>

#include <set>

#include "base/instance/instance.h"
#include "base/linux/fork_safe_mutex.h"
#include "base/linux/passwd.h"
#include "base/text/text.h"

namespace vms::wire {
namespace {

constexpr std::uint32_t first_user_group = 011;
constexpr std::uint32_t last_user_group = 037775;
constexpr std::uint32_t last_member = 0177776;

/// The C library keeps its answers, and its place in the list of accounts, in static memory.
ForkSafeMutex mutex;

}  // namespace

std::string group_name(gid_t gid) {
    const std::lock_guard lock(mutex);
    const group* entry = getgrgid(gid);
    return entry != nullptr ? entry->gr_name : std::to_string(gid);
}

std::optional<gid_t> gid_of_group(const std::string& name) {
    const std::lock_guard lock(mutex);
    for (const std::string& spelling : {name, to_lower(name)}) {
        if (const group* entry = getgrnam(spelling.c_str())) return entry->gr_gid;
    }
    return std::nullopt;
}

/// A low group number would make a system user of anyone in, say, `adm`; only the configuration may do that.
std::uint32_t default_uic(uid_t uid, gid_t gid, std::optional<std::uint32_t> configured_group) {
    if (uid == 0) return system_uic;
    const bool group_fits = configured_group || (gid >= first_user_group && gid <= last_user_group);
    return group_fits && uid <= last_member ? configured_group.value_or(gid) << 16U | uid : anonymous_uic;
}

Account default_account(uid_t uid, gid_t gid) {
    Account account{.login = std::to_string(uid), .home = "/"};
    if (const std::optional<PasswdEntry> entry = find_passwd_entry(uid)) {
        account = {.login = entry->login,
                   .home = entry->home,
                   .full_name = entry->comment.substr(0, entry->comment.find(','))};
        gid = entry->gid;
    }
    account.user = {.uid = uid,
                    .gid = gid,
                    .name = to_username(account.login),
                    .account = to_upper(group_name(gid).substr(0, 8)),
                    .uic = default_uic(uid, gid),
                    .privileges = uid == geteuid() ? all_privileges : usual_privileges};
    return account;
}

std::optional<uid_t> uid_of_username(const std::string& username) {
    const std::lock_guard lock(mutex);
    std::set<uid_t> matches;
    // A directory service may answer for a name that it will not list.
    if (const auto entry = find_passwd_entry(to_lower(username))) matches.insert(entry->uid);
    setpwent();
    while (const passwd* entry = getpwent()) {
        if (to_username(entry->pw_name) == username) matches.insert(entry->pw_uid);
    }
    endpwent();
    if (matches.empty() && username == "SYSTEM") return 0;
    return matches.size() == 1 ? std::optional(*matches.begin()) : std::nullopt;
}

}  // namespace vms::wire
