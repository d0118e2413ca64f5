#include "server/accounts.h"

#include <grp.h>
#include <jbcmsgdef.h>
#include <pwd.h>
#include <unistd.h>

#include "base/instance.h"
#include "base/text.h"
#include "queues/access.h"

namespace vms::jobctl {
namespace {

constexpr std::uint32_t first_user_group = 011;
constexpr std::uint32_t last_user_group = 037775;
constexpr std::uint32_t last_member = 0177776;

std::string group_name(gid_t gid) {
    const group* entry = getgrgid(gid);
    return entry != nullptr ? entry->gr_name : std::to_string(gid);
}

/// The primary group comes first.
std::vector<gid_t> groups_of(const std::string& login, gid_t primary) {
    int count = 0;
    getgrouplist(login.c_str(), primary, nullptr, &count);
    std::vector<gid_t> groups(count, primary);
    getgrouplist(login.c_str(), primary, groups.data(), &count);
    return groups;
}

/// The first setting found stands; privileges add up.
void fill_from(const std::map<std::string, AccountSettings>& settings, const std::string& name, AccountSettings& to) {
    const auto found = settings.find(name);
    if (found == settings.end()) return;
    const AccountSettings& from = found->second;
    const auto fill = [](auto& mine, const auto& theirs) { mine = mine ? mine : theirs; };
    fill(to.uic, from.uic);
    fill(to.uic_group, from.uic_group);
    fill(to.account, from.account);
    fill(to.limits.cpu_limit, from.limits.cpu_limit);
    fill(to.limits.ws_default, from.limits.ws_default);
    fill(to.limits.ws_extent, from.limits.ws_extent);
    fill(to.limits.ws_quota, from.limits.ws_quota);
    to.privileges |= from.privileges;
}

/// A low group number would make a system user of anyone in, say, `adm`; only the configuration may do that.
std::uint32_t default_uic(uid_t uid, gid_t gid, std::optional<std::uint32_t> configured_group) {
    if (uid == 0) return system_uic;
    const bool group_fits = configured_group || (gid >= first_user_group && gid <= last_user_group);
    return group_fits && uid <= last_member ? configured_group.value_or(gid) << 16U | uid : anonymous_uic;
}

}  // namespace

JobOwner Accounts::find(uid_t uid, gid_t gid) const {
    const passwd* entry = getpwuid(uid);
    const std::string login = entry != nullptr ? entry->pw_name : std::to_string(uid);
    JobOwner owner{.user = {.uid = uid, .gid = entry != nullptr ? entry->pw_gid : gid, .name = to_username(login)},
                   .home = entry != nullptr ? entry->pw_dir : "/"};
    AccountSettings settings;
    fill_from(configuration_.users, login, settings);
    if (!configuration_.groups.empty()) {
        for (const gid_t each : groups_of(login, owner.user.gid))
            fill_from(configuration_.groups, group_name(each), settings);
    }
    owner.user.uic = settings.uic.value_or(default_uic(uid, owner.user.gid, settings.uic_group));
    owner.user.account = settings.account.value_or(to_upper(group_name(owner.user.gid).substr(0, 8)));
    owner.user.privileges = uid == geteuid() ? ~std::uint64_t{0} : settings.privileges;
    owner.limits = settings.limits;
    return owner;
}

Result<JobOwner> Accounts::find(const std::string& username) const {
    std::set<uid_t> matches;
    // A directory service may answer for a name that it will not list.
    if (const passwd* entry = getpwnam(to_lower(username).c_str())) matches.insert(entry->pw_uid);
    setpwent();
    while (const passwd* entry = getpwent()) {
        if (to_username(entry->pw_name) == username) matches.insert(entry->pw_uid);
    }
    endpwent();
    if (matches.empty() && username == "SYSTEM") matches.insert(0);
    if (matches.size() != 1) return Status{JBC$_INVPARVAL};
    return find(*matches.begin(), 0);
}

}  // namespace vms::jobctl
