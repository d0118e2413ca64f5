#include "dcl/language/delta_time.h"

#include "dcl/language/errors.h"
#include "dcl/language/scanner.h"

namespace vms::dcl {

Ticks parse_delta_time(std::string_view text) {
    Scanner scanner(text);
    const auto field = [&](Ticks limit) {
        Ticks number = 0;
        while (is_digit(scanner.peek())) {
            number = number * 10 + (scanner.take(1)[0] - '0');
            if (number >= limit) refuse(CLI$_IVDTIME, text);
        }
        return number;
    };
    Ticks ticks = 0;
    if (text.find('-') != std::string_view::npos) {
        ticks = field(10'000) * ticks_per_day;
        scanner.accept('-');
    }
    ticks += field(24) * 3600 * ticks_per_second;
    if (scanner.accept(':')) ticks += field(60) * 60 * ticks_per_second;
    if (scanner.accept(':')) ticks += field(60) * ticks_per_second;
    if (scanner.accept('.')) {
        for (Ticks unit = ticks_per_second / 10; is_digit(scanner.peek()); unit /= 10) {
            ticks += (scanner.take(1)[0] - '0') * unit;
        }
    }
    if (text.empty() || !scanner.rest().empty()) refuse(CLI$_IVDTIME, text);
    return ticks;
}

}  // namespace vms::dcl
