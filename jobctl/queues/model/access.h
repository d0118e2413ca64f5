#pragma once

#include "queues/model/records.h"

namespace vms::jobctl {

using wire::anonymous_uic;

bool may_manage(const wire::User& user, const Queue& queue);
bool may_submit(const wire::User& user, const Queue& queue);
/// Whether the user may change the queue's owner, protection and access control list.
bool may_control(const wire::User& user, const Queue& queue);
bool may_read_security(const wire::User& user, const Queue& queue);
/// ARM$M_ bits, for `$CHECK_ACCESS`. Read and delete are what the user may do with a job of their own.
std::uint32_t access_to(const wire::User& user, const Queue& queue);

// `queue` is the one that holds the job.
bool may_read_job(const wire::User& user, const Queue& queue, const Job& job);
bool may_delete_job(const wire::User& user, const Queue& queue, const Job& job);

}  // namespace vms::jobctl
