#pragma once

#include "queues/requests/request.h"

// What each item code does to a queue, a job or a file. These work on the caller's copy of the record, so a
// failure part-way leaves the database alone. Of two items that contradict each other, the later one wins.

namespace vms::jobctl {

void apply_queue_items(const State& state, const Request& request, Queue& queue);
void apply_acl_items(const Request& request, std::vector<Ace>& acl);
/// Whether it is about a queue's owner, protection or access control list.
bool is_security_item(const wire::JobItem& item);

/// Returns JBC$_NORMAL, or JBC$_PRIOSMALL if the priority was capped.
Status apply_job_items(const State& state, const Request& request, Job& job);
void apply_file_items(const Request& request, JobFile& file);

// For the items that queues and jobs share.
void apply_page_item(const wire::JobItem& item, FilePages& pages);
void apply_resource_item(const State& state, const wire::JobItem& item, Resources& resources);

/// A part of a file name, which must not lead out of its directory.
const std::string& file_name_in(const wire::JobItem& item);

}  // namespace vms::jobctl
