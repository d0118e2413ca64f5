#include <fmt/core.h>

#include "base/instance/instance.h"
#include "base/text/text.h"
#include "jobctl/client/client.h"
#include "support/c_programs.h"

namespace vms::test {
namespace {

const std::string process_prelude = c_prelude + R"(
#include <accdef.h>
#include <acldef.h>
#include <armdef.h>
#include <chpdef.h>
#include <clidef.h>
#include <iodef.h>
#include <jbcmsgdef.h>
#include <jpidef.h>
#include <libdef.h>
#include <opcdef.h>
#include <prvdef.h>
#include <rmsdef.h>
#include <sjcdef.h>
#include <syidef.h>
#include <uaidef.h>
)";

TEST(aProcessKnowsItselfWithoutAController) {
    const std::string user = username_of(geteuid());
    check_in_both_models(
        fmt::format("[{:12}][{}][INTERACTIVE][PAYROLL][{}][V7.3-1  ]", user, user, default_node_name()),
        process_prelude + R"(
int main(void) {
    DYNAMIC(text);
    int pid = 0, mode = -1, walker = -1, seen = 0, iosb[2], node = -1;
    char version[8];
    ITEM items[] = {{4, JPI$_PID, &pid}, {4, JPI$_MODE, &mode}, {0}}, system[] = {{8, SYI$_VERSION, version}, {0}}, bad[] = {{4, 9999, &pid}, {0}};
    OK(sys$getjpiw(0, 0, 0, items, iosb)); IS(SS$_NORMAL, iosb[0]); IS(getpid(), pid); IS(JPI$K_INTERACTIVE, mode);
    OK(lib$getjpi(&JPI$_USERNAME, 0, 0, 0, &text)); SHOW(text);
    OK(lib$getjpi(&JPI$_PRCNAM, 0, 0, 0, &text)); SHOW(text);
    OK(lib$getjpi(&JPI$_MODE, 0, 0, &mode, &text)); SHOW(text);
    OK(sys$setprn(D("PAYROLL"))); OK(lib$getjpi(&JPI$_PRCNAM, 0, D("PAYROLL"), 0, &text)); SHOW(text);
    IS(SS$_NONEXPR, sys$getjpi(0, 0, D("NO SUCH NAME"), items)); IS(SS$_BADPARAM, sys$getjpiw(0, 0, 0, bad));
    while (sys$getjpiw(0, &walker, 0, items) != SS$_NOMOREPROC) seen += pid == getpid() || pid == getppid();
    IS(2, seen);
    OK(lib$getsyi(&SYI$_NODENAME, 0, &text)); SHOW(text);
    OK(sys$getsyiw(0, &node, 0, system)); IS(SS$_NOMORENODE, sys$getsyi(0, &node, 0, system)); printf("[%.8s]", version);
})");
    CHECK_EQUAL(3, run({"jobctl", "status"}).exit_code);
}

TEST(aBatchJobAndItsUserAreAsConfigured) {
    const std::string login = to_lower(username_of(geteuid()));
    write_file(root_path("jobctl.cfg"),
               "node = \"PLANT\"; users = ({ name = \"" + login + "\"; uic = \"[200,7]\"; account = \"PAY\"; });");
    build_c(process_prelude + R"(
main() {
    DYNAMIC(text); DYNAMIC(user);
    char account[32], device[32], name[32];
    struct dsc$descriptor_s named = {32, 0, 0, name};
    int uic[2] = {0, 0}, id, context = 0;
    ITEM items[] = {{32, UAI$_ACCOUNT, account}, {32, UAI$_DEFDEV, device}, {4, UAI$_UIC, uic}, {0}};
    OK(lib$getjpi(&JPI$_PRCNAM, 0, 0, 0, &text)); SHOW(text);
    OK(lib$getjpi(&JPI$_UIC, 0, 0, 0, &text)); SHOW(text);
    OK(lib$getsyi(&SYI$_NODENAME, 0, &text)); SHOW(text);
    OK(lib$getjpi(&JPI$_USERNAME, 0, 0, 0, &user)); OK(sys$getuai(0, 0, &user, items));
    printf("%.4s%.*s ", account, device[0], device + 1);
    IS(RMS$_RNF, sys$getuai(0, 0, D("NO_SUCH_USER"), items));
    OK(sys$asctoid(&user, &id)); IS(0x800007, id); OK(sys$idtoasc(id, &named.dsc$w_length, &named)); IS(0, str$compare(&named, &user));
    IS(SS$_NOSUCHID, sys$asctoid(D("NO_SUCH_ID"), &id));
    OK(sys$find_held(uic, &id, 0, &context)); IS(0x80010000 + getgid(), id); OK(sys$finish_rdb(&context));
    OK(sys$check_access(&ACL$C_JOBCTL_QUEUE, D("SYS$BATCH"), &user, 0));
    IS(SS$_NOPRIV, sys$check_access(&ACL$C_JOBCTL_QUEUE, D("SYS$BATCH"), D(OTHER_USER), (ITEM[]) {{4, CHP$_ACCESS, &ARM$M_MANAGE}, {0}}));
    OK(sys$check_access(&ACL$C_FILE, D("PROGRAM.C"), &user, 0));
    IS(SS$_NOPRIV, sys$check_access(0, D("PROGRAM.C"), &user, (ITEM[]) {{4, CHP$_ACCESS, &ARM$M_EXECUTE}, {0}}, 0, D("FILE")));
    puts("done");
})",
            {login == "nobody" ? "-DOTHER_USER=\"DAEMON\"" : "-DOTHER_USER=\"NOBODY\""});
    CHECK(finish(submit("A.COM", "$ RUN PROGRAM\n")).ok());
    CHECK_EQUAL("[BATCH_1][[200,7]][PLANT]PAY DKA0: done", split(contents_of("A.LOG"), '\n').front());
}

