#include <rmsdef.h>

#include "base/instance/batch_context.h"
#include "base/linux/io.h"
#include "dcl/procedure.h"

namespace vms::test {
namespace {

/// Starts dcl as the controller does, with a file for each text.
Outcome run_job(const std::vector<std::string>& texts, BatchContext job = {}) {
    job.entry = 42;
    for (const std::string& text : texts) {
        job.files.push_back(environment_value("HOME") + "/FILE" + std::to_string(job.files.size()) + ".COM");
        write_file(job.files.back(), text, 0755);
    }
    std::vector<std::string> command = job.to_environment();
    command.insert(command.begin(), "env");
    command.insert(command.end(), {"dcl", "--batch"});
    return run(command);
}

TEST(aJobSeesItsModeParametersAndRestartState) {
    const std::string text = lines(R"(
$ WRITE SYS$OUTPUT F$MODE(), " ", F$PROCESS(), " ", F$ENVIRONMENT("DEPTH"), " ", F$GETJPI("", "JOBTYPE"), " ", P2
$ WRITE SYS$ERROR $RESTART, " ''BATCH$RESTART'"
)");
    CHECK_EQUAL("BATCH BATCH_42 0 2 Two\nFALSE \n", run_job({text}, {.parameters = {"", "Two"}}).output);
    CHECK_CONTAINS(run_job({text}, {.restarting = true, .restart_value = "PART2"}).output, "TRUE PART2\n");
}

TEST(loginProceduresRunFirstAndLeaveTheirGlobals) {
    const std::string manager = environment_value("VMS_ROOT") + "/sysmgr";
    CHECK(make_directories(manager, 0700));
    write_file(manager + "/sylogin.com", "$ ORDER == \"system\"\n");
    write_file("login.com", "$ ORDER == ORDER + \" user at ''F$ENVIRONMENT(\"DEPTH\")'\"\n");
    CHECK_EQUAL("system user at 1\n", run_job({"$ WRITE SYS$OUTPUT ORDER\n"}).output);
}

TEST(aFailedLoginEndsTheJob) {
    write_file("LOGIN.COM", "$ EXIT 44\n");
    const Outcome outcome = run_job({"$ WRITE SYS$OUTPUT \"ran\"\n"});
    CHECK_EQUAL("%SYSTEM-F-ABORT, abort\n", outcome.output);
    CHECK_STATUS(SS$_ABORT, outcome.status);
}

TEST(aWarningGoesOnToTheNextFileAndAnErrorEndsTheJobQuietly) {
    const Outcome outcome =
        run_job({"$ P1 = 0\n$ EXIT 0\n", "$ EXIT 'P1'\n", "$ EXIT 1\n"}, {.parameters = {"%X18292"}});
    CHECK_EQUAL("$ EXIT %X18292\n", outcome.output);
    CHECK_STATUS(RMS$_FNF, outcome.status);
}

TEST(anErrorIsLoggedOnceAndInOrder) {
    const Outcome outcome = run_job({"$ WRITE SYS$OUTPUT 1\n$ RUN /bin/cat\n2\n$ READ SYS$COMMAND X\n$ EXIT 1\n"});
    CHECK_EQUAL("1\n2\n%RMS-E-EOF, end of file detected\n", outcome.output);
    CHECK_STATUS(STS$M_INHIB_MSG | RMS$_EOF, outcome.status);
}

TEST(aScriptIsRunDirectlyWithTheParameters) {
    const Outcome outcome = run_job({"#!/bin/sh\nprintf '[%s]' \"$@\"\nexec dcl -c 'WRITE SYS$OUTPUT F$MODE()'\n"},
                                    {.parameters = {"a b", "", "$(c)"}});
    CHECK_EQUAL("[a b][][$(c)]INTERACTIVE\n", outcome.output);
    CHECK(outcome.status.ok());
}

TEST(aJobWhoseFileIsGoneFails) {
    CHECK_STATUS(STS$M_INHIB_MSG | RMS$_FNF, run_job({}, {.files = {environment_value("HOME") + "/GONE.COM"}}).status);
}

}  // namespace
}  // namespace vms::test
