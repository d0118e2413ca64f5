#pragma once

#include "vmsfortran/meaning/unit.h"

// Initial values become assignments that run once. So DEC's conversions apply to them, a field in a UNION can have
// one, and any number of units can each give values to a part of one common block.

namespace vms::cc::fortran {

/// A list between slashes.
std::vector<InitialValue> take_initial_values(Cursor& cursor);

struct Initialisation {
    std::vector<Line> local;   ///< To run when the unit is first called.
    std::vector<Line> shared;  ///< To run before the program starts.
};

/// From DATA and from the fields of structures. Leaves `unit.where` at the cause of an `Error`.
Initialisation initialisation_of(Unit& unit);

}  // namespace vms::cc::fortran
