#pragma once

#include "queues/model/actions.h"

namespace vms::jobctl {

/// Applies the manual's decision tables to the job's, the queue's and the user's limits.
StartBatch plan_batch_run(const Job& job, const Queue& queue);

}  // namespace vms::jobctl
