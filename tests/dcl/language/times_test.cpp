#include "dcl/language/times.h"

#include "base/time/time_text.h"
#include "dcl/language/errors.h"
#include "dcl/procedure.h"

namespace vms::test {
namespace {

std::string meaning_of(std::string_view text) try {
    return dcl::time_text(dcl::parse_date_time(text, *parse_time("10-MAR-2024 14:20:30.40", {})));
} catch (const dcl::CommandError& error) {
    return error.status == CLI$_IVATIME || error.status == CLI$_IVDTIME ? "refused" : error.lines.front();
}

TEST(absoluteAndCombinationTimesMeanWhatTheyDoOnVms) {
    for (const auto& [text, expected] :
         std::vector<std::pair<const char*, const char*>>{{"", "10-MAR-2024 14:20:30.40"},
                                                          {"11-dec-2002:13", "11-DEC-2002 13:00:00.00"},
                                                          {" 1-JAN-2030 08:05:01.5", " 1-JAN-2030 08:05:01.50"},
                                                          {"11-DEC", "11-DEC-2024 00:00:00.00"},
                                                          {"15:30", "10-MAR-2024 15:30:00.00"},
                                                          {"19--", "19-MAR-2024 00:00:00.00"},
                                                          {"15-::30", "15-MAR-2024 00:30:00.00"},
                                                          {"-APR-", "10-APR-2024 00:00:00.00"},
                                                          {"+5", "10-MAR-2024 19:20:30.40"},
                                                          {"-:5", "10-MAR-2024 14:15:30.40"},
                                                          {"-1-00", " 9-MAR-2024 14:20:30.40"},
                                                          {"31-DEC:-00:10", "30-DEC-2024 23:50:00.00"},
                                                          {"1-MAR-2024-1-", "29-FEB-2024 00:00:00.00"},
                                                          {"TOMORROW+2:00", "11-MAR-2024 02:00:00.00"},
                                                          {"tod + 7-", "17-MAR-2024 00:00:00.00"},
                                                          {"YESTERDAY-0:1", " 8-MAR-2024 23:59:00.00"}}) {
        CHECK_EQUAL(expected, meaning_of(text));
    }
    for (const char* text : {"24:00", "30-FEB", "1-JAN-99", "TO", "NOON", "+", "1-JAN-2030 12:00 x", "17-NOV-1858-1",
                             "31-DEC-9999+1-", "2024-03-10"}) {
        CHECK_EQUAL(std::string(text) + " refused", std::string(text) + ' ' + meaning_of(text));
    }
}

TEST(cvtimeGivesEveryFormatAndField) {
    CHECK_EQUAL(lines(R"(
2024-03-04 05:06:07.08|4-MAR-2024 05:06:07.08|04|4|03|MAR|Monday
64|1517|91026|5461567|05|2024-03-04
3-04:05:00.00|3|04:05:00.00|   1 02:00:00.00
%DCL-W-IVKEYW, unrecognized keyword - check validity and spelling
 \YEAR\
)"),
                printed_by(R"(
$ T = "4-MAR-2024 5:6:7.08"
$ WRITE SYS$OUTPUT F$CVTIME(T), "|", F$CVTIME(T, "ABSOLUTE"), "|", F$CVTIME(T,, "DAY"), "|", F$CVT(T, "ABS", "DAY"), -
  "|", F$CVTIME(T,, "MONTH"), "|", F$CVTIME(T, "ABSOLUTE", "MONTH"), "|", F$CVTIME(T,, "WEEKDAY")
$ WRITE SYS$OUTPUT F$CVTIME(T,, "DAYOFYEAR"), "|", F$CVTIME(T,, "HOUROFYEAR"), "|", F$CVTIME(T,, "MINUTEOFYEAR"), -
  "|", F$CVTIME(T,, "SECONDOFYEAR"), "|", F$CVTIME(T,, "HOUR"), "|", F$CVTIME(T,, "DATE")
$ D = "3-4:5"
$ WRITE SYS$OUTPUT F$CVTIME(D, "DELTA"), "|", F$CVTIME(D, "DELTA", "DAY"), "|", F$CVTIME(D, "DELTA", "TIME"), "|", -
  F$DELTA_TIME("1-JAN-2024", "2-JAN-2024 2:00")
$ X = F$CVTIME(D, "DELTA", "YEAR")
)"));
}

}  // namespace
}  // namespace vms::test
