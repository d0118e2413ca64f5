#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "base/status.h"

namespace vms::dcl {

/// The paths of the files that fit a specification, by name and then newest first. Its name, type and version may
/// have wildcards. A directory is found as `NAME.DIR`, and its path is given that type.
Result<std::vector<std::string>> search_files(const std::string& specification, std::string_view default_type);

}  // namespace vms::dcl
