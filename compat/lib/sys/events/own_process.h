#pragma once

#include <unistd.h>

#include "caller/memory/address.h"

namespace vms {

/// For a service that can act on the calling process only. A process identification of 0 is filled in.
inline void require_own_process(Address pidadr, Address prcnam) {
    const auto own_pid = static_cast<std::uint32_t>(getpid());
    const auto pid = pidadr.read_or<std::uint32_t>(0);
    require(pid == 0 ? !prcnam : pid == own_pid, SS$_UNSUPPORTED);
    if (pid == 0) pidadr.write_if_given<std::uint32_t>(own_pid);
}

}  // namespace vms
