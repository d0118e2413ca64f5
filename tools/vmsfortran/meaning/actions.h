#pragma once

#include "vmsfortran/meaning/unit.h"
#include "vmsfortran/source/source_reader.h"

namespace vms::cc::fortran {

/// Whether it has the shape `VARIABLE=EXPRESSION`, whatever keyword it may seem to begin with.
bool is_assignment(std::string_view text);

/// An executable statement, with its label and the ends of the loops that it closes.
void emit_action(Unit& unit, const Statement& statement);

}  // namespace vms::cc::fortran
