#pragma once

#include "vmsfortran/meaning/unit.h"

// The statements that start and end program units.

namespace vms::cc::fortran {

bool is_unit_end(std::string_view text);

/// Returns whether the statement is a PROGRAM, SUBROUTINE, FUNCTION or BLOCK DATA statement.
bool read_heading(Unit& unit, std::string_view text);
/// For a unit that has no heading.
void start_main_program(Unit& unit, const std::string& name = "");
/// What follows the word ENTRY.
void read_entry(Unit& unit, Cursor& cursor);

/// The name of the routine that the statement starts, if it looks like a heading or an ENTRY.
std::optional<std::string> routine_defined_by(std::string_view text, bool is_first);

}  // namespace vms::cc::fortran
