#pragma once

#include <cstdint>
#include <vector>

#include "caller/memory/address.h"

namespace vms {

/// For the innermost frame of the program; no routine removes its handler. Returns the earlier one's address.
Status establish_handler(Address routine);

/// Offers a condition and its arguments to the handlers on the stack, innermost first; they may change it.
/// Returns whether one said to continue. If one unwinds, it does not return.
bool offer_to_handlers(std::vector<std::uintptr_t>& vector);

}  // namespace vms
