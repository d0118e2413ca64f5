#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "base/status.h"

// From `DEV:[DIR.SUB]NAME.TYPE;V`, or a Linux path, to an absolute Linux path.

namespace vms {

/// The equivalence strings of a logical name; none if it is not defined.
using Translator = std::function<std::vector<std::string>(std::string_view name)>;

/// The fields as written, each with its punctuation; a missing one is empty.
struct FileSpec {
    std::string node;
    std::string device;
    std::string directory;
    std::string name;
    std::string type;
    std::string version;
};

/// Splits a VMS specification without translating it. Fails with the RMS status of the bad field.
Result<FileSpec> parse_file_spec(std::string_view text);

bool is_linux_path(std::string_view text);

/// The path of an existing file. `defaults` supplies missing fields, as in `SYS$LOGIN:.COM`; after that, the
/// working directory does.
Result<std::string> find_file(std::string_view spec, std::string_view defaults, const Translator& translate);

/// The path that a new file would have. Its directory must exist.
Result<std::string> path_for_new_file(std::string_view spec, std::string_view defaults, const Translator& translate);

}  // namespace vms
