#pragma once

#include "vmsfortran/meaning/unit.h"

// I/O goes to compat/lib/fortran, and none to gfortran's library.

namespace vms::cc::fortran {

/// Returns whether the statement is one of I/O.
bool emit_io_statement(Unit& unit, std::string_view text);

}  // namespace vms::cc::fortran
