#pragma once

#include "driver/workspace.h"

namespace vms::cc::cobol {

void compile(const Options& options, Workspace& workspace, const std::string& source, const std::string& output);

}  // namespace vms::cc::cobol
