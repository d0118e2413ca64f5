#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "base/status/status.h"

namespace vms {

/// Case is changed for ASCII letters only, whatever the locale.
constexpr char to_upper(char c) { return c >= 'a' && c <= 'z' ? static_cast<char>(c - 'a' + 'A') : c; }
constexpr char to_lower(char c) { return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c; }
std::string to_upper(std::string_view text);
std::string to_lower(std::string_view text);
bool equal_ignoring_case(std::string_view left, std::string_view right);

/// Letters, digits, `$` and `_`: what VMS names are made of.
constexpr bool is_name_character(char c) {
    return (to_upper(c) >= 'A' && to_upper(c) <= 'Z') || (c >= '0' && c <= '9') || c == '$' || c == '_';
}

bool is_name(std::string_view text);

/// Without leading and trailing blanks and tabs.
std::string_view trim(std::string_view text);

/// The parts between separators; none for empty text.
std::vector<std::string> split(std::string_view text, char separator);
std::string join(const std::vector<std::string>& parts, std::string_view separator);

bool has_wildcard(std::string_view pattern);
enum class LetterCase { ignored, counts };
/// `*` matches any run of characters and `%` any one.
bool matches_wildcard(std::string_view pattern, std::string_view text, LetterCase letter_case = LetterCase::ignored);

/// FNV-1a. Every program and release gets the same number, which `std::hash` does not promise.
std::uint64_t stable_hash(std::string_view bytes);

/// With control characters as `?`, so that a user's text cannot steer a terminal or forge a log line.
std::string printable(std::string_view text);

/// Without a byte-order mark, and UTF-16 as UTF-8.
std::string to_eight_bit(std::string_view bytes);

}  // namespace vms
