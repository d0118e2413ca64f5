#include "dcl/language/times.h"

#include <fmt/core.h>

#include <array>
#include <map>

#include "base/time/time_text.h"
#include "dcl/language/command.h"
#include "dcl/language/errors.h"
#include "dcl/lexicals/lexicals.h"

namespace vms::dcl {
namespace {

using Fields = std::map<std::string_view, std::string>;

Fields clock_fields(const TimeFields& time) {
    const auto two_digits = [](int number) { return fmt::format("{:02}", number); };
    return {{"HOUR", two_digits(time.hour)},
            {"MINUTE", two_digits(time.minute)},
            {"SECOND", two_digits(time.second)},
            {"HUNDREDTH", two_digits(time.hundredth)},
            {"TIME", fmt::format("{:02}:{:02}:{:02}.{:02}", time.hour, time.minute, time.second, time.hundredth)}};
}

Fields delta_fields(Ticks length) {
    const TimeFields time = *split_time({-std::max<Ticks>(length, 1)});
    Fields fields = clock_fields(time);
    fields["DAY"] = std::to_string(time.day);
    fields["DATETIME"] = fields["DAY"] + '-' + fields["TIME"];
    return fields;
}

Fields date_fields(SystemTime moment, bool for_comparison) {
    // Day 0, 17-NOV-1858, was a Wednesday.
    constexpr std::array<const char*, 7> weekdays{"Wednesday", "Thursday", "Friday", "Saturday",
                                                  "Sunday",    "Monday",   "Tuesday"};
    const TimeFields time = *split_time(moment);
    Fields fields = clock_fields(time);
    const std::string year = fields["YEAR"] = std::to_string(time.year);
    const std::string month = fields["MONTH"] =
        for_comparison ? fmt::format("{:02}", time.month) : time_text(moment).substr(3, 3);
    const std::string day = fields["DAY"] = fmt::format("{:0{}}", time.day, for_comparison ? 2 : 1);
    fields["DATE"] = for_comparison ? join({year, month, day}, "-") : join({day, month, year}, "-");
    fields["DATETIME"] = fields["DATE"] + ' ' + fields["TIME"];
    fields["WEEKDAY"] = weekdays.at(moment.ticks / ticks_per_day % weekdays.size());

    constexpr Ticks days_of_1858_before_day_0 = 320;
    const Result<SystemTime> new_year = join_time({.year = time.year, .month = 1, .day = 1});
    const Ticks seconds =
        (moment.ticks - (new_year.ok() ? new_year->ticks : -days_of_1858_before_day_0 * ticks_per_day)) /
        ticks_per_second;
    fields["DAYOFYEAR"] = std::to_string(seconds / 86'400 + 1);
    fields["HOUROFYEAR"] = std::to_string(seconds / 3600);
    fields["MINUTEOFYEAR"] = std::to_string(seconds / 60);
    fields["SECONDOFYEAR"] = std::to_string(seconds);
    return fields;
}

Value convert_time(Interpreter& /*interpreter*/, const Arguments& arguments) {
    const std::string text = keyword_argument(arguments[0]);
    const std::string_view format =
        choose_keyword(keyword_argument(arguments[1], "COMPARISON"), {"ABSOLUTE", "COMPARISON", "DELTA"});
    const Fields fields = format == "DELTA" ? delta_fields(parse_delta_time(text.substr(text.starts_with('+') ? 1 : 0)))
                                            : date_fields(parse_date_time(text), format == "COMPARISON");
    // An abbreviation means the shortest name that it fits, which is the first.
    const std::string wanted = keyword_argument(arguments[2], "DATETIME");
    const auto field = fields.lower_bound(wanted);
    if (field == fields.end() || !field->first.starts_with(wanted)) refuse(CLI$_IVKEYW, wanted);
    return field->second;
}

Value delta_time(Interpreter& /*interpreter*/, const Arguments& arguments) {
    const SystemTime now = to_local(Instant::now());
    const Ticks length =
        parse_date_time(arguments[1]->string(), now).ticks - parse_date_time(arguments[0]->string(), now).ticks;
    const std::string text = delta_text(length);
    if (length < 0 || text.empty()) refuse(SS$_IVTIME);
    return text;
}

Value time_now(Interpreter& /*interpreter*/, const Arguments& /*arguments*/) {
    return time_text(to_local(Instant::now()));
}

}  // namespace

std::vector<Lexical> time_lexicals() {
    return {
        {"F$CVTIME", 0, 3, convert_time, "time, format, field",
         "A time, or one field of it, in COMPARISON, ABSOLUTE or DELTA form."},
        {"F$DELTA_TIME", 2, 2, delta_time, "start, end", "The time between two times."},
        {"F$TIME", 0, 0, time_now, "", "The date and time."},
    };
}

}  // namespace vms::dcl
