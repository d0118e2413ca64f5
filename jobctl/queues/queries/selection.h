#pragma once

#include <cstdint>
#include <vector>

#include "queues/model/state.h"
#include "wire/query.h"

// Which objects a $GETQUI search covers.

namespace vms::jobctl {

/// The numbers of the objects, in the order in which a walk meets them. `own_job` is the caller's, or 0.
std::vector<std::uint32_t> select_objects(const State& state, const wire::User& reader, EntryNumber own_job,
                                          const wire::Selection& selection);

// Each tests the QUI$M_SEARCH_ flags that apply to it, and passes if none of those is set.
bool kind_matches(const Queue& queue, std::uint32_t flags);
bool state_matches(JobState state, std::uint32_t flags);
bool holds_matching_job(const QueueJobs& jobs, std::uint32_t flags);

}  // namespace vms::jobctl
