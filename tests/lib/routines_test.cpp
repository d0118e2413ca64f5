#include <lib$routines.h>
#include <libdef.h>
#include <libwaitdef.h>
#include <rmsdef.h>
#include <starlet.h>
#include <str$routines.h>
#include <strdef.h>

#include <array>
#include <cstdio>

#include "base/time/time_text.h"
#include "support/caller_strings.h"
#include "support/programs.h"
#include "support/test.h"

namespace vms::test {
namespace {

std::uint16_t length = 0;
DynamicString result;
const int one = 1;

SystemTime time_of(std::string_view text) { return or_fail(parse_time(text, {})); }

TEST(sys_getmsg_matches_the_recorded_results) {
    const int nopriv = SS$_NOPRIV;
    std::array<std::uint8_t, 4> details{9, 9, 9, 9};
    CHECK_STATUS(SS$_NORMAL, lib$sys_getmsg(&nopriv, &length, &result, 0, &details));
    CHECK_EQUAL("%SYSTEM-F-NOPRIV, insufficient privilege or object protection violation", result.text());
    CHECK_EQUAL((std::array<std::uint8_t, 4>{}), details);
    CHECK_STATUS(SS$_NORMAL, lib$sys_getmsg(&nopriv, &length, &result, &one));
    CHECK_EQUAL("insufficient privilege or object protection violation", result.text());

    const int accvio = SS$_ACCVIO;
    const int all = 15;
    CHECK_STATUS(SS$_NORMAL, lib$sys_getmsg(&accvio, &length, &result, &all, &details));
    CHECK_EQUAL("%SYSTEM-F-ACCVIO, access violation, reason mask=!XB, virtual address=!XL, PC=!XL, PSL=!XL",
                result.text());
    CHECK_EQUAL((std::array<std::uint8_t, 4>{0, 4, 0, 0}), details);

    FixedString ten(10);
    CHECK_STATUS(LIB$_STRTRU, lib$sys_getmsg(&nopriv, &length, ten.arg()));
    CHECK(ten.text() == "%SYSTEM-F-" && length == 10);
    const int unknown = 0x0FFF8002;
    CHECK_STATUS(SS$_MSGNOTFND, lib$sys_getmsg(&unknown, &length, &result));
    CHECK_EQUAL("%NONAME-E-NOMSG, Message number 0FFF8002", result.text());
}

TEST(sys_fao_matches_the_recorded_results) {
    FixedString control("!UL-!AS");
    FixedString abc("abc");
    CHECK_STATUS(SS$_NORMAL, lib$sys_fao(control.arg(), &length, &result, 42, abc.arg()));
    CHECK(result.text() == "42-abc" && length == 6);
    FixedString twelve(12);
    CHECK_STATUS(SS$_NORMAL, lib$sys_fao(control.arg(), &length, twelve.arg(), 42, abc.arg()));
    CHECK(twelve.text() == "42-abc      " && length == 6);
    FixedString four(4);
    CHECK_STATUS(LIB$_STRTRU, lib$sys_fao(control.arg(), &length, four.arg(), 42, abc.arg()));
    CHECK(four.text() == "42-a" && length == 4);
    CHECK_STATUS(SS$_NORMAL, lib$sys_fao(FixedString("!XW").arg(), 0, &result, 0xABCD));
    CHECK_EQUAL("ABCD", result.text());

    CHECK_STATUS(SS$_BUFFEROVF, lib$sys_fao(FixedString("!300*X").arg(), 0, &result));
    CHECK_EQUAL(std::string(256, 'X'), result.text());
    CHECK_STATUS(SS$_BUFFEROVF, lib$sys_fao(FixedString("!300*X").arg(), &length, FixedString(400).arg()));
    CHECK_EQUAL(256, length);

    const std::array<long, 2> list{7, 8};
    FixedString three(3);
    CHECK_STATUS(SS$_NORMAL, lib$sys_faol(FixedString("!UL/!UL").arg(), &length, three.arg(), &list));
    CHECK(three.text() == "7/8" && length == 3);
}

TEST(sys_asctim_matches_the_recorded_results) {
    const SystemTime absolute = time_of("13-OCT-2026 12:34:56.78");
    CHECK_STATUS(SS$_NORMAL, lib$sys_asctim(&length, &result, &absolute));
    CHECK(result.text() == "13-OCT-2026 12:34:56.78" && length == 23);
    CHECK_STATUS(SS$_NORMAL, lib$sys_asctim(&length, &result, &absolute, &one));
    CHECK(result.text() == "12:34:56.78" && length == 11);
    FixedString thirty(30);
    CHECK_STATUS(SS$_NORMAL, lib$sys_asctim(&length, thirty.arg(), &absolute));
    CHECK(thirty.text() == "13-OCT-2026 12:34:56.78       " && length == 23);
    FixedString twelve(12);
    CHECK_STATUS(LIB$_STRTRU, lib$sys_asctim(&length, twelve.arg(), &absolute));
    CHECK(twelve.text() == "13-OCT-2026 " && length == 12);

    const SystemTime delta = time_of("1 2:3:4.05");
    CHECK_STATUS(SS$_NORMAL, lib$sys_asctim(&length, &result, &delta));
    CHECK(result.text() == "   1 02:03:04.05" && length == 16);
    CHECK_STATUS(SS$_NORMAL, lib$sys_asctim(&length, &result, &delta, &one));
    CHECK(result.text() == "02:03:04.05" && length == 11);
    const Ticks too_long = -10'001 * ticks_per_day;
    CHECK_STATUS(SS$_IVTIME, lib$sys_asctim(&length, &result, &too_long));
}

TEST(date_time_gives_the_present) {
    const Ticks earliest = to_local(Instant::now()).ticks - ticks_per_hundredth;
    CHECK_STATUS(SS$_NORMAL, lib$date_time(&result));
    CHECK(time_of(result.text()).ticks >= earliest && time_of(result.text()) <= to_local(Instant::now()));
}

TEST(event_flags_are_allocated_as_recorded) {
    const auto get = [] {
        int flag = 0;
        const Status status = lib$get_ef(&flag);
        CHECK_STATUS(flag == -1 ? LIB$_INSEF : SS$_NORMAL, status);
        return flag;
    };
    const auto release = [](int flag) { return lib$free_ef(&flag); };
    const auto reserve = [](int flag) { return lib$reserve_ef(&flag); };
    CHECK_EQUAL(63, get());
    CHECK_EQUAL(62, get());
    for (const int flag : {1, 23, 63}) CHECK_STATUS(LIB$_EF_ALRRES, reserve(flag));
    CHECK_STATUS(SS$_NORMAL, release(63));
    CHECK_STATUS(LIB$_EF_ALRFRE, release(63));
    CHECK_STATUS(SS$_NORMAL, release(5));
    for (const int flag : {0, 24, 64}) CHECK_STATUS(LIB$_EF_RESSYS, release(flag));
    for (const int flag : {31, -1}) CHECK_STATUS(LIB$_EF_RESSYS, reserve(flag));
    CHECK_EQUAL(63, get());
    for (const int flag : {6, 7}) CHECK_STATUS(SS$_NORMAL, release(flag));
    CHECK_EQUAL(61, get());
    int more = 0;
    while (get() != -1) ++more;
    CHECK_EQUAL(32, more);
    CHECK(release(40) == SS$_NORMAL && reserve(40) == SS$_NORMAL && get() == -1);
}

TEST(times_add_and_subtract_by_their_kinds) {
    const SystemTime noon = time_of("28-FEB-2024 12:00:00.00");
    const SystemTime next_noon = time_of("29-FEB-2024 12:00:00.00");
    const SystemTime day = time_of("1 0");
    const auto check = [](SystemTime expected, auto* routine, SystemTime left, SystemTime right) {
        CHECK_STATUS(LIB$_NORMAL, routine(&left, &right, &left));
        CHECK_EQUAL(expected, left);
    };
    check(next_noon, lib$add_times, noon, day);
    check(next_noon, lib$add_times, day, noon);
    check(time_of("2 0"), lib$add_times, day, day);
    check(day, lib$sub_times, next_noon, noon);
    check(noon, lib$sub_times, next_noon, day);
    check(day, lib$sub_times, time_of("2 0"), day);
    check({-1}, lib$sub_times, noon, noon);
    SystemTime unused{INT64_MAX};
    CHECK_STATUS(LIB$_ONEDELTIM, lib$add_times(&noon, &noon, &unused));
    CHECK_STATUS(LIB$_IVTIME, lib$add_times(&unused, &day, &unused));
    CHECK_STATUS(LIB$_NEGTIM, lib$sub_times(&noon, &next_noon, &unused));
    CHECK_STATUS(LIB$_INVARGORD, lib$sub_times(&day, &noon, &unused));
}

TEST(wait_ends_at_a_wake_unless_told_not_to) {
    const double short_wait = 0.02;
    const int no_wake = LIB$K_NOWAKE;
    const int type = LIB$K_IEEE_T;
    const Instant start = Instant::now();
    sys$wake();
    CHECK_STATUS(SS$_NORMAL, lib$wait(&short_wait, &no_wake, &type));
    CHECK(Instant::now() >= start.after(2 * ticks_per_hundredth));
    const float long_wait = 1000;
    CHECK_STATUS(SS$_NORMAL, lib$wait(&long_wait));
    const float negative = -1;
    CHECK_STATUS(LIB$_INVARG, lib$wait(&negative));
}

TEST(a_fixed_string_is_padded_or_truncated) {
    FixedString four(4);
    CHECK_STATUS(SS$_NORMAL, lib$scopy_dxdx(FixedString("ab").arg(), four.arg()));
    CHECK_EQUAL("ab  ", four.text());
    CHECK_STATUS(LIB$_STRTRU, lib$scopy_dxdx(FixedString("abcdef").arg(), four.arg()));
    CHECK_STATUS(STR$_TRU, str$copy_dx(four.arg(), FixedString("uvwxyz").arg()));
    CHECK_EQUAL("uvwx", four.text());
    dsc$descriptor_s* unclassed = four.arg();
    unclassed->dsc$b_class = DSC$K_CLASS_Z;
    length = 1;
    CHECK_STATUS(SS$_NORMAL, lib$scopy_r_dx(&length, "q", unclassed));
    CHECK_EQUAL("q   ", four.text());
    unclassed->dsc$b_class = 99;
    CHECK_STATUS(LIB$_INVSTRDES, lib$scopy_r_dx(&length, "q", unclassed));
}

TEST(a_varying_string_keeps_its_length_in_front) {
    std::string body = "......";
    const dsc$descriptor_vs varying{4, DSC$K_DTYPE_VT, DSC$K_CLASS_VS, body.data()};
    length = 3;
    CHECK_STATUS(SS$_NORMAL, str$copy_r(&varying, &length, "abc"));
    CHECK_EQUAL(std::string("\3\0abc.", 6), body);
    CHECK_STATUS(SS$_NORMAL, str$upcase(&result, &varying));
    CHECK_EQUAL("ABC", result.text());
}

TEST(a_dynamic_string_grows_shrinks_and_can_be_its_own_source) {
    for (const std::string& text : {std::string(), std::string(65'535, 'x'), std::string(" a b \t ")}) {
        CHECK_STATUS(SS$_NORMAL, str$copy_dx(&result, FixedString(text).arg()));
        CHECK_EQUAL(text, result.text());
        CHECK_EQUAL('\0', result.dsc$a_pointer[result.dsc$w_length]);
    }
    CHECK_STATUS(SS$_NORMAL, str$trim(&result, &result, &length));
    CHECK(result.text() == " a b" && length == 4);
    CHECK_STATUS(SS$_NORMAL, str$free1_dx(&result));
    CHECK(result.dsc$a_pointer == nullptr && result.dsc$w_length == 0);
    CHECK_STATUS(SS$_NORMAL, lib$sfree1_dd(&result));
}

TEST(a_dynamic_string_whose_pointer_was_changed_gets_fresh_memory) {
    str$copy_dx(&result, FixedString("first").arg());
    const char* const kept = std::exchange(result.dsc$a_pointer, nullptr);
    str$copy_dx(&result, FixedString("next").arg());
    CHECK(std::string(kept) == "first" && result.text() == "next");
    std::string own = "mine";
    result.dsc$a_pointer = own.data();
    str$copy_dx(&result, FixedString("last").arg());
    CHECK(own == "mine" && result.text() == "last");
}

TEST(get_input_reads_one_line_at_a_time) {
    write_file("input", "first\r\n\ntoo long\nlast");
    CHECK(std::freopen("input", "r", stdin) != nullptr);
    CHECK_STATUS(SS$_ACCVIO, lib$get_input(0));
    CHECK(lib$get_input(&result, FixedString("? ").arg(), &length) == SS$_NORMAL && result.text() == "first");
    CHECK_EQUAL(5, length);
    CHECK(lib$get_input(&result) == SS$_NORMAL && result.text().empty());
    CHECK_STATUS(LIB$_INPSTRTRU, lib$get_input(FixedString(3).arg()));
    CHECK(lib$get_input(&result) == SS$_NORMAL && result.text() == "last");
    CHECK_STATUS(RMS$_EOF, lib$get_input(&result));
}

}  // namespace
}  // namespace vms::test
