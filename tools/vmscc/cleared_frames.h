#pragma once

#include <string>

#include "driver/options.h"

// GCC 11 cannot clear automatic variables. For it, a function's whole frame is cleared instead.

namespace vms::cc {

/// With these, every variable in memory has a place of its own, in space that the function subtracts from %rsp.
Words options_for_cleared_frames();

std::string with_cleared_frames(const std::string& assembly);

}  // namespace vms::cc
