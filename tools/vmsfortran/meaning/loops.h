#pragma once

#include "vmsfortran/meaning/unit.h"

namespace vms::cc::fortran {

struct LoopControl {
    Expression variable, first, last, step;
};

/// `I=1,10,2`
LoopControl parse_loop_control(std::string_view text);

/// `(A(I),B(I),I=1,10)`
struct ImpliedLoop {
    std::vector<std::string_view> items;
    LoopControl control;
};

/// Nothing if the item is not one.
std::optional<ImpliedLoop> implied_loop(std::string_view item);

/// What follows runs up to an `end do`. `prefix` is a construct's name and colon.
/// Returns a statement after which the loop, if it is jumped into, has no more rounds.
std::string emit_loop_start(Unit& unit, const LoopControl& control, const std::string& prefix = "");

}  // namespace vms::cc::fortran
