#pragma once

#include "queues/records.h"

namespace vms::jobctl {

/// The UIC of accounts whose numbers do not fit one. Being shared, it never counts as owner or group.
constexpr std::uint32_t anonymous_uic = 0x3FFEFFFE;

bool may_manage(const wire::User& user, const Queue& queue);
bool may_submit(const wire::User& user, const Queue& queue);
/// Whether the user may change the queue's owner and protection.
bool may_control(const wire::User& user, const Queue& queue);
bool may_read_security(const wire::User& user, const Queue& queue);

// `queue` is the one that holds the job.
bool may_read_job(const wire::User& user, const Queue& queue, const Job& job);
bool may_delete_job(const wire::User& user, const Queue& queue, const Job& job);

}  // namespace vms::jobctl
