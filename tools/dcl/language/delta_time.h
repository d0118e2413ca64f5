#pragma once

#include <string_view>

#include "base/time.h"

namespace vms::dcl {

/// The length of `[days-][hours][:minutes[:seconds[.fraction]]]`. Refuses anything else with IVDTIME.
Ticks parse_delta_time(std::string_view text);

}  // namespace vms::dcl
