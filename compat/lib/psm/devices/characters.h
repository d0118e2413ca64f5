#pragma once

#include <cstddef>
#include <string_view>

// How many bytes of some text make up the next thing that a printer acts on.

namespace vms::symbiont {

constexpr char escape_character = '\x1B';
constexpr char eight_bit_csi = '\x9B';
constexpr std::size_t tab_width = 8;

/// Printable ASCII characters.
std::size_t plain_length(std::string_view text);

/// One UTF-8 character. Any other byte, a Latin-1 letter for one, counts alone.
std::size_t character_length(std::string_view text);

/// One ANSI or PCL escape sequence, or as much of it as is there.
std::size_t escape_length(std::string_view text);

}  // namespace vms::symbiont
