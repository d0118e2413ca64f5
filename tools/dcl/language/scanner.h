#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "base/text/text.h"

namespace vms::dcl {

constexpr bool is_blank(char c) { return c == ' ' || c == '\t' || c == '\f'; }
constexpr bool is_digit(char c) { return c >= '0' && c <= '9'; }
constexpr bool starts_name(char c) { return is_name_character(c) && !is_digit(c); }

/// A place in a command line. Copy one to look ahead.
class Scanner {
public:
    explicit Scanner(std::string_view text) : rest_(text) {}

    [[nodiscard]] std::string_view rest() const { return rest_; }
    /// The null character past the end.
    [[nodiscard]] char peek(std::size_t ahead = 0) const { return ahead < rest_.size() ? rest_[ahead] : '\0'; }
    /// At the end of the line or at its comment.
    [[nodiscard]] bool at_end() const { return rest_.empty() || rest_[0] == '!'; }

    std::string_view take(std::size_t count) {
        const std::string_view taken = rest_.substr(0, count);
        rest_.remove_prefix(taken.size());
        return taken;
    }

    /// Takes `c` if it comes next.
    bool accept(char c) { return rest_.starts_with(c) && !take(1).empty(); }

    Scanner& skip_blanks() {
        while (is_blank(peek())) rest_.remove_prefix(1);
        return *this;
    }

    /// Letters, digits, `$` and `_`, as written; possibly none.
    std::string_view name() {
        std::size_t length = 0;
        while (is_name_character(peek(length))) ++length;
        return take(length);
    }

    /// Takes this name, in any case, if it comes next after any blanks.
    bool accept_name(std::string_view wanted);
    /// Takes `NAME:` if it comes next, and returns the name; else "".
    std::string_view label();
    /// From a quotation mark to its partner or the end of the line. Two in a row stand for one.
    std::string quoted();
    /// Up to an unquoted blank or one of `delimiters`. Quotes are removed, and the rest passes through `fold`.
    std::string word(std::string_view delimiters = {}, char (*fold)(char) = to_upper);
    /// The words up to the end of the line.
    std::vector<std::string> words(char (*fold)(char) = to_upper);
    /// From `(` to its partner or the end of the line, as written.
    std::string_view parenthesized();

private:
    std::string_view rest_;
};

}  // namespace vms::dcl
