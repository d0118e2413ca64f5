#include <jbcmsgdef.h>
#include <psmdef.h>

#include "base/text/text.h"
#include "symbiont/printing.h"

namespace vms::test {
namespace {

struct Probe : Driver {
    explicit Probe(const char* habits) {
        setenv("PROBE", habits, 1);
        if (!exists(symbiont_path("PROBE"))) install_test_symbiont("PROBE");
        start("LPA0:", "PROBE");
    }
};

/// The routines that were called with a function, in order.
std::vector<int> routines_given(int function) {
    std::vector<int> routines;
    for (const std::string& line : split(contents_of("probe.log"), '\n')) {
        if (line.ends_with(':' + std::to_string(function))) routines.push_back(std::stoi(line));
    }
    return routines;
}

}  // namespace

TEST(routinesThatSupportNothingChangeNothingAndAreCalledInOrder) {
    Probe probe("");
    const std::string printed = printed_form(
        probe, "text\n",
        {print_control(SMBMSG$M_PAGE_HEADER),
         separation(SMBMSG$M_JOB_BURST | SMBMSG$M_FILE_BURST | SMBMSG$M_FILE_TRAILER | SMBMSG$M_JOB_TRAILER)});
    CHECK_CONTAINS(printed, "Page 1\n\ntext\n\f");
    CHECK_CONTAINS(printed, "no details are available");
    const std::vector<int> expected{PSM$K_OUTPUT,       PSM$K_JOB_SETUP,  PSM$K_FORM_SETUP,  PSM$K_JOB_FLAG,
                                    PSM$K_JOB_BURST,    PSM$K_FILE_SETUP, PSM$K_FILE_FLAG,   PSM$K_FILE_BURST,
                                    PSM$K_FILE_SETUP_2, PSM$K_MAIN_INPUT, PSM$K_PAGE_SETUP,  PSM$K_PAGE_HEADER,
                                    PSM$K_FILE_TRAILER, PSM$K_JOB_RESET,  PSM$K_JOB_TRAILER, PSM$K_JOB_COMPLETION};
    CHECK_EQUAL(expected, routines_given(PSM$K_OPEN));
    probe.send(SMBMSG$K_STOP_STREAM);
    probe.await(SMBMSG$K_STOP_STREAM);
    CHECK_EQUAL(expected.size(), routines_given(PSM$K_CLOSE).size());
    for (const int notice : {PSM$K_START_STREAM, PSM$K_START_TASK, PSM$K_STOP_STREAM})
        CHECK_EQUAL(20U, routines_given(notice).size());
}

TEST(pendingOutputGetsThePrintersStreamInBuffersOfTheSizeAsked) {
    Probe probe("OUTPUT");
    write_file("report.lis", "one\n" + std::string(130, 'x') + "\n\x1BPraw\x1B\\\n");
    CHECK_STATUS(SS$_NORMAL, outcome(probe.print("report.lis")));
    CHECK_EQUAL("\fone\r\n" + std::string(130, 'x') + "\r\n\x1BPraw\x1B\\\r\f", contents_of("device"));
    CHECK_CONTAINS(contents_of("probe.log"), "device LPA0:\n");
    CHECK(!routines_given(PSM$K_WRITE_NOFORMAT).empty());
}

TEST(aDeviceWithoutLowerCaseGetsCapitalsAndMayHaveARecordAWrite) {
    Probe probe("OUTPUT UPPER");
    write_file("report.lis", "one\x1B[1m\ntwo\n");
    const SymbiontReport report = probe.print("report.lis", {longword(SMBMSG$K_PRINT_CONTROL, SMBMSG$M_NO_INITIAL_FF)});
    CHECK_EQUAL("ONE\x1B[1m\r\nTWO\r\f", contents_of("device"));
    CHECK_EQUAL(3U, report.accounting.writes);
}

TEST(aFailedWriteFailsTheTask) {
    Probe probe("OUTPUT JAMS");
    write_file("report.lis", "text\n");
    CHECK_STATUS(SS$_DEVOFFLINE, outcome(probe.print("report.lis")));
}

TEST(stoppingATaskCancelsItsPendingWrite) {
    Probe probe("OUTPUT NEVER");
    write_file("report.lis", "text\n");
    probe.send(probe.task("report.lis"));
    probe.run_until([] { return !routines_given(PSM$K_WRITE).empty(); });
    probe.send(SMBMSG$K_STOP_TASK, {longword(SMBMSG$K_STOP_CONDITION, JBC$_JOBABORT)});
    probe.run_until([] { return routines_given(PSM$K_WRITE).size() == 2; });
    CHECK_EQUAL(1U, routines_given(PSM$K_CANCEL).size());
    probe.send(SMBMSG$K_RESET_STREAM);
    probe.await(SMBMSG$K_RESET_STREAM);
    CHECK_EQUAL(2U, routines_given(PSM$K_CANCEL).size());
}

TEST(pauseTaskTakesEffectAtTheTopOfAPage) {
    Probe probe("OUTPUT");
    write_file("report.lis", numbered_lines(1, 3000));
    probe.send(probe.task("report.lis", {longword(SMBMSG$K_PRINT_CONTROL, SMBMSG$M_PAGINATE)}));
    probe.run_until([] { return contents_of("device").size() > 20; });
    probe.send(SMBMSG$K_PAUSE_TASK);
    probe.await(SMBMSG$K_PAUSE_TASK);
    CHECK(contents_of("device").ends_with("\r\f") && !probe.last_checkpoint.empty());
    probe.send(SMBMSG$K_RESUME_TASK, {{SMBMSG$K_SEARCH_STRING, "line 3000"}});
    probe.await(SMBMSG$K_RESUME_TASK);
    probe.await(SMBMSG$K_TASK_COMPLETE);
    CHECK_CONTAINS(contents_of("device"), "\r\fline 2971\r\n");
}

TEST(filtersSeeRecordsAndThenBuffers) {
    Probe probe("FILTERS");
    CHECK_EQUAL("ccd\nc\n", printed_form(probe, "abd\na\n"));
}

TEST(aHeaderRoutineReadsItems) {
    Probe probe("HEADER");
    CHECK_EQUAL("SMITH\na\n\fSMITH\nb\n", printed_form(probe, "a\nb\n",
                                                       {longword(SMBMSG$K_FORM_LENGTH, 2),
                                                        print_control(SMBMSG$M_PAGINATE | SMBMSG$M_PAGE_HEADER)}));
}

TEST(answeringReadWithEofSuppressesTheFormFeeds) {
    Probe probe("OUTPUT NOFEED");
    write_file("label.lis", "label\n");
    for (int count = 0; count < 2; ++count) probe.print("label.lis", {print_control(SMBMSG$M_NO_INITIAL_FF)});
    CHECK_EQUAL("label\r\nlabel\r", contents_of("device"));
}

TEST(aMainInputRoutineMayPendFlushAndGivePrintControl) {
    Probe probe("INPUT PRN");
    CHECK_EQUAL("line 1\n\nline 2\n\f\n" + numbered_lines(3, 12), printed_form(probe, "ignored\n"));
}

TEST(aFailingInputRoutineIsClosedAndItsErrorPrinted) {
    Probe probe("FAILS");
    write_file("report.lis", "text\n");
    CHECK_STATUS(SS$_PARITY, outcome(probe.print("report.lis")));
    CHECK_CONTAINS(contents_of("probe.log"), "16:5\n16:2\n18:4\n");
    CHECK_CONTAINS(take_printed(), "%SYSTEM-F-PARITY");
}

TEST(aRestartUsesTheRoutinesKeysOrElseReadsFromTheStart) {
    write_file("report.lis", "");
    for (const char* habits : {"INPUT", "INPUT KEYS"}) {
        jobctl::SymbiontRequest job;
        {
            Probe probe(habits);
            job = probe.task("report.lis", {longword(SMBMSG$K_FORM_LENGTH, 8),
                                            print_control(SMBMSG$M_PAGINATE | SMBMSG$M_SHEET_FEED)});
            probe.send(job);
            probe.await_status(SMBMSG$M_PAUSE_TASK);
            job.items.push_back({SMBMSG$K_CHECKPOINT_DATA, probe.last_checkpoint});
        }
        Probe probe(habits);
        probe.send(job);
        probe.await(SMBMSG$K_TASK_COMPLETE);
        CHECK_EQUAL(numbered_pages(1, 12, 8), take_printed());
    }
    CHECK_EQUAL(1U, routines_given(PSM$K_REWIND).size());
    CHECK_EQUAL(1U, routines_given(PSM$K_POSITION_TO_KEY).size());
}

}  // namespace vms::test
