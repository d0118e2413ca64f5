#include "dcl/language/times.h"

#include <algorithm>

#include "base/time/time_text.h"
#include "dcl/language/abbreviation.h"
#include "dcl/language/errors.h"
#include "dcl/language/scanner.h"

namespace vms::dcl {
namespace {

constexpr bool is_letter(char c) { return to_upper(c) >= 'A' && to_upper(c) <= 'Z'; }

class TimeReader {
public:
    TimeReader(std::string_view text, Status if_bad) : text_(text), scanner_(trim(text)), if_bad_(if_bad) {}

    Ticks delta() {
        check(!scanner_.rest().empty());
        Ticks days = 0;
        if (scanner_.rest().find('-') != std::string_view::npos) {
            days = number_below(10'000);
            check(scanner_.accept('-'));
        }
        const Ticks length = days * ticks_per_day + clock();
        check(scanner_.rest().empty());
        return length;
    }

    SystemTime combination(SystemTime now) {
        const bool is_relative = scanner_.peek() == '+' || (scanner_.peek() == '-' && !at_date());
        SystemTime time = is_relative || scanner_.rest().empty() ? now : absolute(now);
        if (scanner_.skip_blanks().accept('+')) {
            scanner_.skip_blanks();
            time.ticks += delta();
        } else if (scanner_.accept('-')) {
            scanner_.skip_blanks();
            time.ticks -= delta();
        }
        check(scanner_.rest().empty() && !time.is_delta() && split_time(time).ok());
        return time;
    }

private:
    void check(bool condition) const {
        if (!condition) refuse(if_bad_, text_);
    }

    std::string_view take_while(bool (*fits)(char)) {
        const std::string_view rest = scanner_.rest();
        return scanner_.take(std::ranges::find_if_not(rest, fits) - rest.begin());
    }

    Ticks number_below(Ticks limit) {
        Ticks number = 0;
        for (const char digit : take_while(is_digit)) {
            number = number * 10 + (digit - '0');
            check(number < limit);
        }
        return number;
    }

    Ticks clock() {
        Ticks ticks = number_below(24) * 3600 * ticks_per_second;
        if (scanner_.accept(':')) ticks += number_below(60) * 60 * ticks_per_second;
        if (scanner_.accept(':')) ticks += number_below(60) * ticks_per_second;
        if (!scanner_.accept('.')) return ticks;
        for (Ticks unit = ticks_per_second / 10; is_digit(scanner_.peek()); unit /= 10) {
            ticks += (scanner_.take(1)[0] - '0') * unit;
        }
        return ticks;
    }

    /// `15-` and `-DEC` begin dates; `15-1` and `-:30` subtract from a time.
    [[nodiscard]] bool at_date() const {
        std::size_t digits = 0;
        while (is_digit(scanner_.peek(digits))) ++digits;
        const char next = scanner_.peek(digits + 1);
        return scanner_.peek(digits) == '-' && !is_digit(next) && (digits > 0 || is_letter(next) || next == '-');
    }

    SystemTime date(SystemTime today) {
        std::string text(take_while(is_digit));
        text.append(scanner_.take(1)).append(to_upper(take_while(is_letter))).push_back('-');
        if (scanner_.accept('-')) text += take_while(is_digit);
        const Result<SystemTime> midnight = parse_time(text + " 00:00:00.00", today);
        check(midnight.ok() && !midnight->is_delta());
        return *midnight;
    }

    Ticks days_from_today() {
        struct Day {
            std::string_view name;
            Ticks offset;
        };
        static const std::vector<Day> days{{"YESTERDAY", -1}, {"TODAY", 0}, {"TOMORROW", 1}};
        const Day* day = match_prefix(days, to_upper(take_while(is_letter))).row;
        if (day == nullptr) refuse(if_bad_, text_);
        return day->offset;
    }

    SystemTime absolute(SystemTime now) {
        SystemTime time{now.ticks - now.ticks % ticks_per_day};
        const bool has_day = is_letter(scanner_.peek()) || at_date();
        if (is_letter(scanner_.peek())) {
            time.ticks += days_from_today() * ticks_per_day;
        } else if (has_day) {
            time = date(time);
        }
        if (has_day && !scanner_.accept(':')) scanner_.skip_blanks();
        return {time.ticks + clock()};
    }

    std::string_view text_;
    Scanner scanner_;
    Status if_bad_;
};

}  // namespace

Ticks parse_delta_time(std::string_view text) { return TimeReader(text, CLI$_IVDTIME).delta(); }

SystemTime parse_date_time(std::string_view text, SystemTime now) {
    return TimeReader(text, CLI$_IVATIME).combination(now);
}

std::string time_text(SystemTime time) {
    const Result<std::string> text = format_time(time);
    return text.ok() ? *text : "";
}

std::string delta_text(Ticks length) { return time_text({-std::max<Ticks>(length, 1)}); }

std::string typed_delta_text(Ticks length) {
    std::string text(trim(delta_text(length)));
    std::ranges::replace(text, ' ', '-');
    return text.starts_with("0-") ? text.substr(2) : text;
}

}  // namespace vms::dcl
