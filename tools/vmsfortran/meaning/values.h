#pragma once

#include "vmsfortran/syntax/types.h"

// Constants, and DEC's conversions between types. Code that is not a primary is always in parentheses.

namespace vms::cc::fortran {

/// Cut to the type's size.
Value whole_constant(std::int64_t number, const Type& type = longword);
Value text_constant(const std::string& text);
Value condition_value(std::string code);

/// A condition as -1 or 0, and a constant without a type as an integer.
Value as_number(const Value& value);
/// The same, and a real is cut to an integer.
Value as_whole(const Value& value);
/// As assignment does it.
Value converted(const Value& value, const Type& type);
/// A value is true if its low bit is set.
std::string low_bit(const Value& value);

/// The type in which two numbers meet.
Type common_type(const Type& left, const Type& right);

/// `name` is as the parser gives it.
Value unary_operation(const std::string& name, const Value& operand);
Value binary_operation(const std::string& name, const Value& left, const Value& right);

}  // namespace vms::cc::fortran
