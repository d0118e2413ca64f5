#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/files/file_translator.h"

namespace vms {

/// The `FileTranslator` for files that a program opens. SYS$OUTPUT and its like are the streams that the process
/// already has open, whatever file they were sent to.
std::vector<Equivalence> translate_for_open(std::string_view name);

/// The descriptor that a path such as `/dev/stdout` stands for.
std::optional<int> standard_descriptor(std::string_view path);

}  // namespace vms
