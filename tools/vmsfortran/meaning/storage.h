#pragma once

#include "vmsfortran/meaning/unit.h"

// Where variables lie: equivalences and common blocks.

namespace vms::cc::fortran {

/// Also marks what is equivalenced into a common block as shared. Leaves `unit.where` at the cause of an `Error`.
std::vector<Line> equivalence_lines(Unit& unit);

/// With the filling that alignment asks for.
std::vector<Line> common_lines(Unit& unit);

/// Whether its bounds and its length depend on no variable, even if only gfortran can work them out.
bool has_constant_size(Unit& unit, const Symbol& symbol);

}  // namespace vms::cc::fortran
