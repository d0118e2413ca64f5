#include <poll.h>
#include <pty.h>
#include <sys/wait.h>

#include <array>
#include <csignal>

#include "base/io.h"
#include "procedure.h"

namespace vms::test {
namespace {

/// A dcl with a terminal of its own.
class Session {
public:
    explicit Session(const char* procedure = nullptr) {
        int master = -1;
        winsize size{24, 80};
        child_ = forkpty(&master, nullptr, nullptr, &size);
        CHECK(child_ >= 0);
        if (child_ == 0) {
            std::signal(SIGINT, SIG_DFL);
            setenv("TERM", "vt100", 1);
            execlp("dcl", "dcl", procedure, nullptr);
            _exit(1);
        }
        terminal_ = UniqueFd(master);
    }
    Session(const Session&) = delete;
    Session& operator=(const Session&) = delete;
    ~Session() {
        if (child_ > 0 && kill(child_, SIGKILL) == 0) waitpid(child_, nullptr, 0);
    }

    void type(std::string_view keys) const { CHECK(write_all(terminal_.get(), keys)); }

    void expect(std::string_view text) {
        constexpr int patience_ms = 20'000;
        std::array<char, 4096> chunk{};
        pollfd input{terminal_.get(), POLLIN, 0};
        while (shown_.find(text) == std::string::npos && poll(&input, 1, patience_ms) > 0) {
            const ssize_t count = read(input.fd, chunk.data(), chunk.size());
            if (count <= 0) break;
            shown_.append(chunk.data(), count);
        }
        CHECK_CONTAINS(shown_, text);
        shown_.erase(0, shown_.find(text) + text.size());
    }

    /// The prompt is shown just before the terminal passes on single keys.
    void expect_prompt(std::string_view prompt = "$ ") {
        expect(prompt);
        for (termios modes{}; tcgetattr(terminal_.get(), &modes) == 0 && (modes.c_lflag & ICANON) != 0;) sched_yield();
    }

    int exit_code() { return wait_for(std::exchange(child_, 0)); }

private:
    pid_t child_;
    UniqueFd terminal_;
    std::string shown_;
};

TEST(aCommandCanBeRecalledAndEdited) {
    Session session;
    session.expect_prompt();
    session.type("WRITE SYS$OUTPUT 6*7\r");
    session.expect_prompt("42\r\n$ ");
    session.type("\x1b[A\x1b[D1\r");
    session.expect_prompt("102\r\n$ ");
    session.type("SET PROMPT=\"Night> \"\r");
    session.expect_prompt("\nNight> ");
    session.type("\x04");
    CHECK_EQUAL(0, session.exit_code());
}

TEST(ctrlCAbandonsALineALoopAWaitAndAProgram) {
    write_file("J.COM", "$ EXIT 1\n");
    write_file("BUSY.COM", "$ WRITE SYS$OUTPUT \"ready\"\n$ AGAIN:\n$ 'P1'\n$ GOTO AGAIN\n");
    write_file("sleeper", "#!/bin/sh\necho asleep\nexec sleep 100\n", 0755);
    Session session;
    session.expect_prompt();
    session.type("LOGOUT -\r");
    session.expect_prompt("_$ ");
    session.type("\x03");
    session.expect_prompt("Interrupt\r\n$ ");
    session.type("SUBMIT/HOLD J\r");
    session.expect_prompt("holding\r\n$ ");
    for (const std::string work : {"CONTINUE", "WAIT 1:00", "SYNCHRONIZE J", "INQUIRE X", "RUN SLEEPER"}) {
        session.type("@BUSY \"" + work + "\"\r");
        session.expect(work == "RUN SLEEPER" ? "asleep" : "ready");
        session.type("\x03");
        session.expect_prompt("Interrupt\r\n$ ");
    }
    session.type("WRITE SYS$OUTPUT F$ENVIRONMENT(\"DEPTH\") + 500\r");
    session.expect("\n500");
}

TEST(onControlYCleansUpEvenFromAnInnerProcedure) {
    write_file("INNER.COM", "$ WRITE SYS$OUTPUT \"ready\"\n$ WAIT 1:00\n");
    write_file("MAIN.COM",
               "$ ON CONTROL_Y THEN GOTO CLEAN\n$ @INNER\n$ EXIT 44\n$ CLEAN: WRITE SYS$OUTPUT \"cleaned\"\n");
    Session handled("MAIN");
    handled.expect("ready");
    handled.type("\x03");
    handled.expect("cleaned");
    CHECK_EQUAL(0, handled.exit_code());

    Session unhandled("INNER");
    unhandled.expect("ready");
    unhandled.type("\x03");
    CHECK_EQUAL(128 + SIGINT, unhandled.exit_code());
}

}  // namespace
}  // namespace vms::test
