#pragma once

#include <string_view>

#include "base/status/status.h"

namespace vms {

/// Writes a line to standard output, in order with what the program has buffered. Unless it reports a plain
/// success, it also goes to standard error if that is another file.
void put_message_line(std::string_view line, Status reported);

}  // namespace vms
