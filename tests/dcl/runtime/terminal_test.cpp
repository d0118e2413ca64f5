#include "dcl/procedure.h"
#include "support/terminal_session.h"

namespace vms::test {
namespace {

struct Session : TerminalSession {
    Session() : TerminalSession({"dcl"}) {}
    explicit Session(const char* procedure) : TerminalSession({"dcl", procedure}) {}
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
