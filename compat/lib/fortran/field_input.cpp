#include <algorithm>
#include <charconv>
#include <cmath>
#include <cstdlib>

#include "base/text/text.h"
#include "fortran/fields.h"
#include "fortran/io_failure.h"
#include "wire/bytes.h"

namespace vms::fortran {
namespace {

constexpr std::string_view digit_characters = "0123456789ABCDEF";

std::int64_t whole_number(std::string_view text) {
    if (text.starts_with('+') && !text.starts_with("+-")) text.remove_prefix(1);
    std::int64_t value = 0;
    if (text.empty() || text == "-") return value;
    const auto [end, error] = std::from_chars(text.begin(), text.end(), value);
    require_io(error == std::errc() && end == text.end(), FOR$_INPCONERR);
    return value;
}

void read_bit_pattern(std::string_view text, std::size_t base, const Datum& datum) {
    std::string bytes(datum.size, '\0');
    for (const char digit : text) {
        std::size_t carry = digit_characters.find(digit);
        require_io(carry < base, FOR$_INPCONERR);
        for (char& byte : bytes) {
            carry += static_cast<unsigned char>(byte) * base;
            byte = static_cast<char>(carry);
            carry >>= 8U;
        }
        require_io(carry == 0, FOR$_INPCONERR);
    }
    datum.set_text(bytes);
}

void read_real(std::string_view text, const FieldForm& form, const Datum& datum) {
    std::string number = text.starts_with('-') ? "-0" : "0";
    if (text.starts_with('-') || text.starts_with('+')) text.remove_prefix(1);
    std::string digits(text.substr(0, text.find_first_not_of("0123456789.")));
    text.remove_prefix(digits.size());
    const std::size_t point = digits.find('.');
    if (point != std::string::npos) digits.erase(point, 1);
    require_io(digits.find('.') == std::string::npos, FOR$_INPCONERR);
    std::int64_t exponent = -form.scale;
    if (!text.empty()) exponent = whole_number(text.substr(text.find_first_of("EDQ") == 0 ? 1 : 0));
    exponent =
        std::clamp<std::int64_t>(exponent, INT16_MIN, INT16_MAX) -
        (point != std::string::npos ? std::ssize(digits) - static_cast<std::int64_t>(point) : form.digits.value_or(0));
    number += digits + 'e' + std::to_string(exponent);
    if (datum.size == sizeof(float)) {
        datum.set_text(wire::bytes_of(std::strtof(number.c_str(), nullptr)));
    } else if (datum.size == sizeof(double)) {
        datum.set_text(wire::bytes_of(std::strtod(number.c_str(), nullptr)));
    } else {
        datum.set_text(wire::bytes_of(static_cast<__float128>(std::strtold(number.c_str(), nullptr))));
    }
    require_io(std::isfinite(datum.real()), FOR$_INPCONERR);
}

}  // namespace

void read_field(const FieldForm& form, std::string_view field, const Datum& datum) {
    std::string text = to_upper(field.substr(std::min(field.find_first_not_of(" \t"), field.size())));
    std::ranges::replace(text, '\t', ' ');
    if (form.takes_blanks_as_zeros) std::ranges::replace(text, ' ', '0');
    std::erase(text, ' ');
    if (form.code == "B" || form.code == "O" || form.code == "Z") {
        return read_bit_pattern(text, form.code == "B" ? 2 : form.code == "O" ? 8 : 16, datum);
    }
    if (datum.type == Datum::Type::real) return read_real(text, form, datum);
    if (form.code == "L") {
        if (text.starts_with('.')) text.erase(0, 1);
        require_io(text.empty() || text[0] == 'T' || text[0] == 'F', FOR$_INPCONERR);
        return datum.set_integer(text.starts_with('T') ? -1 : 0);
    }
    const std::int64_t value = whole_number(text);
    const std::int64_t high_bits = value >> (8 * datum.size - 1);
    require_io(high_bits == 0 || high_bits == -1, FOR$_INPCONERR);
    datum.set_integer(value);
}

}  // namespace vms::fortran
