#pragma once

#include <string>

#include "driver/workspace.h"

namespace vms::cc {

/// For a C source or a message file.
void compile(const Options& options, Workspace& workspace, const std::string& source, const std::string& output);

}  // namespace vms::cc
