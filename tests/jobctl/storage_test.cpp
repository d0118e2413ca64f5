// A damaged journal, a failing disk and a full one.

#include <fcntl.h>
#include <fmt/format.h>

#include <csignal>
#include <filesystem>

#include "base/text/text.h"
#include "jobctl/client/client.h"
#include "jobctl/failing_fsync.h"
#include "jobctl/own_disk.h"
#include "store/sqlite_store.h"
#include "store/stored_state.h"

namespace vms::test {
namespace {

const Items held_job{{SJC$_QUEUE, "SYS$BATCH"}, {SJC$_FILE_SPECIFICATION, "HELD.COM"}, {SJC$_HOLD}};

std::uint32_t held_count() {
    return getqui(QUI$_DISPLAY_QUEUE, {{QUI$_SEARCH_NAME, "SYS$BATCH"}}, {QUI$_HOLDING_JOB_COUNT})
        .number(QUI$_HOLDING_JOB_COUNT);
}

/// In a child, since a caller that lives on would start the next controller.
void hold_jobs_and_crash(int count) {
    write_file("HELD.COM", "$ EXIT\n");
    CHECK(passes_in_child([&] {
        for (int number = 0; number < count; ++number) must(SJC$_ENTER_FILE, held_job);
    }));
    end_process(controller_pid(), SIGKILL);
}

void flip_bit(const std::string& path, std::size_t at) {
    std::string bytes = contents_of(path);
    bytes.at(at) ^= 1;
    write_file(path, bytes, 0600);
}

void check_refusal(const std::string& complaint) {
    const Outcome outcome = run({"jobctl", "start"});
    CHECK_EQUAL(1, outcome.exit_code);
    CHECK_CONTAINS(outcome.output, complaint);
    CHECK_CONTAINS(outcome.output, "jobctl salvage");
}

std::string kept_database(const std::string& report) {
    const std::size_t start = report.find("kept as ") + sizeof "kept as";
    return report.substr(start, report.find(".\n", start) - start);
}

TEST(aFlippedBitAnywhereInTheJournalIsNamedAndLeftAlone) {
    hold_jobs_and_crash(30);
    const std::string journal = root_path("queues.db-wal");
    const std::string sound = contents_of(journal);
    const std::size_t frame = 24 + jobctl::SqliteStore::page_size;
    // The header, each field of a frame's, a page, and the last commit.
    for (const std::size_t at : {std::size_t{17}, 32 + 9 * frame + 3, 32 + 9 * frame + 9, 32 + 9 * frame + 17,
                                 sound.size() * 3 / 10, sound.size() - 1}) {
        flip_bit(journal, at);
        const std::string damaged = contents_of(journal);
        check_refusal("queues.db-wal is ");
        CHECK(damaged == contents_of(journal));
        write_file(journal, sound, 0600);
    }
    CHECK_EQUAL(30U, held_count());
}

TEST(salvageReadsPastTheDamageEvenWithoutTheCount) {
    hold_jobs_and_crash(30);
    CHECK_CONTAINS(run({"jobctl", "salvage"}).output, "is not damaged");
    const std::string journal = root_path("queues.db-wal");
    unlink(root_path("queues.db.commits").c_str());
    // In a frame's own checksum, so that no record is touched.
    flip_bit(journal, 32 + 9 * (24 + jobctl::SqliteStore::page_size) + 17);
    const std::string damaged = contents_of(journal);
    check_refusal("is damaged at frame 10");
    const std::string report = output_of({"jobctl", "salvage"});
    CHECK(report.starts_with("Salvaged the queues, with 30 jobs.\n"));
    CHECK(damaged == contents_of(kept_database(report) + "-wal"));
    CHECK_EQUAL(30U, held_count());
    CHECK_EQUAL(31U, must(SJC$_ENTER_FILE, held_job).entry);
}

TEST(salvageDoesWithoutTheFirstPage) {
    hold_jobs_and_crash(30);
    output_of({"jobctl", "start"});
    output_of({"jobctl", "stop"});
    const std::string database = root_path("queues.db");
    constexpr std::size_t page = jobctl::SqliteStore::page_size;
    write_file(database, contents_of(database).replace(0, page, page, '\0'), 0600);
    check_refusal("not a database");
    CHECK_CONTAINS(output_of({"jobctl", "salvage"}), "with 30 jobs");
    CHECK_EQUAL(30U, held_count());
}

TEST(aMissingOrShortJournalIsNoNewInstance) {
    hold_jobs_and_crash(5);
    std::filesystem::resize_file(root_path("queues.db-wal"), contents_of(root_path("queues.db-wal")).size() / 2);
    check_refusal("commits are not there");
    unlink(root_path("queues.db-wal").c_str());
    check_refusal("queues.db-wal is missing");
    CHECK_CONTAINS(output_of({"jobctl", "salvage"}), "commits are lost");
    CHECK_EQUAL(0U, held_count());
}

TEST(salvageKeepsTheJobsOfALostQueueAndStopsWhatMayHaveRun) {
    must(SJC$_CREATE_QUEUE, {{SJC$_QUEUE, "DOOMED"}, {SJC$_BATCH}});
    const auto orphan = submit("A.COM", "$ EXIT 3\n", {{SJC$_QUEUE, "DOOMED"}});
    const auto timed = submit("B.COM", "$ EXIT\n", {{SJC$_AFTER_TIME, delta_seconds(3600)}});
    const auto damaged = submit("C.COM", "$ EXIT\n", {{SJC$_HOLD}, {SJC$_PARAMETER_1, "DOOMED"}});
    output_of({"jobctl", "stop"});
    std::string bytes = contents_of(root_path("queues.db"));
    for (std::size_t at = 0; (at = bytes.find("DOOMED", at)) != std::string::npos;) bytes[at] = 'B';
    write_file(root_path("queues.db"), bytes, 0600);
    check_refusal("checksum");
    const std::string report = output_of({"jobctl", "salvage"});
    for (const char* line : {"Damaged records left out: 2.", "stopped queue LOST_3", "2 jobs", "SYS$BATCH is stopped"})
        CHECK_CONTAINS(report, line);
    CHECK(job_info(timed, {}).status.ok() && !job_info(damaged, {}).status.ok());
    must(SJC$_START_QUEUE, {{SJC$_QUEUE, "LOST_3"}});
    CHECK_STATUS(3, finish(orphan));
}

TEST(theDatabaseThatRestoreKeptComesBackWithItsJournal) {
    output_of({"jobctl", "start"});
    output_of({"jobctl", "backup", "empty.db"});
    hold_jobs_and_crash(3);
    const std::string kept = kept_database(output_of({"jobctl", "restore", "empty.db"}));
    CHECK_CONTAINS(output_of({"jobctl", "restore", kept}), "with 3 jobs");
    CHECK_EQUAL(3U, held_count());
}

TEST(restoreWaitsForRunningJobsWhichAStoppedInstanceCanAbort) {
    Gate gate("gate");
    const auto entry = submit("A", gate.script(), {{SJC$_HOLD}});
    output_of({"jobctl", "backup", "saved.db"});
    must(SJC$_ALTER_JOB, {{SJC$_ENTRY_NUMBER, entry}, {SJC$_NO_HOLD}});
    gate.await_job();
    const pid_t job = process_of(entry);
    output_of({"jobctl", "stop"});
    CHECK_CONTAINS(run({"jobctl", "restore", "saved.db"}).output, "entry 1 is still running");
    output_of({"jobctl", "stop", "--abort-jobs"});
    CHECK(!is_alive(job));
    output_of({"jobctl", "restore", "saved.db"});
}

TEST(aRequestRefusedForAFailedFsyncStaysRefusedAfterACrash) {
    preload_failing_fsync();
    write_file("HELD.COM", "$ EXIT\n");
    must(SJC$_ENTER_FILE, held_job);
    for (const auto& [flag, status] :
         {std::pair{"fsync-fails-once", JBC$_NOQUESPACE}, {"fsync-fails", SS$_DEVOFFLINE}}) {
        const pid_t controller = controller_pid();
        write_file(flag, "");
        CHECK_STATUS(status, sndjbc(SJC$_ENTER_FILE, held_job + Items{{SJC$_NOTE, std::string(255, 'n')}}).status);
        end_process(controller, SIGKILL);
        unlink(flag);
        CHECK_EQUAL(1U, held_count());
        must(SJC$_WRITE_ACCOUNTING, {{SJC$_ACCOUNTING_MESSAGE, "it works again"}});
    }
}

TEST(onAFullDiskJobsCanStillBeDeletedAndQueuesStopped) {
    const OwnDisk disk(root_path(""), 8);
    write_file("HELD.COM", "$ EXIT\n");
    constexpr std::uint32_t count = 400;
    Gate gate("gate");
    const auto running = submit("A", gate.script());
    gate.await_job();
    for (std::uint32_t number = 0; number < count; ++number) must(SJC$_ENTER_FILE, held_job);
    // The journal then has no room of its own to use again.
    output_of({"jobctl", "restart"});
    run({"sh", "-c", "cat /dev/zero >\"$VMS_ROOT/filler\""});
    await_that([] { return sndjbc(SJC$_ENTER_FILE, held_job).status == JBC$_NOQUESPACE; });
    must(SJC$_RESET_QUEUE, {{SJC$_QUEUE, "SYS$BATCH"}});
    for (std::uint32_t entry = running; entry <= running + count; ++entry)
        must(SJC$_DELETE_JOB, {{SJC$_ENTRY_NUMBER, entry}});
    CHECK_CONTAINS(run({"jobctl", "backup", root_path("copy.db")}).output, "copy.db: No space left");
    unlink(root_path("filler").c_str());
    must(SJC$_ENTER_FILE, held_job);
}

TEST(printingLeavesRoomForTheQueues) {
    const OwnDisk disk(root_path(""), 8);
    const auto entry = print_text("BIG.LIS", std::string(200'000, 'x'), {{SJC$_FILE_COPIES, 100}, {SJC$_PASSALL}});
    await_queue("SYS$PRINT", QUI$M_QUEUE_STALLED);
    CHECK_STATUS(3, finish(submit("A.COM", "$ EXIT 3\n")));
    must(SJC$_DELETE_JOB, {{SJC$_ENTRY_NUMBER, entry}});
    await_queue("SYS$PRINT", QUI$M_QUEUE_IDLE);
}

TEST(theAccountingFileKeepsToItsLimitAndOldOutputIsPruned) {
    write_file(root_path("jobctl.cfg"), "max_accounting_megabytes = 1; printed_days = 7;");
    for (const char* directory : {"printed/pat", "sysmgr"}) std::filesystem::create_directories(root_path(directory));
    for (const std::string name : {"OLD-1.txt", "pat/OLD-2.txt", "NEW-3.txt"}) {
        write_file(root_path("printed/" + name), "");
        const auto age = std::chrono::days(name.starts_with("NEW") ? 6 : 8);
        std::filesystem::last_write_time(root_path("printed/" + name),
                                         std::filesystem::file_time_type::clock::now() - age);
    }
    for (const char* version : {";1", ";2", ""})
        write_file(root_path("sysmgr/ACCOUNTNG.DAT") + version, std::string(400'000, '\n'));
    must(SJC$_WRITE_ACCOUNTING, {{SJC$_ACCOUNTING_MESSAGE, "the last straw"}});
    output_of({"jobctl", "stop"});
    CHECK(!exists(root_path("sysmgr/ACCOUNTNG.DAT;1")) && exists(root_path("sysmgr/ACCOUNTNG.DAT;2")));
    CHECK_CONTAINS(contents_of(root_path("sysmgr/ACCOUNTNG.DAT;3")), "the last straw");
    CHECK(!exists(root_path("printed/OLD-1.txt")) && !exists(root_path("printed/pat/OLD-2.txt")));
    CHECK(exists(root_path("printed/NEW-3.txt")));
}

TEST(aJobOfManyFilesCostsLittleToChangeAndComesBackWhole) {
    constexpr int count = 300;
    const auto entry = must(SJC$_CREATE_JOB, {{SJC$_QUEUE, "SYS$PRINT"}, {SJC$_HOLD}, {SJC$_JOB_RETAIN}}).entry;
    std::string pages;
    for (int number = 0; number < count; ++number) {
        write_file(fmt::format("F{}.LIS", number), fmt::format("{}\n", number));
        must(SJC$_ADD_FILE, {{SJC$_FILE_SPECIFICATION, fmt::format("F{}.LIS", number)}});
        pages += fmt::format("{}{}\n", number > 0 ? "\f" : "", number);
    }
    must(SJC$_CLOSE_JOB);
    output_of({"jobctl", "backup", "saved.db"});
    output_of({"jobctl", "stop"});
    jobctl::State state({});
    jobctl::SqliteStore("saved.db").load([&](jobctl::RecordKind kind, std::uint64_t, std::string_view body) {
        jobctl::load_record(state, kind, body);
    });
    const auto bytes_to_add_a_file = [&] {
        state.edit_job(entry, [](jobctl::Job& job) { job.files.push_back(job.files.front()); });
        std::size_t bytes = 0;
        for (const jobctl::RecordChange& change : jobctl::changed_records(state)) bytes += change.body->size();
        return bytes;
    };
    CHECK(bytes_to_add_a_file() < 5000);
    // An earlier release kept them all in the job's record, where they stay.
    jobctl::load_record(state, jobctl::RecordKind::job, wire::encode(state.job(entry)));
    CHECK(bytes_to_add_a_file() > count * 50UL);

    output_of({"jobctl", "restore", "saved.db"});
    must(SJC$_ALTER_JOB, {{SJC$_ENTRY_NUMBER, entry}, {SJC$_NO_HOLD}});
    CHECK(finish(entry).ok());
    CHECK_EQUAL(pages, contents_of(root_path("printed/F0-1.txt")));
    must(SJC$_DELETE_JOB, {{SJC$_ENTRY_NUMBER, entry}});
    output_of({"jobctl", "restart"});
}

}  // namespace

}  // namespace vms::test
