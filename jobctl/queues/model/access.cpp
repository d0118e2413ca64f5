#include "queues/model/access.h"

#include <armdef.h>

namespace vms::jobctl {
namespace {

enum Right : unsigned { read = 1, submit = 2, manage = 4, remove = 8 };

constexpr std::uint32_t last_system_group = 010;
constexpr std::uint64_t overrides_protection = PRV$M_OPER | PRV$M_BYPASS;

std::uint32_t group_of(std::uint32_t uic) { return uic >> 16U; }

bool is_owner(const wire::User& user, const Queue& queue) {
    return user.uic == queue.owner_uic && user.uic != anonymous_uic;
}

/// The rights that the mask gives. For a job of the user's own, the user counts as owner.
unsigned rights_of(const wire::User& user, const Queue& queue, bool owns_job = false) {
    const bool in_group = group_of(user.uic) == group_of(queue.owner_uic) && user.uic != anonymous_uic;
    const bool in_system = group_of(user.uic) <= last_system_group || user.has_any(PRV$M_SYSPRV) ||
                           (in_group && user.has_any(PRV$M_GRPPRV));
    const auto field = [&](unsigned index, bool applies) {
        return applies ? ~queue.protection >> (4 * index) & 0xFU : 0;
    };
    return field(0, in_system) | field(1, owns_job || is_owner(user, queue)) | field(2, owns_job || in_group) |
           field(3, true);
}

bool has_on_own_job(const wire::User& user, const Queue& queue, const Job& job, Right right) {
    return user.uid == job.owner->user.uid && (rights_of(user, queue, true) & (right | manage)) != 0;
}

}  // namespace

bool may_manage(const wire::User& user, const Queue& queue) {
    return user.has_any(overrides_protection) || (rights_of(user, queue) & manage) != 0;
}

bool may_submit(const wire::User& user, const Queue& queue) {
    return may_manage(user, queue) || (rights_of(user, queue) & submit) != 0;
}

bool may_control(const wire::User& user, const Queue& queue) {
    return user.has_any(overrides_protection) || is_owner(user, queue);
}

bool may_read_security(const wire::User& user, const Queue& queue) {
    return user.has_any(PRV$M_READALL) || may_control(user, queue) || (rights_of(user, queue) & (read | manage)) != 0;
}

bool may_read_job(const wire::User& user, const Queue& queue, const Job& job) {
    return user.has_any(PRV$M_READALL | PRV$M_SYSPRV) || may_manage(user, queue) ||
           has_on_own_job(user, queue, job, read);
}

bool may_delete_job(const wire::User& user, const Queue& queue, const Job& job) {
    return may_manage(user, queue) || has_on_own_job(user, queue, job, remove);
}

std::uint32_t access_to(const wire::User& user, const Queue& queue) {
    const Job own{.owner = JobOwner{user}};
    return (may_read_job(user, queue, own) ? ARM$M_READ : 0) | (may_submit(user, queue) ? ARM$M_SUBMIT : 0) |
           (may_manage(user, queue) ? ARM$M_MANAGE : 0) | (may_delete_job(user, queue, own) ? ARM$M_DELETE : 0) |
           (may_control(user, queue) ? ARM$M_CONTROL : 0);
}

}  // namespace vms::jobctl
