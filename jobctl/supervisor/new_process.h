#pragma once

#include <sys/types.h>

#include <functional>

namespace vms::jobctl {

/// Runs `body`, which must not return, in a new process. If that `borrows_memory`, this waits as `vfork` does.
/// `cgroup` is a directory's descriptor, or -1. Returns -1 if there is no process.
pid_t start_process(const std::function<void()>& body, bool borrows_memory, int cgroup);

}  // namespace vms::jobctl
