#pragma once

#include <span>

#include "vmsfortran/meaning/unit.h"

namespace vms::cc::fortran {

/// Whether a translation may call a gfortran intrinsic of this name.
bool is_intrinsic_name(const std::string& name);

/// Whether it came with Fortran 90, so that an older program may have a routine of its own by the name.
bool is_later_intrinsic(const std::string& name);

/// Nothing if the name is not that of an intrinsic function in this unit.
std::optional<Value> intrinsic_value(Unit& unit, const std::string& name, std::span<const Expression> arguments);

/// Returns whether the name is that of an intrinsic subroutine in this unit.
bool emit_intrinsic_call(Unit& unit, const std::string& name, std::span<const Expression> arguments);

}  // namespace vms::cc::fortran
