#pragma once

#include <cstdint>
#include <map>
#include <string>

namespace vms::cc::fortran {

/// Of `$MAILDEF` and `$SMGDEF`, whose routines a program must bring itself. Empty for any other module.
std::map<std::string, std::int32_t> constants_of_module(const std::string& module);

}  // namespace vms::cc::fortran
