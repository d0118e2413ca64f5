#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "vmsfortran/syntax/types.h"

namespace vms::cc::fortran {

struct Intrinsic {
    enum class Rule : std::uint8_t {
        common,      ///< The arguments meet in one type, which the result has.
        bits,        ///< An integer, whose type the result has, then counts.
        test,        ///< Gives a condition.
        conversion,  ///< Only the change of type.
        part,        ///< Of a complex number, gives a real.
        as_written,  ///< The arguments go to gfortran as they are.
        special
    };

    std::string generic;  ///< gfortran's name.
    Rule rule;
    /// What the result is converted to, if its name says.
    std::optional<Type> result;
    /// Came with Fortran 90.
    bool is_later = false;
};

const Intrinsic* find_intrinsic(const std::string& name);

}  // namespace vms::cc::fortran
