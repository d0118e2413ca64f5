#include "queues/model/access.h"

#include <armdef.h>

#include <algorithm>

#include "base/security/ace.h"

namespace vms::jobctl {
namespace {

enum Right : unsigned { read = 1, submit = 2, manage = 4, remove = 8 };

constexpr std::uint32_t last_system_group = 010;
constexpr std::uint64_t overrides_protection = PRV$M_OPER | PRV$M_BYPASS;

std::uint32_t group_of(std::uint32_t uic) { return uic >> 16U; }

bool is_owner(const wire::User& user, const Queue& queue) {
    return user.uic == queue.owner_uic && user.uic != anonymous_uic;
}

bool holds(const wire::User& user, const Identifier& identifier) {
    if (identifier.user) return identifier.user == user.uid;
    if (!identifier.uic) return std::ranges::count(user.rights, identifier.right) != 0;
    const auto fits = [&](std::uint32_t wanted, std::uint32_t own, std::uint32_t any) {
        return wanted == any || (wanted == own && user.uic != anonymous_uic);
    };
    return fits(group_of(*identifier.uic), group_of(user.uic), Identifier::any_group) &&
           fits(*identifier.uic & 0xFFFFU, user.uic & 0xFFFFU, Identifier::any_member);
}

/// Only the first entry that applies counts.
const Ace* entry_for(const wire::User& user, const Queue& queue) {
    const auto found = std::ranges::find_if(queue.acl, [&](const Ace& ace) {
        return std::ranges::all_of(ace.identifiers, [&](const Identifier& each) { return holds(user, each); });
    });
    return found != queue.acl.end() ? &*found : nullptr;
}

bool acl_gives(const wire::User& user, const Queue& queue, std::uint32_t access) {
    const Ace* entry = entry_for(user, queue);
    return entry != nullptr && (entry->access & access) != 0;
}

/// An access control entry takes the place of the mask's group and world. For a job of the user's own, the user
/// counts as owner.
unsigned rights_of(const wire::User& user, const Queue& queue, bool owns_job = false) {
    const bool in_group = group_of(user.uic) == group_of(queue.owner_uic) && user.uic != anonymous_uic;
    const bool in_system = group_of(user.uic) <= last_system_group || user.has_any(PRV$M_SYSPRV) ||
                           (in_group && user.has_any(PRV$M_GRPPRV));
    const auto field = [&](unsigned index, bool applies) {
        return applies ? ~queue.protection >> (4 * index) & 0xFU : 0;
    };
    const Ace* entry = entry_for(user, queue);
    return field(0, in_system) | field(1, owns_job || is_owner(user, queue)) |
           (entry != nullptr ? entry->access : field(2, owns_job || in_group) | field(3, true));
}

/// What the mask gives reaches only one's own jobs.
bool has_on_job(const wire::User& user, const Queue& queue, const Job& job, Right right) {
    return acl_gives(user, queue, right) ||
           (user.uid == job.owner->user.uid && (rights_of(user, queue, true) & (right | manage)) != 0);
}

}  // namespace

std::string Ace::text() const {
    WrittenAce written{.access = access, .options = options};
    for (const Identifier& each : identifiers) written.identifiers.push_back(each.text);
    return written.text();
}

bool may_manage(const wire::User& user, const Queue& queue) {
    return user.has_any(overrides_protection) || (rights_of(user, queue) & manage) != 0;
}

bool may_submit(const wire::User& user, const Queue& queue) {
    return may_manage(user, queue) || (rights_of(user, queue) & submit) != 0;
}

bool may_control(const wire::User& user, const Queue& queue) {
    return user.has_any(overrides_protection) || is_owner(user, queue) || acl_gives(user, queue, ARM$M_CONTROL);
}

bool may_read_security(const wire::User& user, const Queue& queue) {
    return user.has_any(PRV$M_READALL) || may_control(user, queue) || (rights_of(user, queue) & (read | manage)) != 0;
}

bool may_read_job(const wire::User& user, const Queue& queue, const Job& job) {
    return user.has_any(PRV$M_READALL | PRV$M_SYSPRV) || may_manage(user, queue) || has_on_job(user, queue, job, read);
}

bool may_delete_job(const wire::User& user, const Queue& queue, const Job& job) {
    return may_manage(user, queue) || has_on_job(user, queue, job, remove);
}

std::uint32_t access_to(const wire::User& user, const Queue& queue) {
    const Job own{.owner = JobOwner{user}};
    return (may_read_job(user, queue, own) ? ARM$M_READ : 0) | (may_submit(user, queue) ? ARM$M_SUBMIT : 0) |
           (may_manage(user, queue) ? ARM$M_MANAGE : 0) | (may_delete_job(user, queue, own) ? ARM$M_DELETE : 0) |
           (may_control(user, queue) ? ARM$M_CONTROL : 0);
}

}  // namespace vms::jobctl
