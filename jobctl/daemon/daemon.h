#pragma once

#include "base/instance/instance.h"
#include "server/stop.h"

// The controller as a process. Each of these returns the exit code, and throws what it cannot get past.

namespace vms::jobctl {

/// Serves in this process. If `detached`, messages go to `jobctl.log` once start-up has succeeded, which
/// closes the standard error that `start_controller` reads.
int run_controller(const Instance& instance, bool as_system, bool detached);

/// Makes sure that a controller runs in the background. Any number of processes may do this at once.
int start_controller(const Instance& instance, bool as_system, bool quietly);

int stop_controller(const Instance& instance, Stop how);

/// Replaces the database of a stopped controller with a backup.
int restore_database(const Instance& instance, const std::string& backup);

/// 0 if a controller runs, 3 if none does.
int show_status(const Instance& instance);

}  // namespace vms::jobctl
