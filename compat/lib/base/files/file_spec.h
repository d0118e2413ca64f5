#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "base/files/spec_syntax.h"
#include "base/status/status.h"

// From `DEV:[DIR.SUB]NAME.TYPE;V`, or a Linux path, to an absolute Linux path.

namespace vms {

/// The equivalence strings of a logical name; none if it is not defined.
using Translator = std::function<std::vector<std::string>(std::string_view name)>;

/// Each in turn supplies the fields that are still missing.
using Defaults = std::vector<std::string>;

/// The path of an existing file. `defaults` supplies missing fields, as in `SYS$LOGIN:.COM`; after that, the
/// working directory does.
Result<std::string> find_file(std::string_view spec, std::string_view defaults, const Translator& translate);
Result<std::string> find_file(std::string_view spec, const Defaults& defaults, const Translator& translate);

/// The path that a new file would have, in the first place of a search list. Its directory must exist.
Result<std::string> path_for_new_file(std::string_view spec, std::string_view defaults, const Translator& translate);
Result<std::string> path_for_new_file(std::string_view spec, const Defaults& defaults, const Translator& translate);

/// The path, with a final slash, of the directory that `[A.B]`, `[A]B.DIR`, a logical name or a Linux path names.
Result<std::string> find_directory(std::string_view spec, const Translator& translate);

/// The same for a directory that need not exist yet.
Result<std::string> path_for_new_directory(std::string_view spec, const Translator& translate);

}  // namespace vms
