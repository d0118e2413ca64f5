#pragma once

#include <optional>

#include "exec/run_file.h"

// What LOGINOUT does on VMS: it turns a new process into the user's batch job.

namespace vms::jobctl {

/// What the job's process tells the supervisor before it runs anything of the user's.
struct LoginReport {
    std::optional<wire::FileReference> log;
    Status failure;  ///< Why the job could not begin, or a success.
    VMS_FIELDS(log, failure)
};

/// Gives up the controller's identity for good, if the user is another. Fails with SS$_NOPRIV.
void become(const wire::User& user);

/// Takes on the job's user, limits, log and environment, and runs its files. Reports to `report_fd`.
[[noreturn]] void log_in(const Launch& launch, int report_fd);

}  // namespace vms::jobctl
