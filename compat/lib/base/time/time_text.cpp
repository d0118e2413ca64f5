#include "base/time/time_text.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <chrono>

#include "base/text/text.h"

namespace vms {
namespace {

namespace chrono = std::chrono;

constexpr std::array<std::string_view, 12> month_names{"JAN", "FEB", "MAR", "APR", "MAY", "JUN",
                                                       "JUL", "AUG", "SEP", "OCT", "NOV", "DEC"};
constexpr chrono::sys_days first_day = chrono::year(1858) / 11 / 17;
constexpr Ticks absolute_limit = (chrono::sys_days(chrono::year(10'000) / 1 / 1) - first_day).count() * ticks_per_day;
constexpr Ticks delta_limit = 10'000 * ticks_per_day;

bool is_in_range(SystemTime time) { return time.ticks > -delta_limit && time.ticks < absolute_limit; }

/// Cuts off the text before `separator`, and the separator too.
std::string_view take_field(std::string_view& text, char separator) {
    const std::string_view field = text.substr(0, text.find(separator));
    text.remove_prefix(std::min(field.size() + 1, text.size()));
    return field;
}

bool is_digits(std::string_view text) { return text.find_first_not_of("0123456789") == std::string_view::npos; }

/// An empty field keeps its default.
bool read_number(std::string_view digits, std::uint16_t& field) {
    if (digits.empty()) return true;
    if (!is_digits(digits)) return false;
    field = 0;
    for (const char digit : digits) field = std::min(field * 10 + (digit - '0'), 0xFFFF);
    return true;
}

bool read_month(std::string_view name, std::uint16_t& month) {
    if (!name.empty()) month = std::ranges::find(month_names, name) - month_names.begin() + 1;
    return month <= month_names.size();
}

bool read_date(std::string_view date, TimeFields& fields) {
    return read_number(take_field(date, '-'), fields.day) && read_month(take_field(date, '-'), fields.month) &&
           read_number(date, fields.year);
}

}  // namespace

Result<TimeFields> split_time(SystemTime time) {
    if (!is_in_range(time)) return Status{SS$_IVTIME};
    const Ticks ticks = time.is_delta() ? -time.ticks : time.ticks;
    const Ticks seconds = ticks % ticks_per_day / ticks_per_second;
    const auto word = [](auto value) { return static_cast<std::uint16_t>(value); };
    TimeFields fields{.day = word(ticks / ticks_per_day),
                      .hour = word(seconds / 3600),
                      .minute = word(seconds / 60 % 60),
                      .second = word(seconds % 60),
                      .hundredth = word(ticks % ticks_per_second / ticks_per_hundredth)};
    if (time.is_delta()) return fields;
    const chrono::year_month_day date = first_day + chrono::days(ticks / ticks_per_day);
    fields.year = word(static_cast<int>(date.year()));
    fields.month = word(static_cast<unsigned>(date.month()));
    fields.day = word(static_cast<unsigned>(date.day()));
    return fields;
}

Result<SystemTime> join_time(const TimeFields& fields) {
    const Status invalid = SS$_IVTIME;
    if (fields.hour > 23 || fields.minute > 59 || fields.second > 59 || fields.hundredth > 99) return invalid;
    const Ticks time_of_day = ((fields.hour * 60 + fields.minute) * 60 + fields.second) * ticks_per_second +
                              fields.hundredth * ticks_per_hundredth;
    if (fields.year == 0 && fields.month == 0) {
        const SystemTime delta{-(fields.day * ticks_per_day + time_of_day)};
        if (!is_in_range(delta)) return invalid;
        return delta;
    }
    if (fields.year > 9999 || fields.month > 12 || fields.day > 31) return invalid;
    const chrono::year_month_day date = chrono::year(fields.year) / fields.month / fields.day;
    if (!date.ok() || chrono::sys_days(date) < first_day) return invalid;
    return SystemTime{(chrono::sys_days(date) - first_day).count() * ticks_per_day + time_of_day};
}

Result<std::string> format_time_of_day(SystemTime time) {
    const Result<TimeFields> fields = split_time(time);
    if (!fields.ok()) return fields.status();
    return fmt::format("{:02}:{:02}:{:02}.{:02}", fields->hour, fields->minute, fields->second, fields->hundredth);
}

Result<std::string> format_time(SystemTime time) {
    const Result<TimeFields> fields = split_time(time);
    if (!fields.ok()) return fields.status();
    const std::string clock = *format_time_of_day(time);
    if (time.is_delta()) return fmt::format("{:4} {}", fields->day, clock);
    return fmt::format("{:2}-{}-{} {}", fields->day, month_names.at(fields->month - 1), fields->year, clock);
}

Result<SystemTime> parse_time(std::string_view text, SystemTime now) {
    const Status invalid = SS$_IVTIME;
    text = trim(text);
    if (text.empty()) return invalid;
    const bool is_absolute = text.find('-') != std::string_view::npos;
    // A delta of one part is a time of day, so `05` is five hours.
    const bool has_date = is_absolute || text.find(' ') != std::string_view::npos;
    const std::string_view date = has_date ? take_field(text, ' ') : "0";
    Result<TimeFields> fields = is_absolute ? split_time(now) : TimeFields{};
    if (!fields.ok()) return invalid;
    if (!(is_absolute ? read_date(date, *fields) : read_number(date, fields->day))) return invalid;

    text = trim(text);
    std::string_view clock = take_field(text, '.');
    if (!read_number(take_field(clock, ':'), fields->hour) || !read_number(take_field(clock, ':'), fields->minute) ||
        !read_number(clock, fields->second) || !is_digits(text)) {
        return invalid;
    }
    // The last field is a true fraction, rounded by its third digit.
    const std::string fraction = std::string(text) + "00";
    if (!text.empty()) read_number(fraction.substr(0, 2), fields->hundredth);
    Result<SystemTime> time = join_time(*fields);
    if (!time.ok() || text.size() < 3 || text[2] < '5') return time;
    time->ticks += is_absolute ? ticks_per_hundredth : -ticks_per_hundredth;
    return is_in_range(*time) ? time : invalid;
}

}  // namespace vms
