#include "dcl/language/value.h"

#include "base/text/text.h"

namespace vms::dcl {
namespace {

/// 0 for a letter that names none.
std::uint32_t radix_of(char letter) {
    switch (to_upper(letter)) {
        case 'X': return 16;
        case 'D': return 10;
        case 'O': return 8;
        default: return 0;
    }
}

}  // namespace

std::int32_t Value::integer() const {
    if (is_integer_) return number_;
    if (const std::optional<std::int32_t> number = parse_integer(text_)) return *number;
    return !text_.empty() && (to_upper(text_[0]) == 'T' || to_upper(text_[0]) == 'Y') ? 1 : 0;
}

std::optional<std::int32_t> parse_integer(std::string_view text) {
    text = trim(text);
    const bool negative = text.starts_with('-');
    if (negative || text.starts_with('+')) text.remove_prefix(1);
    std::uint32_t radix = 10;
    if (text.size() > 1 && text[0] == '%') {
        radix = radix_of(text[1]);
        text.remove_prefix(2);
    }
    if (text.empty()) return std::nullopt;
    std::uint32_t number = 0;
    for (const char c : text) {
        const std::size_t digit = std::string_view("0123456789ABCDEF").find(to_upper(c));
        if (digit >= radix) return std::nullopt;
        number = number * radix + static_cast<std::uint32_t>(digit);
    }
    return static_cast<std::int32_t>(negative ? 0 - number : number);
}

}  // namespace vms::dcl
