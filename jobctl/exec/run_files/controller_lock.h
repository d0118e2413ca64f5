#pragma once

#include <sys/types.h>

#include <optional>
#include <string>

#include "base/instance/instance.h"
#include "base/linux/unique_fd.h"

// The controller holds a lock on `run/lock` for life. The kernel says who has it, so nothing goes stale.

namespace vms::jobctl {

std::string lock_path(const Instance& instance);

/// Not open if another controller has the lock. Throws if the file cannot be made.
UniqueFd try_lock_instance(const Instance& instance);

/// The controller's process id, if one runs. The controller itself must not ask: that would drop its lock.
std::optional<pid_t> running_controller(const Instance& instance);

}  // namespace vms::jobctl
