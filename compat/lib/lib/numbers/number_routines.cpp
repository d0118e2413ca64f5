// Numbers from text, and quadword arithmetic.

#include <charconv>

#include "generated/routines/lib/numbers.h"

namespace vms::routines {
namespace {

/// These return 1 or 0, and no condition value.
Status to_binary(std::uint32_t length, Address text, Address result, int base) {
    const std::string bytes = text.read_bytes(std::min<std::uint32_t>(length, UINT16_MAX));
    std::string_view digits = bytes;
    const bool is_negative = base == 10 && digits.starts_with('-');
    if (is_negative || (base == 10 && digits.starts_with('+'))) digits.remove_prefix(1);
    std::uint32_t magnitude = 0;
    const auto [end, error] = std::from_chars(digits.begin(), digits.end(), magnitude, base);
    const std::uint32_t most = base == 10 ? std::uint32_t{INT32_MAX} + (is_negative ? 1 : 0) : UINT32_MAX;
    if (error != std::errc() || end != digits.end() || magnitude > most) return 0;
    result.write<std::uint32_t>(is_negative ? -magnitude : magnitude);
    return 1;
}

Status add_arrays(Address left, Address right, Address result, Address length, bool subtracts) {
    std::uint64_t carry = subtracts ? 1 : 0;
    bool overflows = false;
    for (std::int64_t index = 0, count = length.read_or<std::int32_t>(2); index < count; ++index) {
        const auto first = (left + 4 * index).read<std::uint32_t>();
        const std::uint32_t second = (right + 4 * index).read<std::uint32_t>() ^ (subtracts ? UINT32_MAX : 0);
        const std::uint64_t sum = carry + first + second;
        (result + 4 * index).write<std::uint32_t>(static_cast<std::uint32_t>(sum));
        overflows = ((first ^ sum) & (second ^ sum) & 0x80000000U) != 0;
        carry = sum >> 32U;
    }
    return overflows ? SS$_INTOVF : SS$_NORMAL;
}

}  // namespace

Status lib_cvt_dtb(std::uint32_t byte_count, Address numeric_string, Address result) {
    return to_binary(byte_count, numeric_string, result, 10);
}
Status lib_cvt_htb(std::uint32_t byte_count, Address numeric_string, Address result) {
    return to_binary(byte_count, numeric_string, result, 16);
}
Status lib_cvt_otb(std::uint32_t byte_count, Address numeric_string, Address result) {
    return to_binary(byte_count, numeric_string, result, 8);
}

Status lib_addx(Address addend_array, Address augend_array, Address resultant_array, Address array_length) {
    return add_arrays(addend_array, augend_array, resultant_array, array_length, false);
}

Status lib_subx(Address minuend_array, Address subtrahend_array, Address difference_array, Address array_length) {
    return add_arrays(minuend_array, subtrahend_array, difference_array, array_length, true);
}

Status lib_emul(Address multiplier, Address multiplicand, Address addend, Address product) {
    product.write<std::int64_t>(std::int64_t{multiplier.read<std::int32_t>()} * multiplicand.read<std::int32_t>() +
                                addend.read<std::int32_t>());
    return SS$_NORMAL;
}

Status lib_ediv(Address divisor, Address dividend, Address quotient, Address remainder) {
    const std::int64_t by = divisor.read<std::int32_t>();
    const auto whole = dividend.read<std::int64_t>();
    const bool fits = by != 0 && whole != INT64_MIN && whole / by == static_cast<std::int32_t>(whole / by);
    quotient.write<std::int32_t>(static_cast<std::int32_t>(fits ? whole / by : whole));
    remainder.write<std::int32_t>(static_cast<std::int32_t>(fits ? whole % by : 0));
    return fits ? SS$_NORMAL : by == 0 ? SS$_INTDIV : SS$_INTOVF;
}

}  // namespace vms::routines
