#include "vmsfortran/syntax/cursor.h"

#include <algorithm>

#include "base/text/text.h"
#include "driver/error.h"

namespace vms::cc::fortran {

std::size_t find_outside(std::string_view text, char wanted) {
    int depth = 0;
    bool is_quoted = false;
    for (std::size_t at = 0; at < text.size(); ++at) {
        const char c = text[at];
        if (!is_quoted && depth == 0 && c == wanted) return at;
        if (c == '\'') is_quoted = !is_quoted;
        if (!is_quoted) depth += c == '(' ? 1 : c == ')' ? -1 : 0;
    }
    return std::string_view::npos;
}

std::size_t find_equals(std::string_view text) {
    const std::size_t at = find_outside(text, '=');
    if (at == std::string_view::npos || at == 0) return std::string_view::npos;
    const bool compares = text.substr(at).starts_with("==") || text.substr(at - 1, 1).find_first_of("<>/") == 0;
    return compares ? std::string_view::npos : at;
}

std::vector<std::string_view> split_list(std::string_view text) {
    std::vector<std::string_view> parts;
    for (bool has_more = !text.empty(); has_more;) {
        const std::size_t comma = find_outside(text, ',');
        parts.push_back(text.substr(0, comma));
        has_more = comma != std::string_view::npos;
        if (has_more) text.remove_prefix(comma + 1);
    }
    return parts;
}

bool Cursor::take(std::string_view word) {
    if (!rest_.starts_with(word)) return false;
    rest_.remove_prefix(word.size());
    return true;
}

std::string_view Cursor::take_count(std::size_t count) {
    const std::string_view taken = rest_.substr(0, count);
    rest_.remove_prefix(taken.size());
    return taken;
}

std::string_view Cursor::take_digits() { return take_count(rest_.find_first_not_of("0123456789")); }

std::string Cursor::take_name() {
    if (!at_name()) refuse();
    return std::string(take_count(std::ranges::find_if_not(rest_, is_name_character) - rest_.begin()));
}

int Cursor::take_label() {
    const std::string digits(take_digits());
    if (digits.empty() || digits.size() > 5) throw Error("a label has one to five digits");
    return std::stoi(digits);
}

std::string Cursor::take_literal() {
    std::string text;
    expect("'");
    do {
        text += take_count(rest_.find('\''));
        expect("'");
        text += '\'';
    } while (take("'"));
    text.pop_back();
    return text;
}

std::string_view Cursor::take_parenthesised() {
    expect("(");
    const std::size_t end = find_outside(rest_, ')');
    if (end == std::string_view::npos) throw Error("a closing parenthesis is missing");
    const std::string_view inside = take_count(end);
    rest_.remove_prefix(1);
    return inside;
}

void Cursor::expect(std::string_view word) {
    if (!take(word)) refuse();
}

void Cursor::expect_end() const {
    if (!at_end()) refuse();
}

void Cursor::refuse() const {
    throw Error(at_end() ? "syntax error: something is missing at the end of a statement or a list"
                         : "syntax error at " + std::string(rest_.substr(0, 24)));
}

bool starts_with_any(std::string_view text, std::initializer_list<std::string_view> words) {
    return std::ranges::any_of(words, [&](std::string_view word) { return text.starts_with(word); });
}

}  // namespace vms::cc::fortran
