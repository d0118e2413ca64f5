#include <rmsdef.h>
#include <starlet.h>
#include <sys/stat.h>

#include <csignal>

#include "base/linux/io.h"
#include "jobctl/client/client.h"

namespace vms::test {
namespace {

TEST(aProcedureRunsWithItsParametersAndLeavesALog) {
    const auto entry =
        submit("pay.com", "$ WRITE SYS$OUTPUT \"''P1'/''P2'/''F$MODE()'/''F$PROCESS()'\"\n$ EXIT %X08018003\n",
               {{SJC$_PARAMETER_1, "a b"}, {SJC$_PARAMETER_2, "$(rm x); 'y"}});
    CHECK_STATUS(0x08018003, finish(entry));
    const std::string log = contents_of("PAY.LOG");
    CHECK(log.starts_with("a b/$(rm x); 'y/BATCH/BATCH_1\n"));
    CHECK_CONTAINS(log, " job terminated at ");
    CHECK_CONTAINS(log, "  Charged CPU time:           0 00:00:00.");
}

TEST(aScriptGetsArgumentsAndItsExitCodeIsAnError) {
    const auto entry = submit("job.sh", "#!/bin/sh\necho \"$#:$1:$2\"\nexit 3\n", {{SJC$_PARAMETER_2, "; two"}});
    CHECK_STATUS(0x1035A01A, finish(entry));
    CHECK(contents_of("JOB.LOG").starts_with("2::; two\n"));
}

TEST(eachRunMakesANewVersionOfTheLog) {
    for (const char* word : {"one", "two", "three"}) {
        CHECK(finish(submit("A.COM", "$ WRITE SYS$OUTPUT P1\n", {{SJC$_PARAMETER_1, word}})).ok());
    }
    CHECK(contents_of("A.LOG;1").starts_with("one") && contents_of("A.LOG;2").starts_with("two"));
    CHECK(contents_of("A.LOG").starts_with("three"));
}

TEST(theLogGoesWhereItsSpecificationSays) {
    mkdir("logs", 0755);
    const std::string home = environment_value("HOME");
    const std::map<std::string, std::string> places{{"OTHER", "OTHER.LOG"},       {"OTHER.TXT", "OTHER.TXT"},
                                                    {"[.LOGS]", "logs/A.LOG"},    {"SYS$LOGIN:[.LOGS]B", "logs/B.LOG"},
                                                    {home + "/logs/c", "logs/c"}, {"NL:", ""}};
    for (const auto& [specification, path] : places) {
        CHECK(finish(submit("A.COM", "$ EXIT\n", {{SJC$_LOG_SPECIFICATION, specification}})).ok());
        CHECK_EQUAL(path, exists(path) ? path : "");
    }
    CHECK(!exists("A.LOG"));
    CHECK_STATUS(RMS$_DNF, finish(submit("A.COM", "$ EXIT\n", {{SJC$_LOG_SPECIFICATION, "[.NOWHERE]A"}})));
}

TEST(aJobRunsTheVersionThatWasSubmittedAndDeletesOnlyThat) {
    const auto entry = submit("A.COM", "$ EXIT 3\n", {{SJC$_HOLD}, {SJC$_DELETE_FILE}});
    output_of({"dcl"}, "$ OPEN/WRITE F A.COM\n$ WRITE F \"$ EXIT 5\"\n");
    CHECK(exists("A.COM;1"));
    must(SJC$_ALTER_JOB, {{SJC$_ENTRY_NUMBER, entry}, {SJC$_NO_HOLD}});
    CHECK_STATUS(3, finish(entry));
    CHECK(!exists("A.COM;1"));
    CHECK_EQUAL("$ EXIT 5\n", contents_of("A.COM"));
}

TEST(aFileRemovedBeforeItsTurnFailsTheJob) {
    const auto entry = submit("A.COM", "$ EXIT\n", {{SJC$_HOLD}});
    unlink("A.COM");
    must(SJC$_ALTER_JOB, {{SJC$_ENTRY_NUMBER, entry}, {SJC$_NO_HOLD}});
    CHECK_STATUS(RMS$_FNF, finish(entry));
    CHECK_CONTAINS(contents_of("A.LOG"), "-RMS-E-FNF");
}

TEST(filesRunInTurnUntilOneFails) {
    const auto entry = must(SJC$_CREATE_JOB, {{SJC$_QUEUE, "SYS$BATCH"}, {SJC$_JOB_RETAIN}, {SJC$_NO_LOG_SPOOL}}).entry;
    const std::vector<std::string> texts{"$ EXIT %X10000000\n", "#!/bin/sh\necho script\n", "$ EXIT %X10000002\n",
                                         "$ CREATE NEVER.\n"};
    for (std::size_t index = 0; index < texts.size(); ++index) {
        const std::string name = "F" + std::to_string(index) + ".COM";
        write_file(name, texts[index]);
        must(SJC$_ADD_FILE, {{SJC$_FILE_SPECIFICATION, name}});
    }
    must(SJC$_CLOSE_JOB);
    CHECK_STATUS(0x10000002, finish(entry));
    CHECK_CONTAINS(contents_of("F0.LOG"), "script\n");
    CHECK(!exists("NEVER"));
}

TEST(jobsStartByPriorityWithinTheLimit) {
    must(SJC$_CREATE_QUEUE, {{SJC$_QUEUE, "Q"}, {SJC$_BATCH}});
    std::vector<std::uint32_t> entries;
    for (const auto& [name, priority] : std::map<std::string, int>{{"a", 10}, {"b", 90}, {"c", 50}, {"d", 90}}) {
        entries.push_back(
            submit(name, "#!/bin/sh\nprintf " + name + " >> order\n", {{SJC$_QUEUE, "Q"}, {SJC$_PRIORITY, priority}}));
    }
    must(SJC$_START_QUEUE, {{SJC$_QUEUE, "Q"}});
    for (const auto entry : entries) CHECK(finish(entry).ok());
    CHECK_EQUAL("bdca", contents_of("order"));
}

TEST(aTimedJobDoesNotStartEarly) {
    output_of({"jobctl", "start"});
    const Instant due = Instant::now().after(ticks_per_second / 4);
    CHECK(finish(submit("T", "#!/bin/sh\ndate +%s%N > started\n", {{SJC$_AFTER_TIME, to_local(due)}})).ok());
    const long long started = std::stoll(contents_of("started"));
    CHECK(Instant::from_timespec({started / 1'000'000'000, started % 1'000'000'000}) >= due);
}

TEST(anAfterTimeIsKeptAsAMomentWhateverTheZone) {
    setenv("TZ", "America/New_York", 1);
    tzset();
    // 01:30 comes twice on 4 November 2035; 06:30 UTC is the second.
    const SystemTime repeated = to_local(Instant::from_timespec({2'077'767'000, 0}));
    const auto entry = submit("A.COM", "$ EXIT\n", {{SJC$_AFTER_TIME, repeated}});
    setenv("TZ", "UTC", 1);
    tzset();
    const auto shown = wire::from_bytes<SystemTime>(job_info(entry, {QUI$_AFTER_TIME}).text(QUI$_AFTER_TIME));
    CHECK_EQUAL(Instant::from_timespec({2'077'770'600, 0}).ticks, shown.ticks);
}

TEST(aRepeatedClockTimeIsTheFirstOnlyDuringTheFirst) {
    setenv("TZ", "America/New_York", 1);
    tzset();
    const Instant first = Instant::from_timespec({2'077'767'000, 0});
    constexpr Ticks minute = 60 * ticks_per_second;
    for (const auto& [now, meant] : {std::pair{-31, 60}, {-29, 0}, {29, 0}, {31, 60}, {100, 60}})
        CHECK_EQUAL(meant, (to_instant(to_local(first), first.after(now * minute)).ticks - first.ticks) / minute);
}

TEST(anAbortedJobLeavesNoProcess) {
    Gate gate("gate");
    const auto entry = submit("A", "#!/bin/sh\nsetsid sleep 1000 &\necho $! > child\ncat gate\n");
    gate.await_job();
    must(SJC$_ABORT_JOB, {{SJC$_ENTRY_NUMBER, entry}});
    CHECK_STATUS(JBC$_JOBABORT, finish(entry));
    CHECK_EQUAL(-1, kill(std::stoi(contents_of("child")), 0));
}

TEST(aJobKilledFromOutsideHasStatusZero) {
    Gate gate("gate");
    const auto entry = submit("A", gate.script());
    gate.await_job();
    end_process(static_cast<pid_t>(job_info(entry, {QUI$_JOB_PID}).number(QUI$_JOB_PID)), SIGKILL);
    CHECK_STATUS(0, finish(entry));
}

TEST(theCpuLimitEndsAJob) {
    CHECK_STATUS(SS$_EXCPUTIM, finish(submit("A.COM", "$ L: GOTO L\n", {{SJC$_CPU_LIMIT, 10}})));
}

TEST(aQueuesBasePriorityAndWorkingSetReachTheProcess) {
    must(SJC$_CREATE_QUEUE,
         {{SJC$_QUEUE, "Q"}, {SJC$_BATCH}, {SJC$_CREATE_START}, {SJC$_BASE_PRIORITY, 0}, {SJC$_WSEXTENT, 4096}});
    CHECK(finish(submit("A", "#!/bin/bash\nnice\nulimit -m\n", {{SJC$_QUEUE, "Q"}})).ok());
    CHECK(contents_of("A.LOG").starts_with("19\n2048\n"));
}

TEST(aRequeuedJobRestartsFromItsCheckpoint) {
    Gate gate("gate");
    write_file("wait", gate.script(), 0755);
    const auto entry =
        submit("A.COM", "$ IF $RESTART THEN EXIT F$INTEGER(BATCH$RESTART)\n$ SET RESTART_VALUE=77\n$ RUN WAIT\n",
               {{SJC$_RESTART}});
    gate.await_job();
    must(SJC$_ABORT_JOB, {{SJC$_ENTRY_NUMBER, entry}, {SJC$_REQUEUE}});
    CHECK_STATUS(77, finish(entry));
}

TEST(anotherInterpreterComesFromSysSystem) {
    output_of({"jobctl", "start"});
    write_file(root_path("sysexe/show.exe"), "#!/bin/sh\necho \"$2:$(cat \"$1\")\"\n", 0755);
    CHECK(finish(submit("A.TXT", "text", {{SJC$_CLI, "SHOW"}, {SJC$_PARAMETER_1, "p"}})).ok());
    CHECK(contents_of("A.LOG").starts_with("p:text\n"));
    CHECK_STATUS(RMS$_FNF, finish(submit("A.TXT", "text", {{SJC$_CLI, "MISSING"}})));
}

TEST(aGenericQueueFeedsItsTargets) {
    must(SJC$_CREATE_QUEUE, {{SJC$_QUEUE, "ANY"},
                             {SJC$_BATCH},
                             {SJC$_CREATE_START},
                             {SJC$_GENERIC_QUEUE},
                             {SJC$_GENERIC_TARGET, "SYS$BATCH"}});
    write_file("A.COM", "$ EXIT\n");
    CHECK_EQUAL(
        "Job A (queue ANY, entry 1) started on SYS$BATCH",
        must(SJC$_ENTER_FILE, {{SJC$_QUEUE, "ANY"}, {SJC$_FILE_SPECIFICATION, "A.COM"}, {SJC$_NO_LOG_SPECIFICATION}})
            .text);
}

TEST(aJobCanBeSubmittedByTheIdentificationOfAnothersFile) {
    const auto first = submit("A.COM", "$ EXIT 9\n", {{SJC$_HOLD}});
    getqui(QUI$_DISPLAY_ENTRY, {{QUI$_SEARCH_NUMBER, first}, {QUI$_SEARCH_FLAGS, QUI$M_SEARCH_WILDCARD}}, {});
    const std::string identification =
        getqui(QUI$_DISPLAY_FILE, {}, {QUI$_FILE_IDENTIFICATION}).text(QUI$_FILE_IDENTIFICATION);
    const Items job{{SJC$_QUEUE, "SYS$BATCH"}, {SJC$_JOB_RETAIN}, {SJC$_NO_LOG_SPECIFICATION}};
    CHECK_STATUS(9, finish(must(SJC$_ENTER_FILE, job + Items{{SJC$_FILE_IDENTIFICATION, identification}}).entry));
    CHECK_STATUS(SS$_NOSUCHFILE,
                 sndjbc(SJC$_ENTER_FILE, job + Items{{SJC$_FILE_IDENTIFICATION, std::string(28, 'x')}}).status);
}

TEST(accountingRecordsJobsAndMessagesAsTextAndJson) {
    CHECK_STATUS(3, finish(submit("A.COM", "$ EXIT 3\n")));
    must(SJC$_WRITE_ACCOUNTING, {{SJC$_ACCOUNTING_MESSAGE, "shift \x1B[2J\xFF\nover"}});
    must(SJC$_STOP_ACCOUNTING);
    must(SJC$_WRITE_ACCOUNTING, {{SJC$_ACCOUNTING_MESSAGE, "unheard"}});
    const std::string text = output_of({"jobctl", "accounting"});
    CHECK_CONTAINS(text, "SYS$BATCH");
    CHECK_CONTAINS(text, "shift ?[2J");
    CHECK(text.find("unheard") == std::string::npos);
    CHECK_EQUAL("2 3\n",
                output_of({"python3", "-c", "import json,sys; r=json.load(sys.stdin); print(len(r), r[0]['status'])"},
                          output_of({"jobctl", "accounting", "--json"})));
}

}  // namespace
}  // namespace vms::test
