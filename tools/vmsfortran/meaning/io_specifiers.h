#pragma once

#include "vmsfortran/meaning/unit.h"

// The calls that hand one specifier of an I/O statement to the library.

namespace vms::cc::fortran {

/// The library's `Datum::Type`.
int type_letter(const Type& type);

void emit_runtime_call(Unit& unit, const std::string& routine, const std::string& arguments);

void emit_number(Unit& unit, const std::string& keyword, const Value& value);
void emit_variable(Unit& unit, const std::string& keyword, const Value& value);
/// A CHARACTER value, or a numeric variable that holds one.
void emit_text(Unit& unit, const std::string& keyword, const Value& value);
void emit_namelist(Unit& unit, const std::string& group);
/// Adds the format's variable expressions to `values`.
void emit_format(Unit& unit, std::string_view text, std::vector<Value>& values);

}  // namespace vms::cc::fortran
