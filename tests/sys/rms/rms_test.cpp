#include <sys/stat.h>

#include <filesystem>

#include "jobctl/client/client.h"
#include "support/c_programs.h"

namespace vms::test {
namespace {

const std::string rms_prelude = c_prelude + R"(
#include <fscndef.h>
#include <libdef.h>
#include rms
struct FAB fab; struct RAB rab; struct NAM nam;
char record[16], expanded[255], result[255];
static void name(char *file) {
    fab = cc$rms_fab; rab = cc$rms_rab; nam = cc$rms_nam;
    fab.fab$l_fna = file; fab.fab$b_fns = strlen(file); fab.fab$l_dna = ".DAT"; fab.fab$b_dns = 4; fab.fab$l_nam = &nam;
    nam.nam$l_esa = expanded; nam.nam$l_rsa = result; nam.nam$b_ess = nam.nam$b_rss = 255;
    rab.rab$l_fab = &fab; rab.rab$l_ubf = record; rab.rab$w_usz = sizeof record;
}
static int put(char *text, int size) { rab.rab$l_rbf = text; rab.rab$w_rsz = size; return sys$put(&rab); }
static void show_all(void) { while (sys$get(&rab) != RMS$_EOF) printf("[%.*s]", rab.rab$w_rsz, rab.rab$l_rbf); }
static void show_name(void) { printf("%.*s ", nam.nam$b_name + nam.nam$b_type + nam.nam$b_ver, nam.nam$l_name); }
)";

/// Each model gets an empty directory.
void check_program(
    const std::string& expected, const std::string& source, void (*prepare)() = [] {}) {
    for (const char* model : {"-O2", "--native"}) {
        mkdir(model, 0755);
        std::filesystem::current_path(model);
        prepare();
        CHECK_EQUAL(expected, printed_by_c(rms_prelude + source, {model}));
    }
}

TEST(recordsAreWrittenAppendedUpdatedAndReadAsLines) {
    check_program("PAY.DAT;1 [one][][a record that is][four]two [TWO][four]", R"(
int main(void) {
    unsigned short address[3];
    name("pay"); fab.fab$b_rat = FAB$M_CR;
    OK(sys$create(&fab)); show_name(); OK(sys$connect(&rab));
    OK(put("one", 3)); OK(put("", 0)); OK(put("a record that is too long", 25)); OK(sys$flush(&rab)); OK(sys$close(&fab));
    IS(RMS$_ISI, put("x", 1)); IS(RMS$_IFI, sys$close(&fab));
    fab.fab$b_fac = FAB$M_PUT | FAB$M_GET | FAB$M_UPD | FAB$M_TRN;
    OK(sys$open(&fab)); IS(FAB$C_VAR, fab.fab$b_rfm); OK(sys$connect(&rab)); IS(RMS$_NEF, put("x", 1)); OK(sys$disconnect(&rab));
    rab.rab$l_rop = RAB$M_EOF; OK(sys$connect(&rab)); OK(put("four", 4)); OK(sys$rewind(&rab)); show_all();
    OK(sys$rewind(&rab)); OK(sys$get(&rab)); OK(sys$find(&rab)); OK(sys$truncate(&rab));
    OK(put("two", 3)); memcpy(address, rab.rab$w_rfa, 6); OK(put("four", 4));
    memcpy(rab.rab$w_rfa, address, 6); rab.rab$b_rac = RAB$C_RFA; OK(sys$get(&rab)); printf("%.3s ", record);
    rab.rab$b_rac = RAB$C_SEQ; rab.rab$l_rbf = "TWO"; OK(sys$update(&rab)); IS(RMS$_CUR, sys$update(&rab)); IS(RMS$_CUR, sys$wait(&rab));
    OK(sys$rewind(&rab)); OK(sys$get(&rab)); show_all();
})");
    CHECK_EQUAL("one\nTWO\nfour\n", contents_of("pay.DAT"));
}

TEST(binaryRecordsKeepEveryByte) {
    check_program("[first]3 10 [last]|[ab\n][cde][cde]ab\ncde", R"(
int main(void) {
    name("var"); OK(sys$create(&fab)); OK(sys$connect(&rab));
    OK(put("first", 5)); OK(put("\0\n\r", 3)); OK(put("last", 4)); OK(sys$close(&fab));
    name("var"); OK(sys$open(&fab)); OK(sys$connect(&rab)); IS(RMS$_FAC, put("x", 1));
    OK(sys$get(&rab)); printf("[%.5s]", record); OK(sys$get(&rab)); printf("%d %d ", rab.rab$w_rsz, record[1]); show_all();
    name("fix"); fab.fab$b_rfm = FAB$C_FIX; IS(RMS$_MRS, sys$create(&fab)); fab.fab$w_mrs = 3;
    OK(sys$create(&fab)); OK(sys$connect(&rab)); OK(put("ab\n", 3)); IS(RMS$_RSZ, put("ab", 2)); OK(put("cde", 3)); OK(sys$close(&fab));
    name("fix"); fab.fab$b_fac |= FAB$M_BRO; OK(sys$open(&fab)); IS(3, fab.fab$w_mrs); OK(sys$connect(&rab)); printf("|"); show_all();
    rab.rab$b_rac = RAB$C_KEY; rab.rab$l_kbf = (char *) &2; OK(sys$get(&rab)); printf("[%.3s]", record);
    rab.rab$l_bkt = 1; OK(sys$read(&rab)); printf("%.*s", rab.rab$w_rsz, record); OK(sys$close(&fab));
    name("blocks"); fab.fab$b_fac = FAB$M_BIO; OK(sys$create(&fab)); OK(sys$connect(&rab));
    rab.rab$l_bkt = 2; rab.rab$l_rbf = "xy"; rab.rab$w_rsz = 2; OK(sys$write(&rab)); OK(sys$display(&fab)); IS(2, fab.fab$l_alq);
})");
}

TEST(aTextFileReadsAlikeHoweverItWasSaved) {
    const auto save_files = [] {
        write_file("1.dat", "a\nb");
        write_file("2.dat",
                   "\xEF\xBB\xBF"
                   "a\r\nb\r\n\x1A");
        write_file("3.dat", std::string("\xFF\xFE"
                                        "a\0\r\0\n\0b\0",
                                        10));
    };
    check_program("1.DAT;1 [a][b]2.DAT;1 [a][b]3.DAT;1 [a][b]", R"(
int main(void) {
    name("%"); OK(sys$parse(&fab)); IS(NAM$M_WILDCARD | NAM$M_WILD_NAME | NAM$M_EXP_NAME, nam.nam$l_fnb & ~(NAM$M_DIR_LVLS | NAM$M_DIR_LVLS_G7));
    fab.fab$l_fop = FAB$M_NAM;
    while (sys$search(&fab) & 1) { show_name(); OK(sys$open(&fab)); OK(sys$connect(&rab)); show_all(); OK(sys$close(&fab)); }
    IS(RMS$_NMF, fab.fab$l_sts);
})",
                  save_files);
}

