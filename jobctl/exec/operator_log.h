#pragma once

#include <string_view>

namespace vms::jobctl {

/// Writes one line, with the time and without control characters, to the controller's standard error.
void tell_operator(std::string_view text);

}  // namespace vms::jobctl
