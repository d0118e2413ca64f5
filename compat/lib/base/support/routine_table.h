#pragma once

#include <span>
#include <string_view>

#include "base/support/support.h"

namespace vms {

/// One row of compat/starlet/tables/routines.
struct RoutineSpec {
    std::string_view name;  ///< In lower case.
    int argument_count;
    int required_count;
    bool variadic;  ///< Called as `NAME$counted(count, arguments...)`.
    Support support;
    std::string_view note;
};

/// Every public routine, sorted by name.
std::span<const RoutineSpec> routine_table();

}  // namespace vms
