#pragma once

#include <cstdint>

// The one difference between libvms and libvms32. Only the folders entries and sys/rms include this file,
// and only they are compiled once for each model.

namespace vms {

/// An address as the caller stores and passes it. The upper half of a 32-bit argument's register is
/// undefined, so every argument is received as this type.
#if VMS_POINTER_BITS == 32
using CallerPointer = std::uint32_t;
#elif VMS_POINTER_BITS == 64
using CallerPointer = std::uint64_t;
#else
#error "This file depends on the data model; use caller/layouts.h instead."
#endif

}  // namespace vms
