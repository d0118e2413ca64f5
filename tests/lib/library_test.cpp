#include <filesystem>

#include "jobctl/client/client.h"
#include "support/c_programs.h"

namespace vms::test {
namespace {

const std::string library_prelude = c_prelude + "#include <libdef.h>\n#include <libdtdef.h>\n#include <strdef.h>\n";

TEST(stringsAreJoinedCutAndSearched) {
    check_in_both_models("[<pay roll>][<pa][l>][pay][ro][pay day][b][,][**][p*y][ll][PA__]", library_prelude + R"(
int main(void) {
    DYNAMIC(s); DYNAMIC(t);
    char table[256], four[4] = "....";
    struct dsc$descriptor_s fixed = {4, 0, 0, four}, translation = {256, 0, 0, table};
    unsigned short length; char *text; int c;
    OK(str$concat(&s, D("pay"), D(" "), D("roll"))); OK(str$prefix(&s, D("<"))); OK(str$append(&s, D(">"))); SHOW(s);
    OK(str$left(&t, &s, &3)); SHOW(t);
    OK(str$right(&t, &s, &9)); SHOW(t);
    OK(str$pos_extr(&t, &s, &2, &4)); SHOW(t);
    OK(str$len_extr(&t, &s, &6, &2)); SHOW(t);
    OK(str$replace(&t, D("pay roll"), &5, &8, D("day"))); SHOW(t);
    OK(str$element(&t, &1, D(","), D("a,b,c"))); SHOW(t);
    IS(STR$_NOELEM, str$element(&t, &3, D(","), D("a,b,c"))); SHOW(t);
    OK(str$dupl_char(&t, &2, "*")); SHOW(t);
    OK(str$translate(&t, D("pay"), D("*"), D("a"))); SHOW(t);
    IS(STR$_ILLSTRPOS, str$pos_extr(&t, D("roll"), &3, &9)); SHOW(t);
    IS(0, str$compare(D("a"), D("a  "))); IS(-1, str$compare(D("B"), D("a"))); IS(1, str$case_blind_compare(D("B"), D("a")));
    IS(1, str$compare_eql(D("a"), D("a "))); IS(9, str$position(&s, D("l"), &9)); IS(0, str$position(&s, D("x")));
    IS(3, str$find_first_in_set(&s, D("ao"))); IS(4, str$find_first_not_in_set(&s, D("<ap")));
    IS(STR$_MATCH, str$match_wild(&s, D("*r%ll*"))); IS(STR$_NOMATCH, str$match_wild(&s, D("*R%LL*")));
    IS(6, lib$index(&s, D("roll"))); IS(10, lib$matchc(D("roll"), &s)); IS(5, lib$locc(D(" "), &s)); IS(2, lib$skpc(D("<"), &s));
    OK(str$get1_dx(&(short) {7}, &t)); IS(7, lib$len(&t)); OK(lib$sget1_dd(&(short) {9}, &t));
    OK(str$analyze_sdesc(&t, &length, &text)); IS(1, length == 9 && text == t.dsc$a_pointer);
    for (c = 0; c < 256; c++) table[c] = c & ~32;
    OK(lib$movtc(D("pa"), D("_"), &translation, &fixed)); SHOW(fixed);
    lib$movc5(&1, "x", "-", &3, four); lib$movc3(&1, "y", four + 3); IS(0, memcmp(four, "x--y", 4));
})");
}

TEST(checksumsAreThePublishedOnes) {
    check_in_both_models("", library_prelude + R"(
int main(void) {
    unsigned table[16];
    lib$crc_table(&0120001, table); IS(0xBB3D, lib$crc(table, &0, D("123456789"))); IS(5, lib$crc(table, &5, D("")));
    lib$crc_table(&0xEDB88320, table); IS(0xCBF43926, ~lib$crc(table, &0xFFFFFFFF, D("123456789")));
})");
}

TEST(datesHaveTheStandardFormatAndSayIfAnotherWasWanted) {
    check_in_both_models("[ 4-MAR-1999 13:30:15.25][ 4-MAR-1999][13:30:15.25]", library_prelude + R"(
int main(void) {
    DYNAMIC(s);
    char four[4]; struct dsc$descriptor_s fixed = {4, 0, 0, four};
    int time[2], length = -1, context = 0;
    OK(sys$bintim(D("4-MAR-1999 13:30:15.25"), time));
    OK(lib$format_date_time(&s, time, &context, &length)); SHOW(s); IS(23, length);
    OK(lib$format_date_time(&s, time, 0, 0, &LIB$M_DATE_FIELDS)); SHOW(s);
    OK(lib$format_date_time(&s, time, 0, 0, &LIB$M_TIME_FIELDS)); SHOW(s);
    IS(LIB$_STRTRU, lib$format_date_time(&fixed, 0, 0, &length)); IS(4, length);
    OK(sys$bintim(D("1 00:00:00.00"), time)); IS(LIB$_ABSTIMREQ, lib$format_date_time(&s, time));
    OK(lib$set_logical(D("LIB$DT_FORMAT"), D("LIB$DATE_FORMAT_037"))); IS(LIB$_DEFFORUSE, lib$format_date_time(&s));
})");
}

TEST(purgingTheWorkingSetChecksItsArgument) {
    check_in_both_models("", library_prelude + R"(
int main(void) { char *range[2] = {0, (char *) 0x7FFFFFFF}; OK(sys$purgws(range)); IS(SS$_ACCVIO, sys$purgws(0)); })");
}

TEST(theSystemRootsLeadToTheInstancesDirectories) {
    std::filesystem::create_directories(root_path("sysexe"));
    write_file(root_path("sysexe/site.dat"), "x");
    CHECK_EQUAL("xxx", printed_by_c(library_prelude + R"(
int main(void) {
    putchar(getc(fopen("SYS$COMMON:[SYSEXE]SITE.DAT", "r")));
    putchar(getc(fopen("SYS$SPECIFIC:[SYSEXE]SITE.DAT", "r")));
    putchar(getc(fopen("SYS$SYSROOT:[SYSEXE]SITE.DAT", "r")));
})"));
}

TEST(anExitHandlerGetsTheStatusThoughItsBlockCountsNoArguments) {
    check_in_both_models("1 1 bare", library_prelude + R"(
int status;
void handler(int *given) { printf("%d %d ", *given, given == &status); }
void bare(void) { printf("bare"); }
long block[] = {0, (long) handler, 0, (long) &status}, without_address[] = {0, (long) bare, 0, 8};
int main(void) { OK(sys$dclexh(without_address)); OK(sys$dclexh(block)); sys$exit(SS$_NORMAL); })");
}

TEST(numbersDatesAndAllocations) {
    check_in_both_models("", library_prelude + R"(
int main(void) {
    int n = 0, rest, unit;
    long long wide, time, one = 1, big = 0xFFFFFFFFLL;
    short leap[7] = {2024, 3, 1, 13, 30, 15, 0};
    char *block;
    IS(1, lib$cvt_dtb(4, "-123", &n)); IS(-123, n); IS(0, lib$cvt_dtb(10, "2147483648", &n)); IS(0, lib$cvt_dtb(2, "1 ", &n));
    IS(1, lib$cvt_htb(2, "fF", &n)); IS(255, n); IS(1, lib$cvt_otb(2, "17", &n)); IS(15, n);
    OK(lib$addx(&big, &one, &wide)); IS(1, wide == 1LL << 32); OK(lib$subx(&one, &big, &wide)); IS(1, wide == 1 - big);
    OK(lib$emul(&100000, &100000, &7, &wide)); OK(lib$ediv(&1000, &wide, &n, &rest)); IS(10000000, n); IS(7, rest);
    IS(SS$_INTOVF, lib$ediv(&1, &wide, &n, &rest));
    OK(lib$cvt_vectim(leap, &time)); OK(lib$day(&n, &time, &rest)); IS(60370, n); IS(4861500, rest);
    OK(lib$day_of_week(&time, &n)); IS(5, n);
    OK(lib$cvt_from_internal_time(&LIB$K_DAY_OF_YEAR, &n, &time)); IS(61, n);
    IS(LIB$_DELTIMREQ, lib$cvt_from_internal_time(&LIB$K_DELTA_DAYS, &n, &time));
    OK(lib$cvt_to_internal_time(&LIB$K_DELTA_HOURS, &12, &time)); OK(lib$mult_delta_time(&6, &time));
    OK(lib$cvt_from_internal_time(&LIB$K_DELTA_DAYS, &n, &time)); IS(3, n);
    OK(lib$get_vm(&100, &block)); memset(block, 1, 100); IS(LIB$_BADBLOSIZ, lib$free_vm(&10, &block));
    OK(lib$free_vm(&100, &block)); IS(LIB$_BADBLOADR, lib$free_vm(&100, &block));
    OK(lib$get_lun(&unit)); OK(lib$get_lun(&n)); IS(119, unit); IS(118, n);
    OK(lib$free_lun(&unit)); IS(LIB$_LUNALRFRE, lib$free_lun(&unit)); IS(LIB$_LUNRESSYS, lib$free_lun(&5));
})");
}

TEST(protectionMasksGoToTextAndBack) {
    check_in_both_models("[System: M, Owner: D, Group: R, World: S][System=RWED/Owner=RW/Group/World=RWED]",
                         library_prelude + R"(
int main(void) {
    DYNAMIC(text);
    unsigned short mask = 0xDE7B, named;
    void *names;
    OK(lib$get_accnam(D("QUEUE"), 0, &names)); OK(lib$format_sogw_prot(&mask, names, 0, 0, 0, &text)); SHOW(text);
    OK(lib$parse_sogw_prot(D("own:rw, G"), 0, &mask, &named)); IS(0xFF0, named);
    OK(lib$format_sogw_prot(&mask, 0, 0, D("="), D("/"), &text)); SHOW(text);
    IS(LIB$_SYNTAXERR, lib$parse_sogw_prot(D("W:S"), 0, &mask, &named));
})");
}

}  // namespace
}  // namespace vms::test
