#pragma once

#include <sys/types.h>

#include <optional>

#include "base/status/status.h"
#include "exec/run_files/cgroups.h"
#include "exec/run_files/lease.h"
#include "queues/model/actions.h"

namespace vms::jobctl {

struct JobEnd {
    int wait_status = 0;
    std::optional<Status> cut_short;  ///< Why the supervisor ended the job, if it did.
    Usage usage;
};

struct Containment {
    const JobCgroup* cgroup = nullptr;  ///< Without one, the job is what descends from this process.
    Ticks earlier_cpu_time = 0;         ///< Of the jobs that were in it before.
};

/// Follows the controller's orders and enforces the lease and the CPU limit, in hundredths or 0, until the job's
/// process has ended. Then it ends the processes that the job left behind. All signals must be blocked.
JobEnd watch_job(pid_t process, std::uint32_t cpu_limit, const LeaseWatch& lease, Containment containment);

}  // namespace vms::jobctl
