// Dates and lengths of time as numbers.

#include <libdef.h>
#include <libdtdef.h>

#include <optional>

#include "base/time/time_text.h"
#include "generated/routines/lib/time.h"
#include "sys/messages/fao_services.h"

namespace vms::routines {
namespace {

constexpr Ticks minute = 60 * ticks_per_second;
constexpr Ticks hour = 60 * minute;

std::optional<Ticks> delta_unit(std::uint32_t operation) {
    switch (operation) {
        case LIB$K_DELTA_WEEKS: return 7 * ticks_per_day;
        case LIB$K_DELTA_DAYS: return ticks_per_day;
        case LIB$K_DELTA_HOURS: return hour;
        case LIB$K_DELTA_MINUTES: return minute;
        case LIB$K_DELTA_SECONDS: return ticks_per_second;
        default: return std::nullopt;
    }
}

/// The base date was a Wednesday, and weeks begin on Monday.
Ticks into_week(SystemTime time) { return (time.ticks + 2 * ticks_per_day) % (7 * ticks_per_day); }

/// Within a year, a month or a week the first unit is number 1; within a day, an hour or a minute it is 0.
std::int64_t part_of(std::uint32_t operation, SystemTime time) {
    const TimeFields fields = or_fail(split_time(time));
    const Result<SystemTime> new_year = join_time({fields.year, 1, 1});
    const Ticks into_day = time.ticks % ticks_per_day;
    constexpr int days_before_base_date = 320;
    const Ticks into_year = time.ticks - (new_year.ok() ? new_year->ticks : -days_before_base_date * ticks_per_day);
    const Ticks into_month = (fields.day - 1) * ticks_per_day + into_day;
    switch (operation) {
        case LIB$K_MONTH_OF_YEAR: return fields.month;
        case LIB$K_DAY_OF_YEAR: return into_year / ticks_per_day + 1;
        case LIB$K_HOUR_OF_YEAR: return into_year / hour + 1;
        case LIB$K_MINUTE_OF_YEAR: return into_year / minute + 1;
        case LIB$K_SECOND_OF_YEAR: return into_year / ticks_per_second + 1;
        case LIB$K_DAY_OF_MONTH: return fields.day;
        case LIB$K_HOUR_OF_MONTH: return into_month / hour + 1;
        case LIB$K_MINUTE_OF_MONTH: return into_month / minute + 1;
        case LIB$K_SECOND_OF_MONTH: return into_month / ticks_per_second + 1;
        case LIB$K_DAY_OF_WEEK: return into_week(time) / ticks_per_day + 1;
        case LIB$K_HOUR_OF_WEEK: return into_week(time) / hour + 1;
        case LIB$K_MINUTE_OF_WEEK: return into_week(time) / minute + 1;
        case LIB$K_SECOND_OF_WEEK: return into_week(time) / ticks_per_second + 1;
        case LIB$K_HOUR_OF_DAY: return fields.hour;
        case LIB$K_MINUTE_OF_DAY: return into_day / minute;
        case LIB$K_SECOND_OF_DAY: return into_day / ticks_per_second;
        case LIB$K_MINUTE_OF_HOUR: return fields.minute;
        case LIB$K_SECOND_OF_HOUR: return into_day % hour / ticks_per_second;
        case LIB$K_SECOND_OF_MINUTE: return fields.second;
        case LIB$K_JULIAN_DATE: return time.ticks / ticks_per_day;
        default: fail(LIB$_INVOPER);
    }
}

}  // namespace

Status lib_day(Address number_of_days, Address user_time, Address day_time) {
    const SystemTime time = time_or_now(user_time);
    number_of_days.write<std::int32_t>(static_cast<std::int32_t>(time.ticks / ticks_per_day));
    day_time.write_if_given<std::int32_t>(static_cast<std::int32_t>(time.ticks % ticks_per_day / ticks_per_hundredth));
    return SS$_NORMAL;
}

Status lib_day_of_week(Address user_time, Address day_number) {
    day_number.write<std::uint32_t>(into_week(time_or_now(user_time)) / ticks_per_day + 1);
    return SS$_NORMAL;
}

Status lib_cvt_from_internal_time(Address operation, Address resultant_time, Address input_time) {
    const SystemTime time = time_or_now(input_time);
    const std::optional<Ticks> unit = delta_unit(operation.read<std::uint32_t>());
    require(unit.has_value() == time.is_delta(), unit ? LIB$_DELTIMREQ : LIB$_ABSTIMREQ);
    resultant_time.write<std::uint32_t>(unit ? -(time.ticks / *unit) : part_of(operation.read<std::uint32_t>(), time));
    return LIB$_NORMAL;
}

Status lib_cvt_to_internal_time(Address operation, Address input_time, Address resultant_time) {
    const std::optional<Ticks> unit = delta_unit(operation.read<std::uint32_t>());
    require(unit.has_value(), LIB$_INVOPER);
    Ticks length = 0;
    require(
        input_time.read<std::int32_t>() > 0 && !__builtin_mul_overflow(*unit, input_time.read<std::int32_t>(), &length),
        LIB$_IVTIME);
    resultant_time.write<Ticks>(-length);
    return LIB$_NORMAL;
}

Status lib_cvt_vectim(Address input_time, Address resultant_time) {
    const Result<SystemTime> time = join_time(input_time.read<TimeFields>());
    require(time.ok(), LIB$_IVTIME);
    resultant_time.write<SystemTime>(*time);
    return LIB$_NORMAL;
}

Status lib_mult_delta_time(Address multiplier, Address delta_time) {
    const auto time = delta_time.read<SystemTime>();
    Ticks product = 0;
    require(time.is_delta() &&
                !__builtin_mul_overflow(time.ticks, std::abs(std::int64_t{multiplier.read<std::int32_t>()}), &product),
            LIB$_IVTIME);
    delta_time.write<Ticks>(product);
    return LIB$_NORMAL;
}

}  // namespace vms::routines
