#pragma once

#include <string>

namespace vms {

/// The prefix of this installation, or the build tree, wherever it lies now. It holds `bin`, `lib` and `include`.
const std::string& installation_directory();

}  // namespace vms
