#pragma once

#include <string_view>

namespace vms {

/// Writes a line to standard error, and to standard output too if that is another file, in order with what
/// the program has buffered.
void put_message_line(std::string_view line);

}  // namespace vms
