#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace vms::symbiont {

constexpr std::size_t block_letter_height = 7;

/// Rows of equal length that spell as much of `text` as fits in `width`, each letter drawn with itself.
std::vector<std::string> block_letters(std::string_view text, std::size_t width);

}  // namespace vms::symbiont
