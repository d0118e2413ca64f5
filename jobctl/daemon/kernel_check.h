#pragma once

namespace vms::jobctl {

/// Throws, and names the system call, if the kernel lacks or forbids one that the controller or its jobs need.
void check_kernel();

}  // namespace vms::jobctl
