#pragma once

#include <string>
#include <string_view>

#include "base/status.h"
#include "base/time.h"

namespace vms {

/// As `$ASCTIM` does: ` 4-MAR-1999 13:30:15.25`, or `   1 02:03:04.05` for a delta.
Result<std::string> format_time(SystemTime time);

/// As `$BINTIM` does; `now` supplies the fields that an absolute time leaves out.
Result<SystemTime> parse_time(std::string_view text, SystemTime now);

}  // namespace vms
