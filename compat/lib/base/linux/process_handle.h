#pragma once

#include <sys/syscall.h>
#include <unistd.h>

#include "base/linux/unique_fd.h"

namespace vms {

/// A pidfd, which is readable once the process has ended. If it is not open, errno says why.
inline UniqueFd handle_of(pid_t process) { return UniqueFd(static_cast<int>(syscall(SYS_pidfd_open, process, 0))); }

}  // namespace vms
