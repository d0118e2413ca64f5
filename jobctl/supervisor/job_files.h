#pragma once

#include "exec/run_files/run_file.h"

namespace vms::jobctl {

/// Replaces this process with the one that runs the job's files. If it cannot, it says why in the log and
/// fails with the status.
[[noreturn]] void run_job_files(const Launch& launch);

}  // namespace vms::jobctl
