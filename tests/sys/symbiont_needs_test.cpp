// What symbionts and queue monitors call beside the queue services.

#include <filesystem>

#include "jobctl/client/client.h"
#include "support/c_programs.h"

namespace vms::test {
namespace {

TEST(integersBecomeTextAndTextIntegers) {
    check_in_both_models("[   -42][  +007][      ][  FFD6][ 65494][******][   101][000377][     T]", c_prelude + R"(
#include <ots$routines.h>
#include <otsdef.h>
int main(void) {
    char text[7]; $DESCRIPTOR(field, text);
    int value = -42, seven = 7, zero = 0, five = 5; long long wide; signed char byte = -1;
    OK(ots$cvt_l_ti(&value, &field)); SHOW(field);
    OK(ots$cvt_l_ti(&seven, &field, 3, 4, 1)); SHOW(field);
    OK(ots$cvt_l_ti(&zero, &field, 0)); SHOW(field);
    OK(ots$cvt_l_tz(&value, &field, 1, 2)); SHOW(field);
    OK(ots$cvt_l_tu(&value, &field, 1, 2)); SHOW(field);
    IS(OTS$_OUTCONERR, ots$cvt_l_tu(&value, &field)); SHOW(field);
    OK(ots$cvt_l_tb(&five, &field)); SHOW(field);
    OK(ots$cvt_l_to(&byte, &field, 6, 1)); SHOW(field);
    OK(ots$cvt_l_tl(&five, &field)); SHOW(field);
    OK(ots$cvt_ti_l(D("  -12 "), &value)); IS(-120, value);
    OK(ots$cvt_ti_l(D(" 1 2\t"), &value, 4, 17)); IS(12, value);
    OK(ots$cvt_ti_l(D("-128"), &byte, 1)); IS(-128, byte);
    IS(OTS$_INPCONERR, ots$cvt_ti_l(D("128"), &byte, 1)); IS(0, byte);
    IS(OTS$_INPCONERR, ots$cvt_ti_l(D("-129"), &byte, 1)); IS(OTS$_INPCONERR, ots$cvt_ti_l(D("1"), &value, 3));
    OK(ots$cvt_tu_l(D("4294967295"), &value)); IS(-1, value); IS(OTS$_INPCONERR, ots$cvt_tu_l(D("4294967296"), &value));
    OK(ots$cvt_tz_l(D("1fFFFFFFF"), &wide, 8)); IS(1, wide == 0x1FFFFFFFFLL);
    OK(ots$cvt_to_l(D("17"), &value)); IS(15, value); IS(OTS$_INPCONERR, ots$cvt_tb_l(D("12"), &value));
    OK(ots$cvt_tl_l(D(" .true."), &value)); IS(-1, value); IS(OTS$_INPCONERR, ots$cvt_tl_l(D("."), &value));
    return 0;
})");
}

TEST(aSetupModuleIsReadFromItsLibrary) {
    std::filesystem::create_directory("forms.tlb");
    write_file("forms.tlb/wide.txt", "first line\r\n\r\nthird\r\n");
    write_file("plain.tlb", "");
    check_in_both_models("[first ][][third][first line]", c_prelude + R"(
#include <lbr$routines.h>
#include <lbrdef.h>
#include <lbrmsgdef.h>
#include <rmsdef.h>
int main(void) {
    unsigned index, reading = LBR$C_READ, updating = LBR$C_UPDATE, type = LBR$C_TYP_TXT, place[2];
    char text[7]; $DESCRIPTOR(buffer, text); struct dsc$descriptor_s record = {0};
    IS(LBR$_ILLFUNC, lbr$ini_control(&index, &updating, &type));
    OK(lbr$ini_control(&index, &reading, &type));
    IS(LBR$_LIBNOTOPN, lbr$lookup_key(&index, D("WIDE"), place));
    IS(RMS$_FNF, lbr$open(&index, D("NONE.TLB"))); IS(LBR$_ILLFMT, lbr$open(&index, D("PLAIN.TLB")));
    OK(lbr$open(&index, D("FORMS"), 0, D(".TLB")));
    IS(LBR$_KEYNOTFND, lbr$lookup_key(&index, D("../plain"), place)); IS(LBR$_LKPNOTDON, lbr$get_record(&index, &buffer, &record));
    OK(lbr$lookup_key(&index, D("WIDE  "), place));
    IS(LBR$_RECTRUNC, lbr$get_record(&index, &buffer, &record)); SHOW(record);
    while (lbr$get_record(&index, &buffer, &record) != RMS$_EOF) SHOW(record);
    OK(lbr$find(&index, place)); OK(lbr$set_locate(&index)); OK(lbr$get_record(&index, 0, &record)); SHOW(record);
    OK(lbr$close(&index)); IS(LBR$_ILLCTL, lbr$close(&index));
    return 0;
})");
}

TEST(aScanSelectsProcessesByAllItsItemsAndAnyOfTheirAlternatives) {
    check_in_both_models("1 1 0 1 0 ", c_prelude + R"(
#include <jpidef.h>
#include <pscandef.h>
typedef struct { unsigned short length, code; long value, flags; } CRITERION;
static void count(CRITERION *list) {
    unsigned context = 0, pid, found = 0; int status;
    ITEM items[] = {{4, JPI$_PID, &pid}, {0}};
    OK(sys$process_scan(&context, list));
    while ((status = sys$getjpiw(0, &context, 0, items)) == SS$_NORMAL) found += pid == getpid() ? 1 : 100;
    IS(SS$_NOMOREPROC, status); printf("%d ", found);
}
int main(void) {
    unsigned context = 0;
    OK(sys$setprn(D("Scanned_4711")));
    count((CRITERION[]) {{9, PSCAN$_PRCNAM, (long) "SCANNED_4", PSCAN$M_PREFIX_MATCH | PSCAN$M_CASE_BLIND}, {0}});
    count((CRITERION[]) {{2, PSCAN$_PRCNAM, (long) "?!", PSCAN$M_OR}, {8, PSCAN$_PRCNAM, (long) "Sc*_47%1", PSCAN$M_WILDCARD}, {0}});
    count((CRITERION[]) {{12, PSCAN$_PRCNAM, (long) "Scanned_4711"}, {0, PSCAN$_MODE, JPI$K_BATCH}, {0}});
    count((CRITERION[]) {{0, PSCAN$_MASTER_PID, getpid(), PSCAN$M_GEQ}, {0, PSCAN$_MASTER_PID, getpid() + 1, PSCAN$M_LSS}, {0}});
    count((CRITERION[]) {{0, PSCAN$_MASTER_PID, getpid()}, {12, PSCAN$_PRCNAM, (long) "Scanned_4711", PSCAN$M_NEQ}, {0}});
    IS(SS$_BADPARAM, sys$process_scan(&context, ((CRITERION[]) {{0, PSCAN$_STS, 1}, {0}})));
    IS(SS$_BADPARAM, sys$process_scan(&context, ((CRITERION[]) {{0, PSCAN$_MODE, 1, PSCAN$M_OR}, {0}})));
    return 0;
})");
}

TEST(aJobWaitsForASetupRoutineThatIsStillConnecting) {
    build_c(c_prelude + R"(
#include <psmdef.h>
int connected, request;
static void connect_ast(void) { connected = 1; psm$report(&request); }
setup(int *id, char *work, int *function) {
    if (*function != PSM$K_OPEN) return PSM$_FUNNOTSUP;
    request = *id; sys$setimr(0, &-2000000LL, connect_ast, 0);
    return PSM$_PENDING;
}
output(int *id, char *work, int *function) {
    if (*function == PSM$K_WRITE) return connected ? SS$_NORMAL : SS$_NOLINKS;
    return *function == PSM$K_OPEN ? SS$_NORMAL : PSM$_FUNNOTSUP;
}
main() { psm$replace(&PSM$K_JOB_SETUP, setup); psm$replace(&PSM$K_OUTPUT, output); return psm$print(); }
)");
    std::filesystem::create_directories(root_path("sysexe"));
    std::filesystem::rename("program", root_path("sysexe/SLOW.EXE"));
    write_file("page.lis", "text\n");
    must(SJC$_CREATE_QUEUE,
         {{SJC$_QUEUE, "NET"}, {SJC$_PROCESSOR, "SLOW"}, {SJC$_RETAIN_ALL_JOBS}, {SJC$_CREATE_START}});
    must(SJC$_ENTER_FILE, {{SJC$_QUEUE, "NET"}, {SJC$_FILE_SPECIFICATION, "page.lis"}});
    CHECK_STATUS(SS$_NORMAL, finish(1));
}

TEST(routinesTake64BitDescriptors) {
    check_in_both_models("4 WIDE [W][WIDE]", c_prelude + R"(
int main(void) {
    $DESCRIPTOR64(fixed, "wide");
    struct dsc64$descriptor_d dynamic = {1, DSC64$K_DTYPE_T, DSC64$K_CLASS_D, -1};
    struct dsc$descriptor_s one; char letter; DYNAMIC(copy);
    IS(24, sizeof fixed);
    OK(str$upcase(&dynamic, &fixed)); printf("%d %.4s ", (int) dynamic.dsc64$q_length, dynamic.dsc64$pq_pointer);
    memset(&one, -1, sizeof one); one.dsc$w_length = 1; one.dsc$b_class = DSC$K_CLASS_S; one.dsc$a_pointer = &letter;
    str$copy_dx(&one, &dynamic); SHOW(one);
    OK(str$copy_dx(&copy, &dynamic)); SHOW(copy);
    OK(str$free1_dx(&dynamic)); IS(0, dynamic.dsc64$q_length); IS(1, dynamic.dsc64$w_mbo);
    return 0;
})");
}

TEST(aCFileGoesToItsQueueWhenClosedOrAtTheEnd) {
    must(SJC$_ALTER_QUEUE, {{SJC$_QUEUE, "SYS$PRINT"}, {SJC$_RETAIN_ALL_JOBS}});
    must(SJC$_ALTER_QUEUE, {{SJC$_QUEUE, "SYS$BATCH"}, {SJC$_RETAIN_ALL_JOBS}});
    CHECK_EQUAL("", printed_by_c(c_prelude + R"(
main() {
    FILE *report = fopen("report.lis", "w", "fop=spl,dlt");
    int job = creat("job.com", 0, "fop=scf");
    fputs("one\n", report); IS(0, fclose(report));
    write(job, "$ EXIT 3\n", 9);
    fputs("two\n", fopen("last.lis", "w", "fop=spl"));
})"));
    CHECK(finish(1).ok() && !exists("report.lis"));
    CHECK_STATUS(3, finish(2));
    CHECK(finish(3).ok() && exists("last.lis"));
    CHECK_EQUAL("one\n", contents_of(root_path("printed/REPORT-1.txt")));
    CHECK_EQUAL("two\n", contents_of(root_path("printed/LAST-3.txt")));
}

TEST(aCFileThatCouldNotBeWrittenWholeIsNotQueued) {
    must(SJC$_ALTER_QUEUE, {{SJC$_QUEUE, "SYS$PRINT"}, {SJC$_RETAIN_ALL_JOBS}});
    build_c(c_prelude + R"(
#include <errno.h>
main() {
    FILE *report = fopen("report.lis", "w", "fop=spl,dlt");
    fprintf(report, "%2000d", 1); IS(EOF, fclose(report)); IS(EFBIG, errno);
    fprintf(fopen("last.lis", "w", "fop=spl"), "%2000d", 2);
})");
    const std::string output = run({"sh", "-c", "trap '' XFSZ; ulimit -f 1; exec ./program"}).output;
    CHECK_CONTAINS(output, "LAST.LIS;1 was not queued");
    CHECK(output.find('{') == std::string::npos && exists("report.lis"));
    CHECK_EQUAL(1U, submit("A.COM", "$ EXIT\n"));
}

TEST(aScanCanSelectByEveryItemThatItTakes) {
    CHECK_EQUAL("", printed_by_c(c_prelude + R"(
#include <jpidef.h>
#include <pscandef.h>
#define TRY(name, size) { \
    struct { short length, code; void *value; int flags, end; } list = {size, PSCAN$_##name, size ? "?!?!?!?!" : (void *) 77777, PSCAN$M_NEQ}; \
    unsigned context = 0; OK(sys$process_scan(&context, &list)); OK(sys$getjpiw(0, &context, 0, items)); }
main() {
    int pid; ITEM items[] = {{4, JPI$_PID, &pid}, {0}};
    TRY(ACCOUNT, 2) TRY(AUTHPRI, 0) TRY(CURPRIV, 8) TRY(GRP, 0) TRY(MEM, 0) TRY(JOBTYPE, 0) TRY(NODE_CSID, 0) TRY(OWNER, 0)
    TRY(NODENAME, 2) TRY(PRI, 0) TRY(PRIB, 0) TRY(STATE, 0) TRY(TERMINAL, 2) TRY(UIC, 0) TRY(USERNAME, 2)
})"));
}

}  // namespace
}  // namespace vms::test
