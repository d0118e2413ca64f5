#include "base/time/time_text.h"

#include "support/test.h"

namespace vms::test {
namespace {

constexpr SystemTime recorded{0x009D49CB99E23320};

std::string reformatted(std::string_view text) { return or_fail(format_time(or_fail(parse_time(text, recorded)))); }

TEST(recorded_times_convert_both_ways) {
    CHECK_EQUAL(" 4-MAR-1999 13:30:15.25", *format_time(recorded));
    CHECK_EQUAL(recorded, *parse_time(" 4-MAR-1999 13:30:15.25", {}));
    CHECK_EQUAL(SystemTime{0}, *parse_time("17-NOV-1858 00:00:00.00", recorded));
    for (const char* text : {"29-FEB-2000 23:59:59.99", "31-DEC-9999 23:59:59.99", "9999 23:59:59.99"}) {
        CHECK_EQUAL(text, reformatted(text));
    }
}

TEST(an_absolute_time_takes_missing_fields_from_now) {
    CHECK_EQUAL(" 4-MAR-1999 13:50:15.25", reformatted("-- :50"));
    CHECK_EQUAL(" 4-MAR-2003 00:00:00.00", reformatted("--2003 0:0:0.0"));
    CHECK_EQUAL("25-DEC-1999 13:30:15.25", reformatted("  25-DEC   "));
}

TEST(a_delta_takes_missing_fields_as_zero) {
    CHECK_EQUAL(SystemTime{-5 * ticks_per_second}, *parse_time("0 ::5", recorded));
    CHECK_EQUAL("  20 12:00:00.00", reformatted("20   12:"));
    CHECK_EQUAL("   0 05:00:00.00", reformatted("0 5"));
    CHECK_EQUAL("   0 05:00:00.00", reformatted("05"));
    CHECK_EQUAL("   0 00:00:10.00", reformatted("00:00:10"));
}

TEST(hundredths_are_a_rounded_fraction) {
    CHECK_EQUAL("   0 00:00:00.10", reformatted("0 ::.1"));
    CHECK_EQUAL("   5 03:18:32.07", reformatted("5 3:18:32.068"));
    CHECK_EQUAL(" 1-JAN-2000 00:00:00.00", reformatted("31-DEC-1999 23:59:59.9951"));
}

TEST(an_impossible_time_is_refused) {
    for (const char* text : {"BAD",        "",           "29-FEB-1900", "32-JAN-2000", "257-JAN-2000",
                             "0-JAN-2000", "1-XXX-2000", "16-NOV-1858", "1-JAN-10000", "1-JAN-0",
                             "-- 24:00",   "0 0:60",     "0 ::60",      "10000 0:0",   "65541 0:0",
                             "0 1:2:3:4",  "0 1 2",      "0 -1",        "0 ::1.x",     "31-DEC-9999 23:59:59.999"}) {
        CHECK_STATUS(SS$_IVTIME, parse_time(text, recorded).status());
    }
    for (const Ticks ticks : {-10'000 * ticks_per_day, INT64_MIN, INT64_MAX}) {
        CHECK_STATUS(SS$_IVTIME, format_time({ticks}).status());
    }
}

}  // namespace
}  // namespace vms::test
