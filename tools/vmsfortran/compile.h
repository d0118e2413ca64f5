#pragma once

#include "driver/workspace.h"

namespace vms::cc::fortran {

void compile(const Options& options, Workspace& workspace, const std::string& source, const std::string& output);

}  // namespace vms::cc::fortran