TEST(filesHaveVersionsAttributesAndSharingRules) {
    check_program("A.DAT;2 B.NEW;1 error 98962|", R"(
static void failed(struct FAB *which) { printf("error %d|", which->fab$l_sts); }
int main(void) {
    struct XABPRO protection = cc$rms_xabpro; struct XABDAT dates = cc$rms_xabdat; struct XABFHC header = cc$rms_xabfhc;
    struct FAB second; long long now;
    name("a"); fab.fab$l_fop = FAB$M_CIF; IS(RMS$_CREATED, sys$create(&fab));
    second = cc$rms_fab; second.fab$l_fna = "A.DAT"; second.fab$b_fns = 5; IS(RMS$_FLK, sys$open(&second)); OK(sys$close(&fab));
    IS(RMS$_NORMAL, sys$create(&fab)); OK(sys$close(&fab));
    name("a"); protection.xab$w_pro = 0xFF00; fab.fab$l_xab = &protection; protection.xab$l_nxt = &dates; dates.xab$l_nxt = &header;
    OK(sys$create(&fab)); show_name(); OK(sys$connect(&rab)); OK(put("12345", 5)); OK(sys$display(&fab)); OK(sys$close(&fab));
    sys$gettim(&now); IS(0xFF40, protection.xab$w_pro); IS(6, header.xab$w_ffb); IS(0, (now - dates.xab$q_cdt) / 600000000);
    name("a.dat;1"); IS(RMS$_FEX, sys$create(&fab)); OK(sys$erase(&fab));
    name("b.new"); OK(sys$rename(&second, 0, 0, &fab)); show_name();
    fab.fab$l_fop = FAB$M_DLT; OK(sys$open(&fab)); OK(sys$close(&fab)); IS(RMS$_FNF, sys$open(&fab, failed));
    name("[.none]a"); IS(RMS$_DNF, sys$parse(&fab)); nam.nam$b_nop = NAM$M_SYNCHK; OK(sys$parse(&fab));
    nam.nam$b_ess = 5; IS(RMS$_ESS, sys$parse(&fab));
    name("a"); fab.fab$b_org = FAB$C_IDX; IS(RMS$_ORG, sys$create(&fab)); IS(RMS$_FAB, sys$open(&rab)); IS(RMS$_RAB, sys$get(0));
})");
}

