#pragma once

#include "driver/workshop.h"

namespace vms::cc::cobol {

void compile(const Options& options, Workshop& workshop, const std::string& source, const std::string& output);

}  // namespace vms::cc::cobol