TEST(theControllerHonoursAPrivilegeThatIsTurnedOff) {
    check_in_both_models("", process_prelude + R"(
int main(int count, char **words) {
    long long oper = PRV$M_OPER, before;
    int iosb[2], status;
    ITEM items[] = {{1, SJC$_QUEUE, "Q"}, {0, SJC$_BATCH}, {0}}, queue[] = {{1, SJC$_QUEUE, "Q"}, {0}};
    OK(sys$setprv(0, &oper, 0, &before)); IS(1, (before & oper) != 0);
    OK(sys$sndjbcw(0, SJC$_CREATE_QUEUE, 0, items, iosb)); IS(JBC$_NOOPER, iosb[0]);
    OK(lib$getjpi(&JPI$_CURPRIV, 0, 0, &before)); IS(0, before & oper);
    OK(sys$setprv(1, &oper)); OK(sys$sndjbcw(0, SJC$_CREATE_QUEUE, 0, items, iosb)); OK(iosb[0]);
    OK(sys$sndjbcw(0, SJC$_DELETE_QUEUE, 0, queue, iosb));
})");
}

TEST(aSpawnedCommandHasOurNamesAndReturnsItsStatus) {
    write_file("in.com", "$ WRITE SYS$OUTPUT \"second\"\n");
    check_in_both_models("before value\nfirst\nsecond\nast 5", process_prelude + R"c(
static int status;
static void ended(long parameter) { printf("ast %d", status + (int) parameter); sys$wake(); }
int main(void) {
    int pid = 0;
    OK(lib$set_logical(D("NAME"), D("value")));
    printf("before ");
    OK(lib$spawn(D("WRITE SYS$OUTPUT F$TRNLNM(\"NAME\")\nEXIT %X10018292"), 0, 0, 0, 0, &pid, &status)); IS(0x10018292, status);
    OK(lib$spawn(D("WRITE SYS$OUTPUT \"first\", F$TRNLNM(\"NAME\")"), D("IN"), D("OUT"), &CLI$M_NOLOGNAM));
    OK(lib$spawn(D("TYPE OUT.LOG")));
    IS(RMS$_FNF, lib$spawn(0, D("MISSING.COM")));
    OK(lib$spawn(D("EXIT 3"), 0, 0, &CLI$M_NOWAIT, 0, 0, &status, 0, ended, 2)); sys$hiber();
})c");
    build_c(process_prelude + R"(main() { lib$do_command(D("EXIT 7")); })");
    CHECK_STATUS(7, run({"./program"}).status);
}

TEST(aCreatedProcessReportsItsEndInAMailbox) {
    write_file("job.com", "$ WRITE SYS$OUTPUT F$PROCESS()\n$ EXIT 9\n");
    write_file("sleeper", "#!/bin/sh\nexec sleep 1000\n", 0755);
    check_in_both_models("", process_prelude + R"(
#include <dvidef.h>
int main(void) {
    struct accdef ending; short channel; int unit, pid;
    OK(sys$crembx(0, &channel)); OK(lib$getdvi(&DVI$_UNIT, &channel, 0, &unit));
    OK(sys$creprc(&pid, D("SYS$SYSTEM:LOGINOUT.EXE"), D("JOB.COM"), D("JOB.OUT"), 0, 0, 0, D("NIGHT"), 4, 0, unit));
    OK(sys$qiow(0, channel, IO$_READVBLK, 0, 0, 0, &ending, sizeof ending)); IS(9, ending.acc$l_finalsts); IS(pid, ending.acc$l_pid);
    OK(sys$creprc(&pid, D("SLEEPER"), 0, 0, 0, 0, 0, 0, 0, 0, unit)); OK(sys$delprc(&pid));
    OK(sys$qiow(0, channel, IO$_READVBLK, 0, 0, 0, &ending, sizeof ending)); IS(SS$_ABORT, ending.acc$l_finalsts);
    IS(RMS$_FNF, sys$creprc(&pid, D("MISSING")));
})");
    CHECK_EQUAL("NIGHT\n", contents_of("JOB.OUT"));
}

