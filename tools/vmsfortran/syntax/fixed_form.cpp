#include "vmsfortran/syntax/fixed_form.h"

#include <algorithm>

#include "base/text/text.h"
#include "vmsfortran/syntax/cursor.h"

namespace vms::cc::fortran {
namespace {

constexpr std::size_t margin = 6;
constexpr std::size_t tab_width = 8;
constexpr std::size_t card_width = 80;

/// A line's code, cut after column 72.
struct Card {
    explicit Card(const FixedLine& line)
        : code(line.code.substr(0, standard_width - margin)),
          field(line.code.substr(0, std::max(line.code.find_last_not_of(" \t") + 1, code.size())).substr(code.size())) {
    }

    [[nodiscard]] bool runs_on() const {
        return !field.empty() && !trim(field).starts_with('!') && code.find('!') == npos;
    }
    [[nodiscard]] bool stands_apart() const { return code.ends_with("   "); }
    [[nodiscard]] bool is_full() const { return field.size() == card_width - standard_width && is_digit(field.back()); }

    /// A word that stands apart from the code, or that ends in a digit in the last column.
    [[nodiscard]] bool may_be_identified() const {
        return field.size() <= card_width - standard_width && (stands_apart() || is_full()) &&
               std::ranges::all_of(field, [](char c) { return c == ' ' || is_name_character(c); });
    }
    [[nodiscard]] bool has_number() const { return may_be_identified() && is_full() && stands_apart(); }
    /// No statement would go on with a word here.
    [[nodiscard]] bool ends_in_word() const {
        return stands_apart() && !trim(code).empty() && is_name_character(trim(code).back());
    }

    std::string_view code;
    std::string_view field;
};

}  // namespace

std::optional<FixedLine> fixed_line(std::string_view line, bool has_debug_lines) {
    const std::size_t first = line.find_first_not_of(" \t");
    if (first == npos || line.find_first_of("Cc*!") == 0) return std::nullopt;
    if (line[0] == '&') return FixedLine{"", true, line.substr(1)};
    const bool is_debug_line = to_upper(line[0]) == 'D';
    const std::size_t tab = line.substr(0, margin).find('\t');
    if ((is_debug_line && !has_debug_lines) || (line[first] == '!' && (first != margin - 1 || tab != npos))) {
        return std::nullopt;
    }
    FixedLine parts{line.substr(0, std::min(tab, margin - 1)).substr(is_debug_line ? 1 : 0)};
    if (tab != npos) {
        parts.code = line.substr(tab + 1);
        parts.continues = parts.code.find_first_of("123456789") == 0;
        if (parts.continues) parts.code.remove_prefix(1);
    } else if (first == tab_width && line.find_first_not_of(' ') == first && line.find_first_of("123456789") == first) {
        // Tab format whose tabs have become blanks. No statement starts with a digit.
        parts.continues = true;
        parts.code = line.substr(first + 1);
    } else if (line.size() >= margin) {
        parts.continues = line[margin - 1] != ' ' && line[margin - 1] != '0';
        parts.code = line.substr(margin);
    }
    return parts;
}

RightMargin::RightMargin(const std::vector<std::string>& lines) {
    bool is_evident = false;
    bool has_long_line = false;
    for (const std::string& line : lines) {
        const std::optional<FixedLine> parts = fixed_line(line, false);
        if (!parts || line.starts_with('#')) continue;
        const Card card(*parts);
        if (!card.runs_on()) continue;
        has_long_line |= !card.may_be_identified();
        is_evident |= card.ends_in_word();
        has_some_numbers_ |= card.has_number() && card.ends_in_word();
    }
    if (is_evident && !has_long_line) width_ = standard_width;
}

std::string_view RightMargin::code_of(const FixedLine& line) const {
    if (width_) return line.code.substr(0, *width_ - margin);
    const Card card(line);
    return has_some_numbers_ && card.has_number() ? card.code : line.code;
}

}  // namespace vms::cc::fortran
