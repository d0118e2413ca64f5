#pragma once

#include "vmsfortran/meaning/unit.h"

// OpenVMS passes a count with every list of arguments. Here a routine that needs it has a cell for it, which Fortran
// callers fill in and the routine empties. A call from C, or through a dummy, counts as giving every argument.

namespace vms::cc::fortran {

/// Makes gfortran's `symbol` tell the routine `name` the count. Returns the symbol at which the call goes on.
std::string announce_count(Unit& unit, const std::string& symbol, const std::string& name, std::size_t count);

/// C with which an entry point starts. It turns the arguments that were left off into omitted ones.
std::string count_preparation(Unit& unit, const EntryPoint& entry, const Signature& signature);

/// `IARGCOUNT()`
Value argument_count(Unit& unit);
/// Fetches that value, on entry to the unit.
std::string argument_count_statement(Unit& unit);

}  // namespace vms::cc::fortran
