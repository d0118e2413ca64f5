#pragma once

#include <optional>

#include "exec/run_files/run_file.h"

// What LOGINOUT does on VMS: it turns a new process into the user's batch job.

namespace vms::jobctl {

/// What the job's process tells the supervisor before it runs anything of the user's.
struct LoginReport {
    std::optional<wire::FileReference> log;
    Status failure;  ///< Why the job could not begin, or a success.
    VMS_FIELDS(log, failure)
};

/// What is looked up before the process is made, where the C library has already read its configuration.
struct Login {
    pid_t supervisor = 0;
    std::string name;
    std::vector<gid_t> groups;
    std::vector<std::string> environment;  ///< From PAM.
};

/// The limits and the umask that a job has unless PAM changes them.
void apply_usual_limits(const Launch& launch);

Login prepare_login(const wire::User& user);

/// Takes on the job's user, limits, log and environment, and runs its files. Reports to `report_fd`.
[[noreturn]] void log_in(const Launch& launch, const Login& login, int report_fd);

}  // namespace vms::jobctl
