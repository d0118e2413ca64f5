#include <fcntl.h>
#include <iledef.h>
#include <poll.h>
#include <starlet.h>
#include <sys/stat.h>

#include <csignal>
#include <filesystem>
#include <set>
#include <thread>

#include "base/linux/io.h"
#include "base/text/text.h"
#include "jobctl/client/client.h"

namespace vms::test {
namespace {

TEST(jobctlStartsReportsAndStops) {
    CHECK_EQUAL(3, run({"jobctl", "status"}).exit_code);
    CHECK_CONTAINS(output_of({"jobctl", "start"}), "running: pid ");
    CHECK_CONTAINS(run({"jobctl", "run"}).output, "already running");
    output_of({"jobctl", "stop"});
    CHECK_EQUAL(3, run({"jobctl", "status"}).exit_code);
    CHECK_EQUAL(2, run({"jobctl", "dance"}).exit_code);
}

TEST(twentyProgramsRaceToStartOneControllerUnderALongPath) {
    const std::string root = root_path(std::string(120, 'd') + '/' + std::string(120, 'e'));
    setenv("VMS_ROOT", root.c_str(), 1);
    write_file("A.COM", "$ EXIT\n");
    std::vector<pid_t> racers;
    for (int count = 0; count < 20; ++count) {
        if (racers.emplace_back(fork()) != 0) continue;
        _exit(sndjbc(SJC$_ENTER_FILE, {{SJC$_QUEUE, "SYS$BATCH"}, {SJC$_FILE_SPECIFICATION, "A.COM"}, {SJC$_HOLD}})
                  .entry);
    }
    std::set<int> entries;
    for (const pid_t racer : racers) entries.insert(wait_for(racer));
    const Status ran = finish(submit("B.COM", "$ EXIT 3\n"));
    const Status printed =
        finish(must(SJC$_ENTER_FILE, {{SJC$_QUEUE, "SYS$PRINT"}, {SJC$_FILE_SPECIFICATION, "B.COM"}, {SJC$_JOB_RETAIN}})
                   .entry);
    const std::size_t log_lines = split(contents_of(root + "/jobctl.log"), '\n').size();
    output_of({"jobctl", "stop"});
    CHECK(entries.size() == 20 && *entries.begin() == 1 && *entries.rbegin() == 20);
    CHECK_STATUS(3, ran);
    CHECK(printed.ok());
    CHECK_EQUAL(2U, log_lines);
}

TEST(theControllerHoldsNoDescriptorOfItsStarter) {
    std::array<int, 2> ends{};
    CHECK_EQUAL(0, pipe(ends.data()));
    CHECK(queue_status("SYS$BATCH") != 0);
    close(ends[1]);
    pollfd closed{ends[0], POLLIN, 0};
    CHECK_EQUAL(1, poll(&closed, 1, 0));
}

TEST(queuesFormsAndJobsSurviveAStopAndAKill) {
    must(SJC$_DEFINE_FORM, {{SJC$_FORM_NAME, "CHEQUES"}, {SJC$_FORM_NUMBER, 7}});
    must(SJC$_CREATE_QUEUE, {{SJC$_QUEUE, "Q"}, {SJC$_BATCH}, {SJC$_JOB_LIMIT, 3}});
    const auto first = submit("A.COM", "$ EXIT F$INTEGER(P1)\n", {{SJC$_QUEUE, "Q"}, {SJC$_PARAMETER_1, "11"}});
    output_of({"jobctl", "stop"});
    const auto second = submit("B.COM", "$ EXIT 13\n", {{SJC$_QUEUE, "Q"}});
    end_process(controller_pid(), SIGKILL);
    CHECK_EQUAL("CHEQUES", getqui(QUI$_DISPLAY_FORM, {{QUI$_SEARCH_NUMBER, 7}}, {QUI$_FORM_NAME}).text(QUI$_FORM_NAME));
    must(SJC$_START_QUEUE, {{SJC$_QUEUE, "Q"}});
    CHECK_STATUS(11, finish(first));
    CHECK_STATUS(13, finish(second));
}

TEST(aRequestMadeJustAfterAStopStartsTheControllerAgain) {
    queue_status("SYS$BATCH");
    // The moment between the removal of its socket and our seeing the connection close.
    const pid_t controller = controller_pid();
    CHECK(kill(controller, SIGSTOP) == 0 && unlink(root_path("run/controller").c_str()) == 0);
    std::string text = "after the stop";
    std::array items{ILE3{14, SJC$_ACCOUNTING_MESSAGE, text.data()}, ILE3{}};
    std::array<std::uint32_t, 2> iosb{};
    CHECK_STATUS(SS$_NORMAL, sys$sndjbc(1, SJC$_WRITE_ACCOUNTING, 0, items.data(), iosb.data()));
    end_process(controller, SIGKILL);
    sys$synch(1, iosb.data());
    CHECK_STATUS(JBC$_NORMAL, iosb[0]);
}

TEST(aRunningJobOutlivesTheControllerAndAWaitingCallGetsItsStatus) {
    Gate gate("gate");
    write_file("wait", gate.script(), 0755);
    const auto entry = submit("A.COM", "$ RUN WAIT\n$ EXIT 21\n");
    gate.await_job();
    Status status = 0;
    std::jthread waiter([&] { status = finish(entry); });
    end_process(controller_pid(), SIGKILL);
    gate.open();
    waiter.join();
    CHECK_STATUS(21, status);
    CHECK(!exists("A.LOG;1"));
}

TEST(killsAmidSubmissionsLoseNoneAndRepeatNone) {
    write_file("A.COM", "$ EXIT\n");
    std::atomic<std::uint32_t> count = 0;
    std::atomic<bool> is_in_step = true;
    CHECK(queue_status("SYS$BATCH") != 0);
    std::jthread submitter([&](const std::stop_token& stop) {
        while (!stop.stop_requested()) {
            const Reply reply =
                sndjbc(SJC$_ENTER_FILE, {{SJC$_QUEUE, "SYS$BATCH"}, {SJC$_FILE_SPECIFICATION, "A.COM"}, {SJC$_HOLD}});
            if (reply.entry != ++count) is_in_step = false;
            count.notify_one();
        }
    });
    for (int kills = 0; kills < 8; ++kills) {
        for (int replies = 0; replies < 3; ++replies) count.wait(count);
        end_process(controller_pid(), SIGKILL);
    }
    submitter = {};
    CHECK(is_in_step.load());
    const Info queue = getqui(QUI$_DISPLAY_QUEUE, {{QUI$_SEARCH_NAME, "SYS$BATCH"}}, {QUI$_HOLDING_JOB_COUNT});
    CHECK_EQUAL(count.load(), queue.number(QUI$_HOLDING_JOB_COUNT));
}

TEST(stoppingWithAbortJobsKeepsOnlyTheRestartableOnes) {
    must(SJC$_ALTER_QUEUE, {{SJC$_QUEUE, "SYS$BATCH"}, {SJC$_JOB_LIMIT, 2}});
    Gate one("one");
    Gate two("two");
    write_file("wait", two.script(), 0755);
    const auto plain = submit("A", one.script());
    const auto restartable = submit("B.COM", "$ IF $RESTART THEN EXIT 5\n$ RUN WAIT\n", {{SJC$_RESTART}});
    one.await_job();
    two.await_job();
    output_of({"jobctl", "stop", "--abort-jobs"});
    CHECK_STATUS(JBC$_QUERESET, finish(plain));
    CHECK_STATUS(5, finish(restartable));
}

TEST(theDatabaseCanMoveAndCanBeMadeAnew) {
    const auto entry = submit("A.COM", "$ EXIT\n", {{SJC$_HOLD}});
    mkdir("db", 0700);
    must(SJC$_STOP_QUEUE_MANAGER);
    CHECK_STATUS(JBC$_JOBQUEDIS, job_info(entry, {}).status);
    must(SJC$_START_QUEUE_MANAGER, {{SJC$_QUEUE_DIRECTORY, "[.DB]"}});
    output_of({"jobctl", "stop"});
    CHECK(exists("db/queues.db") && !exists(root_path("queues.db")));
    CHECK_STATUS(JBC$_NORMAL, job_info(entry, {}).status);
    must(SJC$_STOP_QUEUE_MANAGER);
    must(SJC$_START_QUEUE_MANAGER, {{SJC$_NEW_VERSION}});
    CHECK_STATUS(JBC$_NOSUCHENT, job_info(entry, {}).status);
    CHECK(exists("db/queues.old"));
}

}  // namespace
}  // namespace vms::test
