#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace vms::fortran {

/// A number in a format, or the name of a variable expression, brackets and all.
struct Quantity {
    std::optional<int> value;
    std::string variable;

    [[nodiscard]] bool is_given() const { return value || !variable.empty(); }
};

struct Edit {
    /// As written (`I`, `TL`, `(`, `/`), or `'` for a literal.
    std::string code;
    Quantity repeat, width, digits, exponent;
    std::string literal;

    [[nodiscard]] bool takes_item() const;
};

/// The outer parentheses are the first edit and the last. Fails with FOR$_SYNERRFOR.
std::vector<Edit> parse_format(std::string_view text);

}  // namespace vms::fortran
