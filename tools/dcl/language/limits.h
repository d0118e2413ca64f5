#pragma once

#include <cstddef>

namespace vms::dcl {

/// With its continuation lines, after substitution.
constexpr std::size_t max_command_length = 8192;
constexpr std::size_t max_string_length = 8192;
/// A symbol name, a parameter or a qualifier's value.
constexpr std::size_t max_element_length = 255;
constexpr std::size_t max_file_name_length = 4095;
constexpr std::size_t max_parameters = 8;
/// Command levels, level 0 among them.
constexpr std::size_t max_levels = 32;
constexpr std::size_t max_gosub_depth = 16;
/// Parentheses, signs and function calls inside each other.
constexpr std::size_t max_expression_depth = 64;
constexpr std::size_t max_substitutions = 1000;
/// A procedure, one line of a data file, or a whole file in UTF-16.
constexpr std::size_t max_text_size = std::size_t{16} << 20;

}  // namespace vms::dcl
