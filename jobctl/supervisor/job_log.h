#pragma once

#include "base/files/files.h"
#include "queues/model/actions.h"

// Both work with the calling process's rights, which must be the user's by then.

namespace vms::jobctl {

/// Makes the next version of the job's log, or fails with the RMS status.
CreatedFile create_log(const StartBatch& job);

/// Adds the lines with which VMS ends a log.
void append_accounting_lines(const BoundFile& log, const std::string& username, const Usage& usage, Ticks elapsed);

}  // namespace vms::jobctl
