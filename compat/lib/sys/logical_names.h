#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace vms {

/// One translation through LNM$FILE_DEV, ignoring case: a `Translator` for the library's own use.
std::vector<std::string> translate_logical_name(std::string_view name);

}  // namespace vms
