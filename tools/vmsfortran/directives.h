#pragma once

#include "vmsfortran/meaning/unit.h"

// The statements that choose how a unit is compiled.

namespace vms::cc::fortran {

/// What follows the word OPTIONS.
void read_options_statement(Unit& unit, std::string_view text);
/// What follows `CDEC$`.
void read_directive(Unit& unit, std::string_view text);

}  // namespace vms::cc::fortran
