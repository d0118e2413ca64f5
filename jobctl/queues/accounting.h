#pragma once

#include "queues/job_life.h"

namespace vms::jobctl {

/// Asks for a record of the run, if records of its type are being kept.
void account_for_run(State& state, const Job& job, const RunOutcome& outcome);

}  // namespace vms::jobctl
