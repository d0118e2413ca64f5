#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace vms {

/// The equivalence strings of a logical name; none if it is not defined.
using Translator = std::function<std::vector<std::string>(std::string_view name)>;

}  // namespace vms
