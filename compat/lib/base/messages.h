#pragma once

#include <string>

#include "base/status.h"

namespace vms {

/// `%RMS-E-FNF, file not found`, with any `$FAO` directives left as they are.
std::string message_line(Status status);

}  // namespace vms
