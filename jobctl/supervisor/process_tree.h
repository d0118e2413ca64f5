#pragma once

#include <sys/types.h>

#include <vector>

#include "base/time/time.h"

namespace vms::jobctl {

struct Descendant {
    pid_t pid = 0;
    pid_t session = 0;
    Ticks cpu_time = 0;  ///< With that of the children it has reaped.
    Ticks own_cpu_time = 0;
    std::int64_t started = 0;
};

/// All the processes under this one, which as a subreaper also gets the orphans. A controller that one of
/// them happened to start is not the job's, and is left out with all that is under it.
std::vector<Descendant> find_descendants();

}  // namespace vms::jobctl
