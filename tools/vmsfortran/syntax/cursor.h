#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

// Statements reach the parsers squeezed: without blanks, in upper case outside literals, and with every literal
// between apostrophes. As in the language itself, nothing then marks where a keyword ends.

namespace vms::cc::fortran {

constexpr std::size_t npos = std::string_view::npos;

constexpr bool is_digit(char c) { return c >= '0' && c <= '9'; }
constexpr bool is_letter(char c) { return c >= 'A' && c <= 'Z'; }

/// The first `wanted` that is in no literal and no parentheses.
std::size_t find_outside(std::string_view text, char wanted);

/// The same for an `=` that is no part of a comparison.
std::size_t find_equals(std::string_view text);

/// At the commas that are in no literal and no parentheses.
std::vector<std::string_view> split_list(std::string_view text);

/// What does not fit throws `Error`.
class Cursor {
public:
    explicit Cursor(std::string_view text) : rest_(text) {}

    [[nodiscard]] std::string_view rest() const { return rest_; }
    [[nodiscard]] bool at_end() const { return rest_.empty(); }
    [[nodiscard]] char next(std::size_t ahead = 0) const { return ahead < rest_.size() ? rest_[ahead] : '\0'; }
    [[nodiscard]] bool at_name() const { return is_letter(next()) || next() == '$' || next() == '_'; }

    bool take(std::string_view word);
    std::string_view take_count(std::size_t count);
    std::string_view take_digits();
    std::string take_name();
    int take_label();
    /// Without its apostrophes.
    std::string take_literal();
    /// What lies between the parentheses that come next.
    std::string_view take_parenthesised();

    void expect(std::string_view word);
    void expect_end() const;
    [[noreturn]] void refuse() const;

private:
    std::string_view rest_;
};

bool starts_with_any(std::string_view text, std::initializer_list<std::string_view> words);

}  // namespace vms::cc::fortran
