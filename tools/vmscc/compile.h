#pragma once

#include <string>

#include "driver/workshop.h"

namespace vms::cc {

/// For a C source or a message file.
void compile(const Options& options, Workshop& workshop, const std::string& source, const std::string& output);

}  // namespace vms::cc