TEST(aFileCanBeSpooledAsItClosesWithItsCarriageControl) {
    must(SJC$_ALTER_QUEUE, {{SJC$_QUEUE, "SYS$PRINT"}, {SJC$_RETAIN_ALL_JOBS}});
    CHECK_EQUAL("a line\n", printed_by_c(rms_prelude + R"(
main() {
    name("report"); fab.fab$l_fop = FAB$M_SPL | FAB$M_DLT; fab.fab$b_rat = FAB$M_FTN;
    OK(sys$create(&fab)); OK(sys$connect(&rab)); OK(put(" one", 4)); OK(put("0two", 4)); OK(sys$close(&fab));
    name("SYS$OUTPUT"); OK(sys$create(&fab)); OK(sys$connect(&rab)); printf("a "); OK(put("line", 4)); OK(sys$close(&fab));
})"));
    CHECK(finish(1).ok() && !exists("report.DAT"));
    CHECK_EQUAL("one\n\ntwo\n", contents_of(root_path("printed/REPORT-1.txt")));
}

TEST(theLibraryFindsRenamesAndDeletesFiles) {
    check_program("]A.OLD;1 ]B.OLD;1 NAME .TYP 23", R"(
int main(void) {
    DYNAMIC(found); int context = 0, flags;
    struct { short length, code; char *start; } parts[] = {{0, FSCN$_NAME}, {0, FSCN$_TYPE}, {0, FSCN$_FILESPEC}, {0}};
    IS(SS$_CREATED, lib$create_dir(D("[.X.Y]"))); OK(sys$setddir(D("[.X]")));
    fclose(fopen("a.lis", "w")); fclose(fopen("Y/b.lis", "w"));
    OK(lib$rename_file(D("[...]*.LIS"), D("*.OLD")));
    while (lib$find_file(D("[...]*"), &found, &context, D(".OLD")) & 1) printf("%s ", strchr(found.dsc$a_pointer, ']'));
    IS(LIB$_NOWILD, lib$find_file(D("*.*"), &found, &context, 0, 0, 0, &1));
    OK(lib$delete_file(D("[...]*.OLD;*"))); IS(RMS$_FNF, lib$find_file(D("A.OLD"), &found, &context)); OK(lib$find_file_end(&context));
    OK(sys$filescan(D("DISK:[A.][B]NAME.TYP;12/QUALIFIER"), parts, &flags)); IS(0x7E, flags);
    printf("%.*s %.*s %d", parts[0].length, parts[0].start, parts[1].length, parts[1].start, parts[2].length);
})");
}

}  // namespace
}  // namespace vms::test
