#pragma once

#include <string>

#include "vmscc/workshop.h"

namespace vms::cc {

/// Takes a C source as far as the options ask, and no further than an object. An empty `output` is standard output.
void compile(const Options& options, Workshop& workshop, const std::string& source, const std::string& output);

void compile_message_file(const Options& options, Workshop& workshop, const std::string& source,
                          const std::string& output);

}  // namespace vms::cc
