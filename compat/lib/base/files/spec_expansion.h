#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "base/files/expansion.h"
#include "base/files/file_translator.h"

namespace vms {

/// Each in turn supplies the fields that are still missing.
using Defaults = std::vector<std::string>;

/// The meanings of a specification in the order in which RMS tries them, with every default applied: `defaults`, then
/// `related` if there is one, then the process's device and directory. Fails with the RMS status.
std::vector<Expansion> expand_specification(std::string_view spec, const Defaults& defaults,
                                            const FileTranslator& translate, Wildcards wildcards = Wildcards::refused,
                                            const Expansion* related = nullptr);

}  // namespace vms
