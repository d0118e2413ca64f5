#include "operate/operating.h"
#include "support/terminal_session.h"

namespace vms::test {
namespace {

bool reads_whole_lines(const TerminalSession& session) {
    termios modes{};
    return tcgetattr(session.terminal(), &modes) == 0 && (modes.c_lflag & ICANON) != 0;
}

TEST(topFollowsTheControllerAndLeavesTheTerminalAsItWas) {
    TerminalSession top({"jobctl", "top", "--every", "0.1"});
    top.expect("stopped");
    CHECK(!reads_whole_lines(top));
    submit("A.COM", "$ EXIT\n", {{SJC$_HOLD}, {SJC$_JOB_NAME, "X\x1b]0;title\x07"}});
    CHECK(!has(top.expect("X?]0;title?"), "\x07"));
    output_of({"jobctl", "stop"});
    top.expect("  stopped  ");
    top.type("q");
    top.expect("\x1b[?1049l");
    CHECK_EQUAL(0, top.exit_code());
    CHECK(reads_whole_lines(top));
    CHECK_EQUAL(3, run({"jobctl", "status"}).exit_code);
}

TEST(topScrollsAndFollowsTheWindowsSize) {
    for (int i = 1; i <= 60; ++i)
        submit("A.COM", "$ EXIT\n", {{SJC$_HOLD}, {SJC$_JOB_NAME, "JOB" + std::to_string(i)}});
    TerminalSession top({"jobctl", "top", "--every", "0.1"});
    CHECK(!has(top.expect("Jobs: 1-16 of 60"), "JOB17"));
    top.type("\x1b[6~j");
    top.expect("Jobs: 18-33 of 60");
    const winsize larger{80, 100};
    CHECK_EQUAL(0, ioctl(top.terminal(), TIOCSWINSZ, &larger));
    top.expect("Jobs: 60 ");
    top.type("\x03");
    CHECK_EQUAL(0, top.exit_code());
    CHECK(reads_whole_lines(top));
}

}  // namespace
}  // namespace vms::test