const std::string mailbox_prelude = process_prelude + R"(
#include <dvidef.h>
short in, out, end, iosb[4]; int pid, unit; char text[99]; struct accdef ending;
#define SAY(line) OK(sys$qiow(0, in, IO$_WRITEVBLK, iosb, 0, 0, line, strlen(line)))
static int hear(void) { OK(sys$qiow(0, out, IO$_READVBLK, iosb, 0, 0, text, 99)); return iosb[0] == SS$_NORMAL; }
static int create(void *output, void *error) {
    return sys$creprc(&pid, D("SYS$SYSTEM:LOGINOUT.EXE"), D("COMMANDS"), output, error, 0, 0, 0, 4, 0, unit);
}
static void make_mailboxes(void) {
    OK(sys$crembx(0, &in, 0, 0, 0, 0, D("COMMANDS"))); OK(sys$crembx(0, &out, 8, 16, 0, 0, D("ANSWERS")));
    OK(sys$crembx(0, &end)); OK(lib$getdvi(&DVI$_UNIT, &end, 0, &unit));
}
static int await_end(void) { sys$qiow(0, end, IO$_READVBLK, 0, 0, 0, &ending, sizeof ending); return ending.acc$l_finalsts; }
)";

TEST(aCreatedProcessConversesThroughMailboxes) {
    check_in_both_models("[one][][12345678][12345678][9]", mailbox_prelude + R"(
int main(void) {
    make_mailboxes();
    IS(SS$_UNSUPPORTED, create(D("COMMANDS:"), 0)); IS(SS$_NOSUCHDEV, create(D("MBA0:"), 0));
    OK(create(D("ANSWERS"), D("ANSWERS:")));
    SAY("$ WRITE SYS$OUTPUT \"one\""); hear(); printf("[%.*s]", iosb[1], text);
    SAY("WRITE SYS$OUTPUT \"\""); SAY("WRITE SYS$OUTPUT 12345678"); SAY("WRITE SYS$OUTPUT 123456789");
    OK(sys$qiow(0, in, IO$_WRITEOF, iosb)); IS(SS$_NORMAL, await_end() & 7);
    while (hear()) printf("[%.*s]", iosb[1], text);
    IS(SS$_ENDOFFILE, iosb[0]);
    OK(sys$qiow(0, out, IO$_SENSEMODE, iosb)); IS(0, iosb[1]);
    return 0;
})");
}

TEST(aDeletedProcessTakesNothingMoreFromItsMailbox) {
    CHECK_EQUAL("", printed_by_c(mailbox_prelude + R"(
main() {
    make_mailboxes(); OK(create(D("ANSWERS"), 0));
    SAY("WRITE SYS$OUTPUT 1"); IS(1, hear()); OK(sys$delprc(&pid)); IS(SS$_ABORT, await_end());
    OK(sys$qiow(0, in, IO$_WRITEVBLK | IO$M_NOW | IO$M_READERCHECK, iosb, 0, 0, "x", 1)); IS(SS$_NOREADER, iosb[0]);
})"));
}

TEST(symbolsAndTheCommandLinePassBetweenDclAndAProgram) {
    build_c(process_prelude + R"(
main() {
    DYNAMIC(text); int table = 0;
    OK(lib$get_foreign(&text)); SHOW(text);
    if (lib$get_symbol(D("given"), &text, 0, &table) & 1) SHOW(text);
    OK(lib$set_symbol(D("Answer"), D("forty-two"), &2));
    IS(table ? SS$_NORMAL : LIB$_NOSUCHSYM, lib$delete_symbol(D("GIVEN")));
    IS(LIB$_INVSYMNAM, lib$set_symbol(D("1A"), D("")));
    lib$spawn(D("WRITE SYS$OUTPUT ANSWER"));
})");
    CHECK_EQUAL("[/OUT=A \"b c\"]forty-two\n", output_of({"./program", "/out=a", "b c"}));
    CHECK_EQUAL("[/OUT=A \"b c\"][7]forty-two\nforty-two|\n", output_of({"dcl"}, R"(
$ GIVEN = 7
$ P = "$SYS$LOGIN:PROGRAM"
$ P/out=a   "b c"  ! a comment
$ WRITE SYS$OUTPUT ANSWER, "|", F$TYPE(GIVEN)
)"));
}

TEST(anOperatorMessageGoesToTheLogAsPlainText) {
    check_in_both_models("", process_prelude + R"(
int main(void) {
    struct { char type, target[3]; int id; char text[10]; } message = {OPC$_RQ_RQST, {OPC$M_NM_CENTRL}, 5, "Load\033tape"};
    struct dsc$descriptor_s request = {17, 0, 0, (char *) &message};
    struct opcdef reply; short channel;
    OK(sys$crembx(0, &channel)); OK(sys$sndopr(&request, channel));
    OK(sys$qiow(0, channel, IO$_READVBLK, 0, 0, 0, &reply, sizeof reply));
    IS(OPC$_NOPERATOR & 0xFFFF, reply.opc$w_ms_status); IS(5, reply.opc$l_ms_rplyid);
})");
    CHECK_CONTAINS(contents_of(root_path("jobctl.log")), ": Load?tape\n");
}

}  // namespace
}  // namespace vms::test
