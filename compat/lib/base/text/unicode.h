#pragma once

#include <string>
#include <string_view>

namespace vms {

/// For formats that must be Unicode. Text that is not UTF-8 is taken as Latin-1, which keeps every byte.
std::string to_utf8(std::string_view text);

}  // namespace vms
