// Whole programs, built from legacy/scenarios.c. Every check runs on each build in `programs`.

#include "support/programs.h"

#include <jbcmsgdef.h>
#include <rmsdef.h>

#include "support/test.h"

namespace vms::test {
namespace {

const std::vector<std::string> programs{SCENARIOS "_native", SCENARIOS "_vms"};

void check_scenario(const std::string& scenario, Status status, const std::string& output) {
    for (const std::string& program : programs) {
        const Outcome outcome = run({program, scenario});
        CHECK_EQUAL(output, outcome.output);
        CHECK_STATUS(status, outcome.status);
    }
}

/// The program is `$0`, and the shell is its parent.
void check_in_shell(const std::string& script, const std::string& output) {
    for (const std::string& program : programs) CHECK_EQUAL(output, output_of({"sh", "-c", script + "; :", program}));
}

TEST(fao_reads_every_kind_of_argument) {
    const std::string line = "PAY.DAT z c dd -5 -6 4294967296 00000014  4-MAR-1999 13:30:15.25\n";
    check_scenario("formats", SS$_NORMAL, line + line);
}

const std::string signalled_errors =
    "%JBC-E-OPENIN, error opening PAY.DAT as input\n"
    "-RMS-E-DNF, directory not found\n"
    "-SYSTEM-W-NOSUCHFILE, no such file\n"
    "%RMS-W-RTB, 600 byte record too large for user's buffer\n"
    "-JBC-E-NOSUCHQUE, no such queue\n"
    "%RMS-E-FNF, file not found\n"
    "-SYSTEM-F-NOPRIV, insufficient privilege or object protection violation\n"
    "-SYSTEM-F-ABORT, abort\n"
    "%JBC-E-OPENIN, error opening !AS as input\n";
const std::string signals_output =
    "before\n" + signalled_errors + "%SYSTEM-S-NORMAL, normal successful completion\nafter\n";

TEST(a_signal_below_severe_prints_once_in_order_and_continues) {
    check_scenario("signals", SS$_NORMAL, signals_output);
}

TEST(errors_go_to_both_streams_when_they_differ) {
    check_in_shell("$0 signals 2>/dev/null", signals_output);
    check_in_shell("$0 signals >/dev/null", signalled_errors);
}

TEST(a_severe_signal_exits_and_inhibits_a_second_message) {
    check_scenario("severe", SS$_ABORT | STS$M_INHIB_MSG, "%SYSTEM-F-ABORT, abort\n");
    check_in_shell("$0 severe; echo $?", "%SYSTEM-F-ABORT, abort\n4\n");
}

TEST(stop_makes_any_condition_severe) {
    check_scenario("stop", 0x1004109C, "%JBC-F-OPENIN, error opening PAY.DAT as input\nhandler 268701852\n");
}

TEST(string_routines_signal_a_bad_class) {
    check_scenario("class", 0x10248054, "%STR-F-ILLSTRCLA, illegal string class\n");
}

TEST(putmsg_obeys_its_action_routine_facility_and_flags) {
    check_scenario("putmsg", SS$_NORMAL,
                   "[%PAYROLL-E-OPENIN, error opening PAY.DAT as input]\n"
                   "[-SYSTEM-F-NOPRIV, insufficient privilege or object protection violation]\n"
                   "error opening PAY.DAT as input\n"
                   "insufficient privilege or object protection violation\n"
                   "[%OPENIN]\n%OPENIN\n[-NOPRIV]\n-NOPRIV\n");
}

TEST(exit_handlers_run_newest_first_and_once_each) {
    check_scenario("handlers", SS$_NOPRIV, "newest 44\nagain 44\noldest 36\n");
}

TEST(exit_handlers_run_when_main_returns) { check_scenario("return", SS$_NORMAL, "handler 1\n"); }

TEST(an_ast_can_exit) { check_scenario("ast", JBC$_NOSUCHQUE, "buffered\nhandler 294970\n"); }

TEST(a_shell_sees_zero_or_a_message_and_nonzero) {
    check_in_shell("$0 exit 40001; echo $?", "0\n");
    check_in_shell("$0 exit 18292; echo $?", "%RMS-E-FNF, file not found\n2\n");
    check_in_shell("$0 exit 10018292; echo $?", "2\n");
    check_in_shell("unset VMS_STATUS_CHANNEL; $0 exit 0; echo $?", "%NONAME-W-NOMSG, Message number 00000000\n1\n");
}

TEST(output_that_cannot_be_written_is_not_a_success) {
    check_in_shell("$0 print >/dev/full; echo $?", "%RMS-F-WER, file write error\n4\n");
}

TEST(timer_asts_can_use_malloc_and_printf_while_the_main_line_does) {
    check_scenario("busy", SS$_NORMAL, "2000 ASTs\n");
}

}  // namespace
}  // namespace vms::test
