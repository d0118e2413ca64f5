// The OTS$ conversions between integers and text.

#include <otsdef.h>

#include <algorithm>

#include "base/text/text.h"
#include "caller/any_string.h"
#include "caller/layouts.h"
#include "generated/routines/ots.h"

namespace vms::routines {
namespace {

constexpr std::string_view digit_characters = "0123456789ABCDEF";
constexpr std::uint32_t ignore_blanks = 1;
constexpr std::uint32_t ignore_tabs = 1U << 4;
constexpr std::uint32_t force_plus = 1;

/// An unsigned integer of any size, with its low byte first.
struct Integer {
    std::string bytes;

    [[nodiscard]] bool is_zero() const { return bytes.find_first_not_of('\0') == std::string::npos; }
    [[nodiscard]] bool has_top_bit() const { return (bytes.back() & 0x80) != 0; }

    /// Returns whether the result fits.
    bool multiply_and_add(unsigned factor, unsigned carry) {
        for (char& byte : bytes) {
            carry += static_cast<unsigned char>(byte) * factor;
            byte = static_cast<char>(carry);
            carry >>= 8;
        }
        return carry == 0;
    }

    /// Returns the remainder.
    unsigned divide(unsigned divisor) {
        unsigned rest = 0;
        for (auto byte = bytes.rbegin(); byte != bytes.rend(); ++byte) {
            rest = rest << 8 | static_cast<unsigned char>(*byte);
            *byte = static_cast<char>(rest / divisor);
            rest %= divisor;
        }
        return rest;
    }

    void negate() {
        for (char& byte : bytes) byte = static_cast<char>(~byte);
        multiply_and_add(1, 1);
    }
};

/// A size of 0 is an omitted one. Returns 0 for one that is not valid.
std::size_t checked_size(std::uint32_t size, unsigned base) {
    if (size == 0) return sizeof(std::uint32_t);
    return (base == 10 ? size == 1 || size == 2 || size == 4 || size == 8 : size <= INT16_MAX) ? size : 0;
}

Status store_at_right(Address string, const std::string& text, bool is_valid = true) {
    const Descriptor field = read_descriptor(string);
    const bool fits = is_valid && text.size() <= field.length;
    field.pointer.write_bytes(fits ? std::string(field.length - text.size(), ' ') + text
                                   : std::string(field.length, '*'));
    return fits ? SS$_NORMAL : OTS$_OUTCONERR;
}

/// The value, the string, the least number of digits, the value's size, and flags.
Status to_text(Arguments arguments, unsigned base, bool is_signed = false) {
    require(arguments.size() >= 2, OTS$_WRONUMARG);
    const auto argument = [&](std::size_t index, std::int32_t if_omitted) {
        return index < arguments.size() ? static_cast<std::int32_t>(arguments[index]) : if_omitted;
    };
    const Address string(arguments[1]);
    const std::size_t size = checked_size(argument(3, 0), base);
    if (size == 0) return store_at_right(string, "", false);
    Integer value{Address(arguments[0]).read_bytes(size)};
    const bool is_negative = is_signed && value.has_top_bit();
    if (is_negative) value.negate();
    std::string text;
    while (!value.is_zero()) text += digit_characters[value.divide(base)];
    text.resize(std::max<std::size_t>(text.size(), std::clamp(argument(2, 1), 0, UINT16_MAX + 1)), '0');
    if (is_negative) {
        text += '-';
    } else if (is_signed && !text.empty() && (argument(4, 0) & force_plus) != 0) {
        text += '+';
    }
    return store_at_right(string, {text.rbegin(), text.rend()});
}

Status from_text(Address string, Address result, std::uint32_t given_size, std::uint32_t flags, unsigned base,
                 bool is_signed = false) {
    const std::size_t size = checked_size(given_size, base);
    require(size != 0, OTS$_INPCONERR);
    std::string text = to_upper(read_any_string(string));
    if ((flags & ignore_tabs) != 0) std::erase(text, '\t');
    if ((flags & ignore_blanks) != 0) std::erase(text, ' ');
    text.erase(0, text.find_first_not_of(' '));
    const bool is_negative = is_signed && text.starts_with('-');
    if (is_negative || (is_signed && text.starts_with('+'))) text.erase(0, 1);
    Integer value{std::string(size, '\0')};
    bool is_valid = std::ranges::all_of(text, [&](char c) {
        const std::size_t digit = c == ' ' ? 0 : digit_characters.find(c);
        return digit < base && value.multiply_and_add(base, digit);
    });
    if (is_negative) value.negate();
    if (is_signed && !value.is_zero() && value.has_top_bit() != is_negative) is_valid = false;
    result.write_bytes(is_valid ? value.bytes : std::string(size, '\0'));
    return is_valid ? SS$_NORMAL : OTS$_INPCONERR;
}

}  // namespace

Status ots_cvt_l_tb(Arguments arguments) { return to_text(arguments, 2); }
Status ots_cvt_l_to(Arguments arguments) { return to_text(arguments, 8); }
Status ots_cvt_l_tu(Arguments arguments) { return to_text(arguments, 10); }
Status ots_cvt_l_ti(Arguments arguments) { return to_text(arguments, 10, true); }
Status ots_cvt_l_tz(Arguments arguments) { return to_text(arguments, 16); }

Status ots_cvt_l_tl(Address value, Address string) {
    return store_at_right(string, (value.read<std::uint32_t>() & 1U) != 0 ? "T" : "F");
}

Status ots_cvt_tb_l(Address string, Address value, std::uint32_t size, std::uint32_t flags) {
    return from_text(string, value, size, flags, 2);
}
Status ots_cvt_to_l(Address string, Address value, std::uint32_t size, std::uint32_t flags) {
    return from_text(string, value, size, flags, 8);
}
Status ots_cvt_tu_l(Address string, Address value, std::uint32_t size, std::uint32_t flags) {
    return from_text(string, value, size, flags, 10);
}
Status ots_cvt_ti_l(Address string, Address value, std::uint32_t size, std::uint32_t flags) {
    return from_text(string, value, size, flags, 10, true);
}
Status ots_cvt_tz_l(Address string, Address value, std::uint32_t size, std::uint32_t flags) {
    return from_text(string, value, size, flags, 16);
}

Status ots_cvt_tl_l(Address string, Address value, std::uint32_t size) {
    const std::size_t width = checked_size(size, 10);
    require(width != 0, OTS$_INPCONERR);
    const std::string text = to_upper(trim(read_any_string(string)));
    const char letter = text.empty() ? 'F' : text[text.starts_with('.') ? 1 : 0];
    value.write_bytes(std::string(width, letter == 'T' ? '\xFF' : '\0'));
    return letter == 'T' || letter == 'F' ? SS$_NORMAL : OTS$_INPCONERR;
}

}  // namespace vms::routines
