#pragma once

#include <string>
#include <string_view>

#include "base/files/file_spec.h"

// The names that COPY, RENAME and RMS's output file parse make from their inputs.

namespace vms {

/// Where an output that names no device or directory goes.
enum class OutputPlace : std::uint8_t { process_default, beside_input };

/// The meaning of an output specification for one input. The input gives the name and the type that are missing or
/// are `*`, and the directories for `*` and `...`. A version of `*`, or a missing one if the input's was, is the
/// input's. Fails with the RMS status.
Expansion expand_output(std::string_view spec, const Defaults& defaults, const FileTranslator& translate,
                        const FoundFile& input, OutputPlace place);

/// As RENAME does. With `keeps_version`, an output that names no version takes the input's.
Result<NewFile> name_after_rename(std::string_view spec, const FileTranslator& translate, const FoundFile& input,
                                  bool keeps_version = false);

}  // namespace vms
