#pragma once

#include <cstdint>
#include <string>

namespace vms::cc::fortran {

struct IoKeyword {
    enum class Kind : std::uint8_t {
        number,
        text,    ///< A CHARACTER value, or a numeric array that holds one.
        flag,    ///< Has no value.
        answer,  ///< A variable that the statement sets.
        idle,    ///< Tunes RMS, and means nothing here.
        special
    };

    std::string name;  ///< The usual one, if it has several.
    Kind kind;
};

/// Throws `Error` for one that the statement cannot have.
IoKeyword io_keyword(const std::string& verb, const std::string& name);

}  // namespace vms::cc::fortran
