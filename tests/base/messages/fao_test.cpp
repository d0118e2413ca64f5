#include "base/messages/fao.h"

#include "support/test.h"

namespace vms::test {
namespace {

std::string fao(std::string_view control, const std::vector<FaoValue>& values = {}) {
    return or_fail(format_fao(control, values));
}

TEST(octal_and_hexadecimal_have_the_width_of_their_operand) {
    CHECK_EQUAL("00000014 0014 14 0000000000000014", fao("!XL !XW !XB !XQ", {20, 20, 20, 20}));
    CHECK_EQUAL("00000000024 000024 024", fao("!OL !OW !OB", {20, 20, 20}));
    CHECK_EQUAL("FF FFFF FFFFFFFF", fao("!XB !XW !XL", {-1, -1, -1}));
}

TEST(hexadecimal_is_padded_with_blanks_or_cut_on_the_left) {
    CHECK_EQUAL("  ABCD|CD", fao("!6XW|!2XW", {0xABCD, 0xABCD}));
}

TEST(decimals_take_their_sign_and_size_from_the_directive) {
    CHECK_EQUAL("255 65535 4294967295 -1 -1 -1", fao("!UB !UW !UL !SB !SW !SL", {-1, -1, -1, 255, 65535, -1}));
    CHECK_EQUAL("-5000000000", fao("!SQ", {-5'000'000'000}));
}

TEST(a_decimal_that_does_not_fit_becomes_asterisks) {
    CHECK_EQUAL("   42|00042|  -42|**|**", fao("!5UL|!5ZL|!5SL|!2UL|!2SL", {42, 42, -42, 100, -10}));
}

TEST(strings_are_left_justified_and_cut_on_the_right) {
    CHECK_EQUAL("abc  |ab|abc", fao("!5AS|!2AS|!AD", {"abc", "abc", 3, "abcdef"}));
    CHECK_EQUAL("a.b.", fao("!AF", {4, "a\033b\n"}));
}

TEST(layout_directives_insert_their_characters) { CHECK_EQUAL("\r\n\t\f!---", fao("!/!_!^!!!3*-")); }

TEST(a_field_pads_or_cuts_all_that_is_inside_it) {
    CHECK_EQUAL("abc" + std::string(45, ' ') + '|', fao("!48<!AD!>|", {3, "abc"}));
    CHECK_EQUAL("[12 a]", fao("[!4<!UL !AS!>]", {12, "abc"}));
}

TEST(counts_and_widths_can_come_from_arguments) {
    CHECK_EQUAL("  1  2  3", fao("!3(3UL)", {1, 2, 3}));
    CHECK_EQUAL("   7   8|**", fao("!#(#UL)|!#**", {2, 4, 7, 8, 2}));
    CHECK_EQUAL("9", fao("!#(AS)!UL", {0, 9}));
}

TEST(arguments_can_be_reused_and_skipped) { CHECK_EQUAL("10 0A 30", fao("!UL !-!XB !+!UL", {10, "skipped", 30})); }

TEST(plurals_follow_the_last_number_and_the_case_of_the_word) {
    CHECK_EQUAL("1 job, 2 jobs, 0 JOBS", fao("!UL job!%S, !UL job!%S, !UL JOB!%S", {1, 2, 0}));
    const std::string_view control = "!UL !0%Cnobody!1%Cchild!%Echildren!%F.";
    CHECK_EQUAL("0 nobody.", fao(control, {0}));
    CHECK_EQUAL("1 child.", fao(control, {1}));
    CHECK_EQUAL("5 children.", fao(control, {5}));
}

TEST(times_and_identifiers_are_formatted) {
    const std::int64_t time = 0x009D49CB99E23320;
    CHECK_EQUAL(" 4-MAR-1999 13:30:15.25| 4-MAR-1999|13:30", fao("!%D|!11%D|!5%T", {time, time, time}));
    CHECK_EQUAL("[200,10] [SYSTEM] %X80010002", fao("!%U !%I !%I", {0x800008, 0x10004, 0x80010002}));
}

TEST(an_invalid_directive_is_refused) {
    for (const char* control : {"!", "!Q", "!ul", "!UX", "!AX", "!%Z", "!*x", "!<", "!>", "!2(UL", "!(UL)", "!-"}) {
        CHECK_STATUS(SS$_BADPARAM, format_fao(control, std::vector<FaoValue>{1, 2}).status());
    }
}

TEST(a_huge_count_stops_soon_after_the_longest_string) {
    CHECK(fao("!99999999999(99999999999*x)!60000*y").size() <= 2 * (max_fao_length + 1));
}

}  // namespace
}  // namespace vms::test
