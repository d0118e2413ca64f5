#pragma once

#include <map>
#include <set>
#include <string>

#include "vmsfortran/syntax/types.h"

namespace vms::cc::fortran {

/// What a program unit has taken from FORSYSDEF. Its own declarations come first.
struct SystemDefinitions {
    std::map<std::string, std::int32_t> constants;
    std::map<std::string, Structure> structures;
    /// Such as `SYS$`: every name that begins so is an INTEGER*4 function.
    std::set<std::string> routine_prefixes;
    /// Those of the constants.
    std::set<std::string> constant_prefixes;

    void include(const std::string& module);
};

/// `$SJCDEF`, `$SYSSRVNAM`, `LIB$ROUTINES` and the like.
bool is_system_module(const std::string& name);

/// Up to and including its first `$`; "" if it has none.
std::string facility_prefix(const std::string& name);

}  // namespace vms::cc::fortran
