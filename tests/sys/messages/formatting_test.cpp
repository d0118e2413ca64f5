#include <starlet.h>

#include <array>
#include <cstdlib>
#include <ctime>

#include "base/time/time.h"
#include "support/caller_strings.h"
#include "support/test.h"

namespace vms::test {
namespace {

const Ticks recorded_time = 0x009D49CB99E23320;
std::uint16_t length = 0;

TEST(getmsg_returns_the_line_without_padding) {
    FixedString line(30);
    CHECK_STATUS(SS$_NORMAL, sys$getmsg(0x00018292, &length, line.arg(), 15));
    CHECK_EQUAL("%RMS-E-FNF, file not found....", line.text());
    CHECK_EQUAL(26, length);
}

TEST(getmsg_reports_an_unknown_code_and_a_short_buffer) {
    FixedString line(80);
    CHECK_STATUS(SS$_MSGNOTFND, sys$getmsg(0, &length, line.arg()));
    CHECK_EQUAL("%NONAME-W-NOMSG, Message number 00000000", line.text(length));
    CHECK_STATUS(SS$_BUFFEROVF, sys$getmsg(SS$_ABORT, &length, FixedString(4).arg()));
    CHECK_EQUAL(4, length);
}

TEST(fao_reports_overflow_and_bad_arguments) {
    FixedString out(4);
    CHECK_STATUS(SS$_BUFFEROVF, sys$fao(FixedString("!UL").arg(), &length, out.arg(), 123456));
    CHECK_EQUAL("1234", out.text(length));
    CHECK_STATUS(SS$_BADPARAM, sys$fao(FixedString("!?").arg(), &length, out.arg()));
    CHECK_STATUS(SS$_INSFARG, sys$fao(FixedString("!UL").arg(), &length, out.arg()));
    CHECK_STATUS(SS$_ACCVIO, sys$fao(FixedString("!AS").arg(), &length, out.arg(), 0));
    CHECK_STATUS(SS$_ACCVIO, sys$faol(FixedString("!UL").arg(), &length, out.arg(), 0));
}

TEST(asctim_gives_the_date_alone_in_twelve_bytes) {
    FixedString date(12);
    CHECK_STATUS(SS$_NORMAL, sys$asctim(&length, date.arg(), &recorded_time));
    CHECK_EQUAL(" 4-MAR-1999 ", date.text(length));
    CHECK_STATUS(SS$_BUFFEROVF, sys$asctim(&length, FixedString(5).arg(), &recorded_time));
    CHECK_EQUAL(5, length);
    CHECK_STATUS(SS$_NORMAL, sys$asctim(&length, date.arg(), &recorded_time, 1));
    CHECK_EQUAL("13:30:15.25", date.text(length));
}

TEST(bintim_leaves_its_output_alone_on_failure) {
    Ticks time = 0;
    CHECK_STATUS(SS$_NORMAL, sys$bintim(FixedString(" 4-MAR-1999 13:30:15.25").arg(), &time));
    CHECK_STATUS(SS$_IVTIME, sys$bintim(FixedString("BAD").arg(), &time));
    CHECK_EQUAL(recorded_time, time);
}

TEST(numtim_splits_absolute_and_delta_times) {
    std::array<std::uint16_t, 7> fields{};
    CHECK_STATUS(SS$_NORMAL, sys$numtim(&fields, &recorded_time));
    CHECK_EQUAL((std::array<std::uint16_t, 7>{1999, 3, 4, 13, 30, 15, 25}), fields);
    const Ticks delta = -(2 * ticks_per_day + 61 * ticks_per_second);
    CHECK_STATUS(SS$_NORMAL, sys$numtim(&fields, &delta));
    CHECK_EQUAL((std::array<std::uint16_t, 7>{0, 0, 2, 0, 1, 1, 0}), fields);
}

TEST(gettim_reads_the_local_clock) {
    setenv("TZ", "EAST-3", 1);
    tzset();
    const Ticks before = Instant::now().ticks;
    Ticks time = 0;
    CHECK_STATUS(SS$_NORMAL, sys$gettim(&time));
    const Ticks utc = time - ticks_per_second * 3 * 3600;
    CHECK(before <= utc && utc <= Instant::now().ticks);
}

}  // namespace
}  // namespace vms::test
