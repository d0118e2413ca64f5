#pragma once

#include <span>

#include "vmsfortran/meaning/unit.h"

// Each call goes to a piece of glue of its own, so gfortran never compares one call with another.

namespace vms::cc::fortran {

Value function_value(Unit& unit, const std::string& name, std::span<const Expression> arguments);
void emit_call(Unit& unit, const std::string& name, std::span<const Expression> arguments);

/// `%LOC`
Value location_of(Unit& unit, const Expression& expression);

/// Makes an entry point of the unit callable. The types of its dummies must be known.
void define_entry(Unit& unit, const EntryPoint& entry);

}  // namespace vms::cc::fortran
