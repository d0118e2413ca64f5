#pragma once

#include <cstdint>

namespace vms {

/// What is sent before and after a record, as the four bytes that a symbiont's input filter sees. A character of 0
/// stands for CR LF.
struct CarriageControl {
    std::uint8_t leading_count = 0;
    char leading = 0;
    std::uint8_t trailing_count = 0;
    char trailing = 0;
};

constexpr CarriageControl single_spacing{1, '\n', 1, '\r'};

/// From the first character of a Fortran record.
CarriageControl fortran_control(char first);

/// From the two control bytes of a print file's record.
CarriageControl print_control(std::uint16_t header);

}  // namespace vms
