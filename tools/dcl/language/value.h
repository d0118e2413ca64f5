#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

namespace vms::dcl {

/// What a symbol or an expression holds: a 32-bit integer or a string. Either converts to the other.
class Value {
public:
    Value() = default;
    // NOLINTBEGIN(google-explicit-constructor): lexical functions return plain numbers and strings.
    Value(std::int32_t number) : number_(number), is_integer_(true) {}
    Value(std::string text) : text_(std::move(text)) {}
    Value(const char* text) : text_(text) {}
    // NOLINTEND(google-explicit-constructor)

    /// `TRUE` or `FALSE`.
    static Value truth(bool condition) { return condition ? "TRUE" : "FALSE"; }

    [[nodiscard]] bool is_integer() const { return is_integer_; }
    /// A string that is no number is 1 if it begins with T or Y, else 0.
    [[nodiscard]] std::int32_t integer() const;
    [[nodiscard]] std::string string() const { return is_integer_ ? std::to_string(number_) : text_; }
    [[nodiscard]] bool is_true() const { return (integer() & 1) != 0; }
    bool operator==(const Value&) const = default;

private:
    std::string text_;
    std::int32_t number_ = 0;
    bool is_integer_ = false;
};

/// Digits after an optional sign and radix (`%X`, `%O`, `%D`), modulo 2^32. Blanks may surround them.
std::optional<std::int32_t> parse_integer(std::string_view text);

}  // namespace vms::dcl
