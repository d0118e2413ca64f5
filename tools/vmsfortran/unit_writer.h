#pragma once

#include "vmsfortran/meaning/unit.h"

namespace vms::cc::fortran {

/// In `Unit::body`, the place after an entry point where local variables get their initial values.
constexpr std::string_view initialisation_mark = "!initialise";

/// The entry point's name and its dummies, as a heading has them.
std::string heading_code(Unit& unit, const EntryPoint& entry);

/// The whole unit for gfortran, with every name declared, and its glue. Leaves `unit.where` at the cause of an `Error`.
std::vector<Line> write_unit(Unit& unit, const Location& start);

}  // namespace vms::cc::fortran
