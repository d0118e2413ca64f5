#include "support/c_programs.h"

namespace vms::test {
namespace {

const std::string handler_prelude = c_prelude + "#include <chfdef.h>\n#include <lib$routines.h>\n#include <rmsdef.h>\n";

TEST(handlersAreSearchedOutwardAndGoWithTheirFrames) {
    check_in_both_models("inner 18292 4|outer 18290|back|outer 910|%SYSTEM-W-NOSUCHFILE, no such file\nend",
                         handler_prelude + R"(
static int inner(struct chf$signal_array *signal) {
    printf("inner %lx %d|", signal->chf$l_sig_name, (int) signal->chf$l_sig_args);
    signal->chf$l_sig_name &= ~7;
    return SS$_RESIGNAL;
}
static int outer(long *signal) {
    printf("outer %lx|", signal[1]);
    return lib$match_cond(&signal[1], &SS$_ABORT, &RMS$_FNF) == 2 ? SS$_CONTINUE : SS$_RESIGNAL;
}
static void signaller(int condition) { lib$signal(condition, 0); }
static void work(void) { VAXC$ESTABLISH(inner); signaller(RMS$_FNF); }
int main(void) {
    LIB$ESTABLISH(outer);
    work();
    printf("back|");
    signaller(SS$_NOSUCHFILE);
    lib$revert();
    IS(SS$_NOSIGNAL, sys$unwind());
    printf("end");
})");
}

TEST(unwindingReturnsAValueAndTellsTheHandlersOnTheWay) {
    check_in_both_models("cleanup 44 kept 6|cleanup 44 kept 6|resumed 77|12 1156", handler_prelude + R"(
static int cleanup(long *signal) { if (signal[1] == SS$_UNWIND) printf("cleanup "); return SS$_RESIGNAL; }
static int deep(void) { lib$establish(cleanup); lib$stop(SS$_ABORT); return 0; }
static int attempt(void) { lib$establish(lib$sig_to_ret); deep(); return 1; }
static int here(long *signal, struct chf$mech_array *mechanism) {
    mechanism->chf$ih_mch_savr0 = 77;
    return sys$unwind(&mechanism->chf$is_mch_depth, 0);
}
static int failing(void) { lib$establish(lib$sig_to_stop); return lib$signal(SS$_NOSUCHFILE) + 1000; }
static int fault(volatile int *address, int divisor) { lib$establish(lib$sig_to_ret); return *address / divisor; }
int main(int count) {
    int round, kept = count * 6;
    for (round = 0; round < 2; round++) printf("%d kept %d|", attempt(), kept);
    lib$establish(here);
    printf("resumed %d|", failing());
    printf("%d %d", fault((int *) 8, 1), fault(&kept, count - 1));
})");
}

TEST(aStopCannotBeContinuedAndAHandlersOwnSignalPassesIt) {
    build_c(handler_prelude + R"(
int handler() { lib$signal(SS$_NOSUCHFILE); return SS$_CONTINUE; }
main() { lib$establish(handler); lib$stop(SS$_ABORT); puts("never"); })");
    const Outcome outcome = run({"./program"});
    CHECK(outcome.output.starts_with("%SYSTEM-W-NOSUCHFILE, no such file\n%LIB-F-ATTCONSTO, "));
    CHECK(outcome.output.ends_with("-SYSTEM-F-ABORT, abort\n") && !outcome.status.ok());
}

}  // namespace
}  // namespace vms::test
