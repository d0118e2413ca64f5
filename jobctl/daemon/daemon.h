#pragma once

#include "base/instance/instance.h"
#include "base/linux/unique_fd.h"
#include "server/stop.h"

// The controller as a process. Each of these returns the exit code, and throws what it cannot get past.

namespace vms::jobctl {

/// Serves in this process. If `detached`, messages go to `jobctl.log` once start-up has succeeded, which
/// closes the standard error that `start_controller` reads.
int run_controller(const Instance& instance, bool as_system, bool detached);

/// Makes sure that a controller runs in the background. Any number of processes may do this at once.
int start_controller(const Instance& instance, bool as_system, bool quietly);

int stop_controller(const Instance& instance, Stop how);

/// 0 if a controller runs, 3 if none does, and 1 if it does not answer.
int show_status(const Instance& instance);

/// Keeps a controller from starting. It is not open if one runs.
UniqueFd lock_stopped_instance(const Instance& instance);

}  // namespace vms::jobctl
