#include "server/accounts.h"

#include <jbcmsgdef.h>
#include <unistd.h>

#include "base/linux/passwd.h"
#include "base/linux/user_rights.h"
#include "base/text/text.h"
#include "queues/model/access.h"

namespace vms::jobctl {
namespace {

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

/// The UIC's group may see one another with GRPPRV.
bool may_read_account(const wire::User& reader, const wire::User& subject) {
    const bool is_in_group = reader.uic >> 16U == subject.uic >> 16U && reader.uic != anonymous_uic;
    return reader.uid == subject.uid || reader.has_any(PRV$M_SYSPRV | PRV$M_BYPASS | PRV$M_READALL) ||
           (is_in_group && reader.has_any(PRV$M_GRPPRV));
}

}  // namespace

const Accounts::Membership& Accounts::membership_of(const wire::User& user) const {
    Membership& known = memberships_[{user.uid, user.gid}];
    if (steady_ticks() < known.good_until) return known;
    known = {.groups = {wire::group_name(user.gid)}, .good_until = steady_ticks() + ticks_per_second};
    for (const gid_t each : groups_of_user(user.uid, user.gid)) {
        if (each != user.gid) known.groups.push_back(wire::group_name(each));
    }
    for (const std::string& group : known.groups) {
        if (!configuration_.identifiers.contains(to_upper(group))) known.rights.push_back(to_upper(group));
    }
    for (const auto& [name, group] : configuration_.identifiers) {
        if (std::ranges::count(known.groups, group) != 0) known.rights.push_back(name);
    }
    return known;
}

NameMeanings Accounts::meanings_of(const std::string& name) const {
    return {configuration_.identifiers.contains(name), wire::uid_of_username(name),
            wire::gid_of_group(name).has_value()};
}

JobOwner Accounts::find(uid_t uid, gid_t gid) const {
    const wire::Account account = wire::default_account(uid, gid);
    JobOwner owner{account.user, account.home};
    AccountSettings settings;
    fill_from(configuration_.users, account.login, settings);
    const Membership& membership = membership_of(owner.user);
    for (const std::string& group : membership.groups) fill_from(configuration_.groups, group, settings);
    owner.user.rights = membership.rights;
    owner.user.uic = settings.uic.value_or(wire::default_uic(uid, owner.user.gid, settings.uic_group));
    owner.user.account = settings.account.value_or(owner.user.account);
    owner.user.privileges |= settings.privileges;
    owner.limits = settings.limits;
    return owner;
}

Result<JobOwner> Accounts::find_to_run_as(const std::string& username) const {
    const std::optional<uid_t> uid = wire::uid_of_username(username);
    if (!uid) return Status{JBC$_INVPARVAL};
    // Only root can start a process as someone else.
    if (geteuid() != 0 && *uid != geteuid()) return Status{JBC$_NOPRIV};
    return find(*uid, 0);
}

std::optional<uid_t> Accounts::holder_of(std::uint32_t uic) const {
    std::vector<uid_t> candidates{0, uic & 0xFFFFU};
    for (const auto& [login, settings] : configuration_.users) {
        const std::optional<PasswdEntry> entry = settings.uic == uic ? find_passwd_entry(login) : std::nullopt;
        if (entry) candidates.insert(candidates.begin(), entry->uid);
    }
    for (const uid_t uid : candidates) {
        if (find_passwd_entry(uid) && find(uid, 0).user.uic == uic) return uid;
    }
    return std::nullopt;
}

wire::AccountReply Accounts::answer(const wire::User& asker, const wire::AccountQuery& query,
                                    const Queue* queue) const {
    const Policy& policy = configuration_.policy;
    wire::AccountReply reply{
        .site = {policy.node, policy.default_priority, policy.max_priority, policy.default_base_priority}};
    for (const auto& [name, group] : configuration_.identifiers) {
        if (const std::optional<gid_t> gid = wire::gid_of_group(group)) reply.site.identifiers.push_back({name, *gid});
    }
    const std::optional<uid_t> uid = query.uic ? holder_of(*query.uic) : query.uid.value_or(asker.uid);
    if (!uid) return {.status = SS$_NOSUCHID};
    const JobOwner owner = find(*uid, asker.gid);
    const wire::User& user = owner.user;
    if (!may_read_account(asker, user)) {
        reply.status = SS$_NOSYSPRV;
        reply.account.user = {.uid = user.uid, .gid = user.gid, .name = user.name, .uic = user.uic};
        return reply;
    }
    const Resources& limits = owner.limits;
    const wire::Account plain = wire::default_account(*uid, asker.gid);
    reply.account = {user,
                     plain.login,
                     plain.home,
                     plain.full_name,
                     limits.cpu_limit.value_or(0),
                     limits.ws_default.value_or(0),
                     limits.ws_quota.value_or(0),
                     limits.ws_extent.value_or(0)};
    if (queue != nullptr) reply.queue_access = access_to(user, *queue);
    return reply;
}

}  // namespace vms::jobctl
