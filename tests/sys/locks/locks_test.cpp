#include <fcntl.h>
#include <sys/file.h>

#include <filesystem>

#include "base/linux/io.h"
#include "base/linux/unique_fd.h"
#include "jobctl/client/client.h"
#include "support/c_programs.h"

namespace vms::test {
namespace {

const std::string lock_prelude = c_prelude + R"(
#include <lckdef.h>
#include <signal.h>
#include <sys/wait.h>
struct block { unsigned short status, unused; unsigned id; char value[16]; } a, b, c;
#define TAKE(block, mode, flags) sys$enqw(0, LCK$K_##mode##MODE, &block, flags, D("PAYROLL"))
#define ASK(block, mode, flags) sys$enq(1, LCK$K_##mode##MODE, &block, flags, D("PAYROLL"))
)";

TEST(lockModesGoTogetherAsOnOpenVms) {
    check_in_both_models("yyyyyy yyyyy- yyy--- yy-y-- yy---- y----- ", lock_prelude + R"(
int main(void) {
    int held, wanted;
    for (held = 0; held < 6; held++) {
        OK(sys$enqw(0, held, &a, 0, D("R")));
        for (wanted = 0; wanted < 6; wanted++) {
            int status = sys$enqw(0, wanted, &b, LCK$M_NOQUEUE, D("R"));
            printf(status == SS$_NOTQUEUED ? "-" : "y");
            if (status & 1) OK(sys$deq(b.id));
        }
        OK(sys$deq(a.id)); printf(" ");
    }
    IS(SS$_IVLOCKID, sys$deq(a.id)); IS(SS$_BADPARAM, sys$enqw(0, 6, &a, 0, D("R"))); IS(SS$_IVBUFLEN, sys$enqw(0, 0, &a, 0, D("")));
    return 0;
})");
    CHECK(std::filesystem::is_empty(root_path("run/mailboxes")));
}

TEST(locksAreGrantedInTurnWithConversionsFirst) {
    CHECK_EQUAL("", printed_by_c(lock_prelude + R"(
main() {
    struct block d;
    IS(SS$_SYNCH, TAKE(a, PR, LCK$M_SYNCSTS)); IS(SS$_NORMAL, a.status); OK(TAKE(d, NL, 0));
    OK(ASK(b, EX, 0)); OK(ASK(c, PR, 0)); OK(ASK(d, EX, LCK$M_CONVERT)); IS(0, b.status | c.status | d.status);
    IS(SS$_CVTUNGRANT, sys$enq(1, LCK$K_NLMODE, &(struct block) {0, 0, d.id}, LCK$M_CONVERT));
    OK(sys$deq(a.id)); IS(SS$_NORMAL, d.status); IS(0, b.status | c.status);
    OK(TAKE(d, NL, LCK$M_CONVERT)); IS(SS$_NORMAL, b.status); IS(0, c.status);
    OK(ASK(d, PW, LCK$M_CONVERT)); OK(sys$deq(d.id, 0, 0, LCK$M_CANCEL)); IS(SS$_CANCEL, d.status);
    OK(sys$deq(c.id)); IS(SS$_ABORT, c.status);
    OK(sys$enqw(0, LCK$K_EXMODE, &c, LCK$M_NOQUEUE, D("PAYROLL"), b.id)); IS(SS$_SUBLOCKS, sys$deq(b.id));
    OK(sys$deq(0, 0, 0, LCK$M_DEQALL)); OK(TAKE(a, EX, LCK$M_NOQUEUE));
})"));
}

TEST(aLockPassesBetweenProcessesWithItsValueAndEndsWithItsHolder) {
    CHECK_EQUAL("asked 7|from the parent|", printed_by_c(lock_prelude + R"(
static void give_way(int parameter) {
    printf("asked %d|", parameter); fflush(stdout);
    strcpy(a.value, "from the parent"); OK(TAKE(a, NL, LCK$M_CONVERT | LCK$M_VALBLK));
}
main() {
    int ends[2], child; char byte;
    OK(sys$enqw(0, LCK$K_EXMODE, &a, LCK$M_VALBLK, D("PAYROLL"), 0, 0, 7, give_way));
    pipe(ends);
    if ((child = vfork()) == 0) {
        OK(TAKE(b, EX, LCK$M_VALBLK)); printf("%s|", b.value); fflush(stdout);
        write(ends[1], "", 1); sys$hiber();
    }
    read(ends[0], &byte, 1);
    IS(SS$_NOTQUEUED, TAKE(c, CR, LCK$M_NOQUEUE));
    kill(child, SIGKILL);
    OK(TAKE(a, PW, LCK$M_CONVERT | LCK$M_VALBLK)); IS(SS$_VALNOTVALID, a.status);
    OK(TAKE(a, NL, LCK$M_CONVERT | LCK$M_VALBLK)); OK(TAKE(c, PR, LCK$M_VALBLK)); IS(SS$_NORMAL, c.status);
})"));
}

TEST(anExclusiveLockKeepsACounterRightAmongProcesses) {
    CHECK_EQUAL("400\n", printed_by_c(lock_prelude + R"(
main() {
    int round, child;
    OK(TAKE(a, NL, 0));
    for (child = 0; child < 4; child++) {
        if (vfork() != 0) continue;
        for (round = 0; round < 100; round++) { OK(TAKE(b, EX, LCK$M_VALBLK)); ++*(int *) b.value; OK(sys$deq(b.id, b.value)); }
        exit(0);
    }
    while (wait(0) > 0) continue;
    OK(TAKE(a, PR, LCK$M_CONVERT | LCK$M_VALBLK)); printf("%d\n", *(int *) a.value);
})"));
}

TEST(lockFlagsAreCheckedAsTheManualSays) {
    CHECK_EQUAL("", printed_by_c(lock_prelude + R"(
#include <prvdef.h>
main() {
    IS(SS$_UNSUPPORTED, TAKE(a, PR, LCK$M_EXPEDITE)); IS(SS$_BADPARAM, TAKE(a, EX, LCK$M_QUECVT));
    OK(TAKE(a, PR, LCK$M_SYSTEM)); OK(TAKE(b, EX, LCK$M_NOQUEUE));
    IS(SS$_BADPARAM, TAKE(a, NL, LCK$M_CONVERT | LCK$M_QUECVT)); OK(TAKE(a, CW, LCK$M_CONVERT | LCK$M_QUECVT));
    IS(SS$_NOPRIV, TAKE(a, EX, LCK$M_CONVERT | LCK$M_CVTSYS));
    OK(sys$setprv(0, &(long long) {PRV$M_SYSLCK}, 0, 0));
    IS(SS$_NOSYSLCK, TAKE(c, NL, LCK$M_SYSTEM)); OK(TAKE(a, EX, LCK$M_CONVERT | LCK$M_SYSTEM));
})"));
}

/// Leaves the file of a resource behind, and builds a program that ends with the status of a request for it.
std::string abandoned_lock_file() {
    build_c(lock_prelude + "main() { return TAKE(a, EX, 0); }");
    CHECK_EQUAL("", output_of({"./program"}));
    return std::filesystem::directory_iterator(root_path("run/mailboxes"))->path();
}

TEST(theFileOfAnAbandonedLockGoesWhenAnyLockIsNextTaken) {
    const std::string path = abandoned_lock_file();
    CHECK_EQUAL("", printed_by_c(lock_prelude + R"(main() { OK(sys$enqw(0, 0, &a, 0, D("OTHER"))); })"));
    CHECK(!exists(path));
}

TEST(aResourceInUseInAnotherFormatIsRefused) {
    const UniqueFd file(open(abandoned_lock_file().c_str(), O_RDWR | O_CLOEXEC));
    struct flock presence {
        .l_type = F_RDLCK, .l_whence = SEEK_SET, .l_len = 1
    };
    CHECK(fcntl(file.get(), F_OFD_SETLK, &presence) == 0 && write_at(file.get(), 0, "\2"));
    CHECK_STATUS(SS$_IDMISMATCH, run({"./program"}).status);
}

TEST(aLockFileOfAnotherGroupIsRefusedWithoutWaitingForIt) {
    const UniqueFd file(open(abandoned_lock_file().c_str(), O_RDWR | O_CLOEXEC));
    if (fchown(file.get(), -1, getegid() + 1) != 0) return (void)puts("skipped: only root can give a file away");
    CHECK_EQUAL(0, flock(file.get(), LOCK_EX));
    CHECK_STATUS(SS$_NOPRIV, run({"./program"}).status);
}

}  // namespace
}  // namespace vms::test
