#pragma once

#include <string>
#include <string_view>

#include "base/time/time.h"
#include "caller/memory/address.h"

// `$FAO` with its arguments in the caller's memory.

namespace vms {

/// Too few arguments give SS$_INSFARG.
Result<std::string> format_arguments(std::string_view control, Arguments arguments);

/// Each entry of the list is as wide as an address.
Result<std::string> format_list(std::string_view control, Address list);

/// The time that a `timadr` argument points to, or now if it is omitted.
SystemTime time_or_now(Address time);

}  // namespace vms
