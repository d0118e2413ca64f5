#pragma once

#include <functional>

#include "process/info_items.h"
#include "process/linux_process.h"

namespace vms {

/// Whether a `pidadr` holds a context from `$PROCESS_SCAN`.
bool is_scan_context(std::uint32_t number);

/// The next process that the scan selects. `describe` gives a process's `$GETJPI` items.
/// Fails with SS$_NOMOREPROC, which ends the scan.
LinuxProcess next_in_scan(Address context, const std::function<InfoSource(const LinuxProcess&)>& describe);

}  // namespace vms
