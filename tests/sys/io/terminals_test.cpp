#include <pwd.h>

#include "support/c_programs.h"
#include "support/terminal_session.h"

namespace vms::test {
namespace {

std::string read_from(int terminal, std::size_t size) {
    std::string text(size, '\0');
    for (char& c : text) CHECK_EQUAL(1, static_cast<int>(read(terminal, &c, 1)));
    return text;
}

TEST(aTerminalIsAllocatedToOneProcessAndTakesBroadcasts) {
    build_c(c_prelude + R"(
#include <brkdef.h>
main(argc, argv) char **argv; {
    unsigned short iosb[4];
    if (argc > 1) return sys$alloc(D("SYS$OUTPUT")) == SS$_DEVALLOC ? 1 : 44;
    OK(sys$alloc(D("SYS$OUTPUT"))); IS(SS$_DEVALRALLOC, sys$alloc(D("SYS$INPUT"))); IS(SS$_UNSUPPORTED, sys$alloc(D("NL:")));
    if (vfork() == 0) execl(argv[0], argv[0], "second", 0);
    wait(&argc); IS(0, argc);
    OK(sys$dalloc(D("SYS$OUTPUT"))); IS(SS$_DEVNOTALLOC, sys$dalloc(D("SYS$OUTPUT")));
    OK(sys$brkthruw(0, D("Out of paper"), D("SYS$OUTPUT"), BRK$C_DEVICE, iosb, 32)); IS(1, iosb[0]); IS(1, iosb[1]);
    IS(SS$_BADPARAM, sys$brkthruw(0, D("x"), 0, 9, iosb));
    puts("end");
})");
    TerminalSession session({"./program"});
    CHECK_EQUAL("\r\r\nOut of paper\r\r\n", session.expect("end"));
}

TEST(aPrintersLineGetsUnformattedBytesAndNoEcho) {
    int printer = -1;
    int line = -1;
    CHECK_EQUAL(0, openpty(&printer, &line, nullptr, nullptr, nullptr));
    build_c(c_prelude + R"(
#include <iodef.h>
main(argc, argv) char **argv; {
    struct dsc$descriptor_s name = {strlen(argv[1]), 0, 0, argv[1]}; short channel, iosb[4], waiting[4] = {0}; char text[9];
    OK(sys$assign(&name, &channel));
    OK(sys$qiow(0, channel, IO$_WRITELBLK | IO$M_NOFORMAT, iosb, 0, 0, "a\r\n", 3));
    while (waiting[0] < 3) OK(sys$qiow(0, channel, IO$_SENSEMODE | IO$M_TYPEAHDCNT, iosb, 0, 0, waiting, 8));
    OK(sys$qiow(0, channel, IO$_READVBLK | IO$M_NOECHO, iosb, 0, 0, text, 9));
    OK(sys$qiow(0, channel, IO$_WRITEPBLK, iosb, 0, 0, text, iosb[1]));
})");
    const pid_t program = start({"./program", ttyname(line)});
    CHECK_EQUAL("a\r\n", read_from(printer, 3));
    CHECK(write_all(printer, "ok\r"));
    CHECK_EQUAL("ok", read_from(printer, 2));
    CHECK_EQUAL(0, wait_for(program));
    pollfd more{printer, POLLIN, 0};
    CHECK_EQUAL(0, poll(&more, 1, 0));
}

const std::string broadcast_prelude = c_prelude + R"(
#include <brkdef.h>
#include <prvdef.h>
unsigned short iosb[4];
#define TELL(to, kind) sys$brkthruw(0, D("\aJob \33[2J done"), to, BRK$C_##kind, iosb, 32)
)";
const std::string broadcast_heard = "\r\r\n\aJob ?[2J done\r\r\n";

TEST(aBroadcastSteersOnlyTheSendersOwnTerminal) {
    int screen = -1;
    int line = -1;
    CHECK_EQUAL(0, openpty(&screen, &line, nullptr, nullptr, nullptr));
    build_c(broadcast_prelude + R"(
main(argc, argv) char **argv; {
    struct dsc$descriptor_s name = {strlen(argv[1]), 0, 0, argv[1]}, huge = {16351, 0, 0, calloc(1, 16351)};
    IS(SS$_BADPARAM, sys$brkthruw(0, &huge, &name, BRK$C_DEVICE));
    IS(SS$_BADPARAM, sys$brkthruw(0, D("x"), &name, BRK$C_DEVICE, 0, 0, 0, 64));
    IS(SS$_BADPARAM, sys$brkthruw(0, D("x"), &name, BRK$C_DEVICE, 0, 0, 0, 0, 3));
    OK(TELL(&name, DEVICE)); IS(1, iosb[1]); OK(TELL(D("SYS$OUTPUT"), DEVICE)); puts("end");
})");
    TerminalSession session({"./program", ttyname(line)});
    CHECK_EQUAL("\r\r\n\aJob \33[2J done\r\r\n", session.expect("end"));
    CHECK_EQUAL(broadcast_heard, read_from(screen, broadcast_heard.size()));
}

/// The recipient has an account that nobody logs in to, so no terminal but this test's gets the message.
TEST(anOperatorsBroadcastFindsAnotherUsersTerminal) {
    const passwd* recipient = getpwnam("backup");
    if (geteuid() != 0 || recipient == nullptr) return (void)puts("skipped: only root can act as other users");
    build_c(broadcast_prelude + R"(
main(argc, argv) char **argv; {
    struct dsc$descriptor_s name = {strlen(argv[1]), 0, 0, argv[1]};
    OK(TELL(D("backup  "), USERNAME)); IS(1, iosb[0]); IS(1, iosb[1]); IS(0, iosb[2] | iosb[3]);
    OK(sys$setprv(0, &(long long) {PRV$M_OPER}, 0, 0));
    IS(SS$_NOOPER, TELL(D("BACKUP"), USERNAME)); IS(SS$_NOOPER, TELL(&name, DEVICE));
})");
    // None of its standard streams shows which terminal it has.
    TerminalSession session({"setpriv", "--reuid=backup", "sh", "-c",
                             "exec 3<&0 </dev/null >/dev/null 2>&1; echo ready >&3; read line <&3"});
    session.expect("ready\r\n");
    const std::string line = ptsname(session.terminal());
    CHECK_EQUAL(0, chown(line.c_str(), recipient->pw_uid, -1));
    CHECK_EQUAL("", output_of({"./program", line}));
    CHECK_EQUAL("", session.expect(broadcast_heard));
}

}  // namespace
}  // namespace vms::test
