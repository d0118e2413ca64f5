// Crashes of the machine, upgrades, a full disk and damage. tests/soak has crashes of the controller.

#include <iledef.h>
#include <starlet.h>
#include <sys/resource.h>
#include <sys/wait.h>

#include <csignal>
#include <filesystem>

#include "base/instance/instance.h"
#include "base/text/text.h"
#include "jobctl/client/client.h"
#include "store/sqlite_store.h"
#include "store/stored_state.h"

namespace vms::test {
namespace {

namespace fs = std::filesystem;

/// A SJC$_SYNCHRONIZE_JOB that has been sent but not waited for.
class Wait {
public:
    explicit Wait(std::uint32_t entry) {
        std::array items{ILE3{4, SJC$_ENTRY_NUMBER, &entry}, ILE3{}};
        CHECK_STATUS(SS$_NORMAL, sys$sndjbc(1, SJC$_SYNCHRONIZE_JOB, 0, items.data(), iosb_.data()));
        CHECK(job_info(entry, {}).status.ok());
    }
    Status status() {
        sys$synch(1, iosb_.data());
        return iosb_[0];
    }

private:
    std::array<std::uint32_t, 2> iosb_{};
};

void make_next_start_a_reboot() {
    jobctl::SqliteStore store(root_path("queues.db"));
    jobctl::Master master;
    store.load([&](jobctl::RecordKind kind, std::uint64_t, std::string_view body) {
        if (kind == jobctl::RecordKind::master) master = jobctl::decode_record<jobctl::Master>(body);
    });
    master.boot_id = "an earlier boot";
    store.commit({{jobctl::RecordKind::master, 0, wire::encode(master)}});
}

TEST(afterAMachineCrashRestartableJobsRunAgainAndOthersEnd) {
    must(SJC$_ALTER_QUEUE, {{SJC$_QUEUE, "SYS$BATCH"}, {SJC$_JOB_LIMIT, 2}});
    Gate one("one");
    Gate two("two");
    write_file("wait", two.script(), 0755);
    const auto plain = submit("A", one.script());
    const auto restartable =
        submit("B.COM", "$ IF $RESTART THEN EXIT F$INTEGER(BATCH$RESTART)\n$ SET RESTART_VALUE=5\n$ RUN WAIT\n",
               {{SJC$_RESTART}});
    one.await_job();
    two.await_job();
    const std::array jobs{process_of(plain), process_of(restartable)};
    end_process(controller_pid(), SIGKILL);
    for (const pid_t job : jobs) {
        end_process(parent_of(job), SIGKILL);
        kill(-job, SIGKILL);
    }
    make_next_start_a_reboot();
    CHECK_STATUS(JBC$_SYSFAIL, finish(plain));
    CHECK_STATUS(5, finish(restartable));
}

TEST(aKilledSupervisorEndsItsJobAndTheNextJobRuns) {
    Gate gate("gate");
    const auto entry = submit("A", gate.script());
    gate.await_job();
    end_process(parent_of(process_of(entry)), SIGKILL);
    CHECK_STATUS(3, finish(submit("B.COM", "$ EXIT 3\n")));
    const Info ended = job_info(entry, {QUI$_JOB_STATUS, QUI$_CONDITION_VECTOR});
    CHECK((ended.number(QUI$_JOB_STATUS) & QUI$M_JOB_RETAINED) != 0 && ended.number(QUI$_CONDITION_VECTOR) == 0);
}

TEST(jobsThatShareASupervisorShareNothingElse) {
    const std::string job = "$ WRITE SYS$OUTPUT \"[\", F$TRNLNM(\"LEFT\"), \"]\"\n$ DEFINE/JOB LEFT BEHIND\n";
    const std::array entries{submit("A.COM", job, {{SJC$_CPU_LIMIT, 6000}}), submit("B.COM", job)};
    for (const auto entry : entries) CHECK(finish(entry).ok());
    CHECK_CONTAINS(contents_of("B.LOG"), "[]\n");
}

TEST(aWaitingCallOutlivesAnUpgradeInWhichItsJobEnds) {
    Gate gate("gate");
    write_file("job", gate.script());
    const auto entry = must(SJC$_ENTER_FILE, {{SJC$_QUEUE, "SYS$BATCH"}, {SJC$_FILE_SPECIFICATION, "job"}}).entry;
    gate.await_job();
    Wait wait(entry);
    const pid_t old_controller = controller_pid();
    output_of({"jobctl", "restart"});
    CHECK(controller_pid() != old_controller);
    output_of({"jobctl", "stop"});
    gate.open();
    output_of({"jobctl", "start"});
    CHECK_STATUS(SS$_NORMAL, wait.status());
}

TEST(aStoppedCallerGetsItsStatusThoughTwoControllersHaveComeAndGone) {
    write_file("A.COM", "$ EXIT 41\n");
    const Items job{{SJC$_QUEUE, "SYS$BATCH"}, {SJC$_FILE_SPECIFICATION, "A.COM"}, {SJC$_HOLD}};
    const pid_t caller = start_in_child([&] {
        Wait wait(must(SJC$_ENTER_FILE, job).entry);
        raise(SIGSTOP);
        CHECK_STATUS(41, wait.status());
    });
    CHECK_EQUAL(caller, waitpid(caller, nullptr, WUNTRACED));
    end_process(controller_pid(), SIGKILL);
    Wait wait(1);
    must(SJC$_ALTER_JOB, {{SJC$_ENTRY_NUMBER, 1}, {SJC$_NO_HOLD}});
    CHECK_STATUS(41, wait.status());
    end_process(controller_pid(), SIGKILL);
    kill(caller, SIGCONT);
    CHECK_EQUAL(0, wait_for(caller));
}

TEST(aLostAccountingRecordIsWrittenByTheNextControllerAndOnlyOnce) {
    const std::string path = root_path("sysmgr/ACCOUNTNG.DAT");
    output_of({"jobctl", "start"});
    const pid_t controller = controller_pid();
    for (const char* text : {"first", "second"}) must(SJC$_WRITE_ACCOUNTING, {{SJC$_ACCOUNTING_MESSAGE, text}});
    end_process(controller, SIGKILL);
    const std::string whole = contents_of(path);
    std::size_t unconfirmed = 0;
    jobctl::SqliteStore(root_path("queues.db")).load([&](jobctl::RecordKind kind, std::uint64_t, std::string_view) {
        unconfirmed += kind == jobctl::RecordKind::outbox_entry ? 1 : 0;
    });
    // Only a line that the controller has not yet forced to the disk can be lost.
    if (unconfirmed != 0) write_file(path, whole.substr(0, whole.find('\n') + 1));
    CHECK(queue_status("SYS$BATCH") != 0);
    CHECK_EQUAL(whole, contents_of(path));
}

TEST(aFullDiskRefusesRequestsLosesNoOutcomeAndRecoversByItself) {
    Gate gate("gate");
    const auto running = submit("A", gate.script());
    const auto next = submit("B.COM", "$ EXIT 3\n");
    gate.await_job();
    Wait wait(running);
    const pid_t controller = controller_pid();
    const auto limit_files = [&](rlim_t size) {
        const rlimit limit{size, RLIM_INFINITY};
        CHECK_EQUAL(0, prlimit(controller, RLIMIT_FSIZE, &limit, nullptr));
    };
    limit_files(1);
    gate.open();
    const Items held{{SJC$_QUEUE, "SYS$BATCH"}, {SJC$_FILE_SPECIFICATION, "B.COM"}, {SJC$_HOLD}};
    CHECK_STATUS(JBC$_NOQUESPACE, sndjbc(SJC$_ENTER_FILE, held).status);
    limit_files(RLIM_INFINITY);
    CHECK_STATUS(SS$_NORMAL, wait.status());
    CHECK_STATUS(3, finish(next));
    CHECK_EQUAL(next + 1, must(SJC$_ENTER_FILE, held).entry);
    CHECK_EQUAL(controller, controller_pid());
}

TEST(eachKindOfDamageIsRefusedAndLeftAlone) {
    submit("A.COM", "$ EXIT\n", {{SJC$_HOLD}, {SJC$_PARAMETER_1, "PAY 100"}});
    output_of({"jobctl", "stop"});
    const std::string path = root_path("queues.db");
    const std::string sound = contents_of(path);
    std::string altered = sound;
    for (std::size_t at = 0; (at = altered.find("PAY 100", at)) != std::string::npos;) altered[at + 4] = '9';
    const std::map<std::string, std::string> damages{{"", "is empty"},
                                                     {std::string(5000, 'j'), "not a database"},
                                                     {sound.substr(0, sound.size() - 2048), "malformed"},
                                                     {altered, "checksum"}};
    for (const auto& [damaged, complaint] : damages) {
        write_file(path, damaged);
        const std::string output = run({"jobctl", "start"}).output;
        CHECK_CONTAINS(output, path);
        CHECK_CONTAINS(output, complaint);
        CHECK(damaged == contents_of(path));
    }
    CHECK_STATUS(SS$_DEVOFFLINE, sndjbc(SJC$_STOP_ACCOUNTING).status);
}

TEST(aBackupOfARunningControllerRestoresWithoutRunningAnythingTwice) {
    must(SJC$_CREATE_QUEUE, {{SJC$_QUEUE, "QUIET"}, {SJC$_BATCH}, {SJC$_CREATE_START}});
    Gate gate("gate");
    const auto running = submit("A", gate.script());
    const auto waiting = submit("B.COM", "$ EXIT 3\n");
    const auto held = submit("C.COM", "$ EXIT 5\n", {{SJC$_QUEUE, "QUIET"}, {SJC$_HOLD}});
    gate.await_job();
    output_of({"jobctl", "backup", "saved.db"});
    CHECK_CONTAINS(run({"jobctl", "backup", root_path("queues.db")}).output, "the database itself");
    CHECK_CONTAINS(run({"jobctl", "restore", "saved.db"}).output, "stop the job controller");
    gate.open();
    CHECK_STATUS(3, finish(waiting));
    must(SJC$_DELETE_JOB, {{SJC$_ENTRY_NUMBER, held}});
    end_process(controller_pid(), SIGKILL);

    CHECK_CONTAINS(run({"jobctl", "restore", "B.COM"}).output, "B.COM: file is not a database");
    const std::string report = output_of({"jobctl", "restore", "saved.db"});
    CHECK_CONTAINS(report, "3 jobs");
    CHECK_CONTAINS(report, "SYS$BATCH is stopped");
    CHECK_STATUS(JBC$_SYSFAIL, finish(running));
    CHECK_EQUAL(QUI$M_JOB_PENDING, job_info(waiting, {QUI$_JOB_STATUS}).number(QUI$_JOB_STATUS) & QUI$M_JOB_PENDING);
    CHECK((queue_status("SYS$BATCH") & QUI$M_QUEUE_STOPPED) != 0);
    must(SJC$_ALTER_JOB, {{SJC$_ENTRY_NUMBER, held}, {SJC$_NO_HOLD}});
    CHECK_STATUS(5, finish(held));
}

/// Each release that changes the format adds its own. None is ever made again.
TEST(theDatabaseOfEveryFormatOpensWhole) {
    for (int format = 1; format <= jobctl::SqliteStore::format_version; ++format) {
        const std::string stem = source_path("tests/jobctl/formats/" + std::to_string(format));
        fs::copy_file(stem + ".db", root_path("queues.db"), fs::copy_options::overwrite_existing);
        setenv("TZ", "UTC", 1);
        write_file(root_path("jobctl.cfg"), "node = \"PLANT1\";");
        CHECK_EQUAL(contents_of(stem + ".txt"), output_of({"dcl", source_path("tests/jobctl/formats/show.com")}));
        output_of({"jobctl", "stop"});
    }
}

}  // namespace
}  // namespace vms::test
