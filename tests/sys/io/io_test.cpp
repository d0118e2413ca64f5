#include "base/linux/io.h"

#include <fcntl.h>
#include <pty.h>

#include <array>
#include <filesystem>

#include "jobctl/client/client.h"
#include "support/c_programs.h"

namespace vms::test {
namespace {

const std::string device_prelude = c_prelude + R"(
#include <dcdef.h>
#include <dvidef.h>
#include <iodef.h>
#include <ttdef.h>
struct { unsigned short status, count; int detail; } iosb, other;
short channel;
char text[80];
#define QIOW(function, ...) (sys$qiow(0, channel, function, &iosb, 0, 0, __VA_ARGS__) == SS$_NORMAL ? iosb.status : -1)
)";

TEST(aMailboxKeepsMessagesInOrderWithinItsLimits) {
    check_in_both_models("one|tw|attention 7|", device_prelude + R"(
static void attention(long parameter) { printf("attention %d|", (int) parameter); sys$wake(); }
int main(void) {
    int number;
    OK(sys$crembx(0, &channel, 8, 8));
    IS(SS$_ENDOFFILE, QIOW(IO$_READVBLK | IO$M_NOW, text, 80));
    IS(SS$_NOWRITER, QIOW(IO$_READVBLK | IO$M_WRITERCHECK, text, 80));
    IS(SS$_NOREADER, QIOW(IO$_WRITEVBLK | IO$M_READERCHECK, "x", 1));
    IS(SS$_MBTOOSML, sys$qiow(0, channel, IO$_WRITEVBLK, 0, 0, 0, text, 9));
    OK(sys$qio(1, channel, IO$_WRITEVBLK, &other, 0, 0, "one", 3));
    OK(QIOW(IO$_WRITEVBLK | IO$M_NOW, "two", 3)); OK(QIOW(IO$_WRITEOF | IO$M_NOW, 0));
    IS(SS$_MBFULL, QIOW(IO$_WRITEVBLK | IO$M_NOW | IO$M_NORSWAIT, "four", 4));
    OK(lib$getdvi(&DVI$_DEVDEPEND, &channel, 0, &number)); IS(3, number); IS(0, other.status);
    OK(QIOW(IO$_READVBLK, text, 80)); printf("%.*s|", iosb.count, text); IS(getpid(), iosb.detail);
    sys$synch(1, &other); IS(SS$_NORMAL, other.status);
    IS(SS$_BUFFEROVF, QIOW(IO$_READVBLK, text, 2)); printf("%.*s|", iosb.count, text);
    IS(SS$_ENDOFFILE, QIOW(IO$_READVBLK, text, 80));
    OK(sys$qio(1, channel, IO$_READVBLK, &other, 0, 0, text, 80)); OK(sys$cancel(channel)); IS(SS$_ABORT, other.status);
    OK(QIOW(IO$_SETMODE | IO$M_WRTATTN, attention, 7)); OK(QIOW(IO$_WRITEVBLK | IO$M_NOW, "x", 1)); sys$hiber();
    OK(sys$dassgn(channel)); IS(SS$_NOPRIV, sys$dassgn(channel)); IS(SS$_IVCHAN, sys$cancel(0));
})");
    CHECK(std::filesystem::is_empty(root_path("run/mailboxes")));
}

TEST(processesMeetAtAMailboxByItsName) {
    check_in_both_models("ping pong", device_prelude + R"(
int main(int count, char **words) {
    if (count > 1) {
        OK(sys$assign(D("POST:"), &channel)); OK(QIOW(IO$_WRITEVBLK, "ping ", 5)); OK(QIOW(IO$_WRITEVBLK, "pong", 4));
        return 0;
    }
    OK(sys$crembx(0, &channel, 0, 0, 0, 0, D("POST")));
    OK(lib$spawn(D("MCR SYS$LOGIN:PROGRAM CHILD"), 0, 0, &1, 0, 0, 0, "\2"));
    for (count = 0; count < 2; count++) { OK(QIOW(IO$_READVBLK, text, 80)); printf("%.*s", iosb.count, text); }
    sys$waitfr(2);
    OK(sys$dassgn(channel)); IS(SS$_NOLOGNAM, sys$trnlnm(0, D("LNM$JOB"), D("POST")));
    OK(sys$crembx(1, &channel, 0, 0, 0, 0, D("KEPT"))); OK(QIOW(IO$_WRITEVBLK | IO$M_NOW, "x", 1)); OK(sys$dassgn(channel));
    OK(sys$assign(D("KEPT"), &channel)); OK(QIOW(IO$_READVBLK, text, 80)); OK(sys$delmbx(channel)); OK(sys$dassgn(channel));
    IS(SS$_NOSUCHDEV, sys$assign(D("KEPT"), &channel));
})");
}

TEST(theStandardStreamsStandInForATerminal) {
    build_c(device_prelude + R"(
main() {
    DYNAMIC(name); int number;
    ITEM items[] = {{4, DVI$_FREEBLOCKS, &number}, {0}};
    OK(sys$assign(D("SYS$INPUT"), &channel));
    printf("first ");
    while (QIOW(IO$_READPROMPT | IO$M_CVTLOW, text, 80, 0, 0, "? ", 2) == SS$_NORMAL) OK(QIOW(IO$_WRITEVBLK, text, iosb.count, 0, ' '));
    IS(SS$_ENDOFFILE, iosb.status); IS(SS$_ILLIOFUNC, sys$qiow(0, channel, IO$_REWIND));
    OK(lib$getdvi(&DVI$_DEVNAM, 0, D("SYS$LOGIN"), 0, &name)); SHOW(name);
    OK(sys$getdviw(0, 0, D("SYS$DISK:"), items)); IS(1, number > 0);
    OK(lib$getdvi(&DVI$_TRM, 0, D("NL:"), &number)); IS(0, number);
    IS(SS$_NOSUCHDEV, sys$getdvi(0, 0, D("MUA0:"), items));
})");
    CHECK_EQUAL("first ONE\nTWO\n[_DKA0:]", output_of({"./program"}, "one\r\ntwo\n"));
}

TEST(aTerminalPromptsEditsTimesOutAndInterrupts) {
    build_c(device_prelude + R"(
static void interrupted() { printf("<interrupt>"); sys$wake(); }
main() {
    struct { char kind, type; short width; unsigned characteristics; } mode;
    OK(sys$assign(D("TT"), &channel));
    OK(QIOW(IO$_SENSEMODE, &mode, 8)); IS(DC$_TERM, mode.kind); IS(100, mode.width); IS(30, mode.characteristics >> TT$V_PAGE);
    IS(SS$_TIMEOUT, QIOW(IO$_READVBLK | IO$M_TIMED, text, 80, 0));
    OK(QIOW(IO$_READPROMPT, text, 80, 0, 0, "Name? ", 6)); printf("<%.*s %x>", iosb.count, text, iosb.detail); fflush(stdout);
    OK(QIOW(IO$_READPROMPT | IO$M_NOECHO, text, 80, 0, 0, "Word? ", 6)); printf("<%.*s>", iosb.count, text); fflush(stdout);
    OK(QIOW(IO$_SETMODE | IO$M_CTRLCAST, interrupted)); OK(QIOW(IO$_WRITEVBLK, "Now? ", 5)); sys$hiber();
})");
    int terminal = -1;
    const winsize window{30, 100};
    const pid_t child = forkpty(&terminal, nullptr, nullptr, &window);
    if (child == 0) {
        // Linux sends Ctrl-C's signal first, so its flush and its echo would race with the AST's output.
        termios modes{};
        tcgetattr(STDIN_FILENO, &modes);
        modes.c_lflag = (modes.c_lflag | NOFLSH) & ~ECHO;
        tcsetattr(STDIN_FILENO, TCSANOW, &modes);
        _exit(execl("./program", "program", nullptr));
    }
    std::string screen;
    const auto read_up_to = [&](std::string_view text) {
        for (char next = 0; !screen.ends_with(text) && read(terminal, &next, 1) == 1;) screen += next;
    };
    for (const auto& [prompt, keys] : {std::pair{"Name? ", "Bx\177ob\r"}, {"Word? ", "secret\r"}, {"Now? ", "\3"}}) {
        read_up_to(prompt);
        CHECK(write_all(terminal, keys));
    }
    read_up_to("<interrupt>");
    CHECK_EQUAL("Name? Bx\b \bob\r\n<Bob 1000d>Word? <secret>Now? <interrupt>", screen);
    CHECK_EQUAL(0, wait_for(child));
}

}  // namespace
}  // namespace vms::test
