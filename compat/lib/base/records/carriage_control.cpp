#include "base/records/carriage_control.h"

#include <utility>

namespace vms {
namespace {

/// A byte of a PRN header is a count of new lines, a control character, or a printer channel.
std::pair<std::uint8_t, char> motion_of(std::uint8_t code) {
    constexpr std::uint8_t first_character = 0x80;
    constexpr std::uint8_t character_count = 0x20;
    constexpr std::uint8_t channel_group = 0xC;
    if (code < first_character) return {code, 0};
    if (code > first_character && code < first_character + character_count) return {1, code - first_character};
    return {code >> 4 == channel_group ? 1 : 0, 0};
}

}  // namespace

CarriageControl fortran_control(char first) {
    switch (first) {
        case '0': return {2, '\n', 1, '\r'};
        case '1': return {1, '\f', 1, '\r'};
        case '+': return {0, 0, 1, '\r'};
        case '$': return {1, '\n', 0, 0};
        case '\0': return {};
        default: return single_spacing;
    }
}

CarriageControl print_control(std::uint16_t header) {
    const auto before = motion_of(header & 0xFFU);
    const auto after = motion_of(header >> 8U);
    return {before.first, before.second, after.first, after.second};
}

}  // namespace vms
