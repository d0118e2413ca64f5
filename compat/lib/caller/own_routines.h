#pragma once

#include "caller/memory/address.h"

namespace vms {

/// Whether the address that the linker gave a system routine's name leads to a definition of the program's.
/// A call that would go to `NAME$counted` asks this first.
bool is_own_routine(Address routine) noexcept;

}  // namespace vms
