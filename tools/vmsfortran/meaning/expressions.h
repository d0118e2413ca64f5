#pragma once

#include "vmsfortran/meaning/unit.h"
#include "vmsfortran/meaning/values.h"

namespace vms::cc::fortran {

// All throw `Error`.

Value evaluate(Unit& unit, const Expression& expression);
inline Value evaluate(Unit& unit, std::string_view text) { return evaluate(unit, parse_expression(text)); }

/// Converted, as assignment does it.
Value value_for(Unit& unit, const Expression& expression, const Type& type);

/// Something that can be given a value.
Value variable(Unit& unit, const Expression& expression);
std::string whole_code(Unit& unit, const Expression& expression);
std::int64_t constant_number(Unit& unit, const Expression& expression);
/// As a gfortran LOGICAL.
std::string condition(Unit& unit, const Expression& expression);

/// Nothing if a bound is not a constant.
std::optional<std::vector<Extent>> constant_extents(Unit& unit, const std::vector<Bounds>& bounds);

/// The name with which a variable or a part of one begins.
const std::string& base_name(const Expression& designator);

}  // namespace vms::cc::fortran
