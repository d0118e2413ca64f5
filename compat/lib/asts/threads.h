#pragma once

#include <functional>

#include "base/linux/fork_safe_mutex.h"

namespace vms {

/// Starts a detached library thread that takes none of the program's signals.
void start_library_thread(std::function<void()> body);

}  // namespace vms
