#pragma once

#include "queues/rules/job_lifecycle.h"

namespace vms::jobctl {

/// These ask for a record, if records of its type are being kept.
void account_for(State& state, AccountingRecord entry);
void account_for_run(State& state, const Job& job, const RunOutcome& outcome);

}  // namespace vms::jobctl
