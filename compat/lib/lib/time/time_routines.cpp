#include <libdef.h>
#include <libwaitdef.h>

#include <algorithm>
#include <cmath>

#include "asts/asts.h"
#include "base/time/time.h"
#include "generated/routines/lib/time.h"

namespace vms::routines {
namespace {

/// Whichever format the program names, its compiler has stored an IEEE number of that size.
double read_float(Address number, std::uint32_t type) {
    if (type == LIB$K_VAX_F || type == LIB$K_IEEE_S) return number.read<float>();
    require(type == LIB$K_VAX_D || type == LIB$K_VAX_G || type == LIB$K_IEEE_T, LIB$_INVARG);
    return number.read<double>();
}

Ticks checked_sum(Ticks left, Ticks right) {
    Ticks sum = 0;
    require(!__builtin_add_overflow(left, right, &sum), LIB$_IVTIME);
    return sum;
}

/// The length of a delta, or an absolute time's distance from the base date.
Ticks magnitude(SystemTime time) { return time.is_delta() ? checked_sum(~time.ticks, 1) : time.ticks; }

}  // namespace

Status lib_wait(Address seconds, Address flags, Address float_type) {
    const double length = read_float(seconds, float_type.read_or<std::uint32_t>(LIB$K_VAX_F));
    require(length >= 0 && length <= 100'000, LIB$_INVARG);
    const Ticks limit = std::llround(length * ticks_per_second);
    if ((flags.read_or<std::uint32_t>(0) & LIB$K_NOWAKE) != 0) {
        wait_until([] { return false; }, limit);
    } else {
        hibernate(limit);
    }
    return SS$_NORMAL;
}

Status lib_add_times(Address time1, Address time2, Address resultant_time) {
    const auto first = time1.read<SystemTime>();
    const auto second = time2.read<SystemTime>();
    require(first.is_delta() || second.is_delta(), LIB$_ONEDELTIM);
    const Ticks sum = checked_sum(magnitude(first), magnitude(second));
    resultant_time.write<Ticks>(first.is_delta() && second.is_delta() ? -sum : sum);
    return LIB$_NORMAL;
}

Status lib_sub_times(Address time1, Address time2, Address resultant_time) {
    const auto first = time1.read<SystemTime>();
    const auto second = time2.read<SystemTime>();
    require(!first.is_delta() || second.is_delta(), LIB$_INVARGORD);
    const Ticks difference = magnitude(first) - magnitude(second);
    require(difference >= 0, LIB$_NEGTIM);
    // A delta of zero would read as the base date, so equal times differ by one tick.
    resultant_time.write<Ticks>(first.is_delta() == second.is_delta() ? -std::max<Ticks>(difference, 1) : difference);
    return LIB$_NORMAL;
}

}  // namespace vms::routines
