#include "queues/model.h"

using namespace vms;
using namespace vms::test;

TEST(openJobEntersItsQueueOnlyWhenClosed) {
    Model m;
    m.must(SJC$_CREATE_JOB, {{SJC$_QUEUE, "SYS$BATCH"}, {SJC$_ENTRY_NUMBER_OUTPUT, 4}});
    const EntryNumber entry = m.last.reply.entry;
    CHECK_STATUS(JBC$_EMPTYJOB, m.send(SJC$_CLOSE_JOB));
    m.must(SJC$_ADD_FILE, {{SJC$_FILE_SPECIFICATION, "first.com"}});
    m.must(SJC$_ADD_FILE, {{SJC$_FILE_SPECIFICATION, "second.com"}});
    CHECK_STATUS(JBC$_NOSUCHJOB, m.send(SJC$_DELETE_JOB, {{SJC$_ENTRY_NUMBER, entry}}));
    CHECK_STATUS(JBC$_NOSUCHJOB, m.send_as(alice, SJC$_CLOSE_JOB));
    CHECK(m.take<StartBatch>().empty());
    m.must(SJC$_CLOSE_JOB);
    CHECK_EQUAL("FIRST", m.job_text(entry, QUI$_JOB_NAME));
    CHECK_EQUAL(2, m.take<StartBatch>().at(0).files.size());
}

TEST(newOpenJobDiscardsTheEarlierOne) {
    Model m;
    m.must(SJC$_CREATE_JOB, {{SJC$_QUEUE, "SYS$BATCH"}});
    m.must(SJC$_CREATE_JOB, {{SJC$_QUEUE, "SYS$BATCH"}});
    CHECK_EQUAL(1, m.state.jobs().size());
    m.must(SJC$_CLOSE_DELETE);
    CHECK(m.state.jobs().empty());
}

TEST(firstRetentionPolicyThatAppliesDecidesWhereTheJobStays) {
    Model m;
    m.batch_queue("RUN", {SJC$_CREATE_START, SJC$_RETAIN_ERROR_JOBS});
    m.batch_queue("ANY", {SJC$_CREATE_START, SJC$_GENERIC_QUEUE, {SJC$_GENERIC_TARGET, "RUN"}});
    const auto kept_in = [&](const Items& items, Status status) {
        const EntryNumber entry = m.enter("ANY", items);
        m.finish(entry, status);
        return m.state.find_job(entry) != nullptr ? m.job_text(entry, QUI$_QUEUE_NAME) : "";
    };
    CHECK_EQUAL("", kept_in({SJC$_JOB_ERROR_RETAIN}, SS$_NORMAL));
    CHECK_EQUAL("ANY", kept_in({SJC$_JOB_RETAIN}, SS$_NORMAL));
    CHECK_EQUAL("RUN", kept_in({SJC$_JOB_RETAIN}, RMS$_FNF));
    m.must(SJC$_ALTER_QUEUE, {{SJC$_QUEUE, "ANY"}, SJC$_RETAIN_ALL_JOBS});
    CHECK_EQUAL("ANY", kept_in({SJC$_JOB_DEFAULT_RETAIN}, SS$_NORMAL));
    CHECK_EQUAL("RUN", m.job_text(m.last.reply.entry, QUI$_JOB_COMPLETION_QUEUE));
}

TEST(retentionDeltaCountsFromTheEndOfTheJob) {
    Model m;
    const EntryNumber entry = m.enter("SYS$BATCH", {{SJC$_JOB_RETAIN_TIME, delta_seconds(10)}});
    m.pass(100);
    m.finish(entry, RMS$_FNF);
    m.pass(9);
    CHECK_STATUS(RMS$_FNF, m.send(SJC$_SYNCHRONIZE_JOB, {{SJC$_ENTRY_NUMBER, entry}}));
    m.pass(1);
    CHECK_STATUS(JBC$_NOSUCHENT, m.send(SJC$_SYNCHRONIZE_JOB, {{SJC$_ENTRY_NUMBER, entry}}));
}

TEST(releasedRetainedJobRunsAgainFromTheStart) {
    Model m;
    const EntryNumber entry = m.calling_job = m.enter("SYS$BATCH", {SJC$_JOB_RETAIN});
    m.must(SJC$_BATCH_CHECKPOINT, {{SJC$_CHECKPOINT_DATA, "PART2"}});
    m.finish(entry);
    m.must(SJC$_ALTER_JOB, {{SJC$_ENTRY_NUMBER, entry}, {SJC$_NOTE, "kept"}});
    CHECK_EQUAL(QUI$M_JOB_RETAINED, m.job_item(entry, QUI$_JOB_STATUS));
    m.must(SJC$_ALTER_JOB, {{SJC$_ENTRY_NUMBER, entry}, SJC$_NO_HOLD});
    const StartBatch again = m.take<StartBatch>().at(1);
    CHECK(again.run == 2 && !again.is_restarting && !again.restart_value);
}

TEST(abortedJobIsRetainedOnErrorButADeletedOneIsNot) {
    Model m;
    m.batch_queue("Q", {SJC$_CREATE_START, SJC$_RETAIN_ERROR_JOBS, {SJC$_JOB_LIMIT, 2}});
    const EntryNumber aborted = m.enter("Q");
    const EntryNumber deleted = m.enter("Q");
    const EntryNumber waiting = m.enter("Q", {SJC$_HOLD});
    CHECK_STATUS(JBC$_JOBNOTEXEC, m.send_as(bob, SJC$_ABORT_JOB, {{SJC$_ENTRY_NUMBER, waiting}}));
    m.must(SJC$_ABORT_JOB, {{SJC$_ENTRY_NUMBER, aborted}});
    for (const EntryNumber entry : {deleted, waiting}) m.must(SJC$_DELETE_JOB, {{SJC$_ENTRY_NUMBER, entry}});
    CHECK_STATUS(JBC$_EXECUTING, m.send(SJC$_ALTER_JOB, {{SJC$_ENTRY_NUMBER, aborted}, SJC$_HOLD}));
    for (const EntryNumber entry : {aborted, deleted}) m.stopped(entry);
    CHECK_EQUAL(Entries{aborted}, m.jobs("Q", JobState::retained));
    const std::vector<JobEnded> ends = m.take<JobEnded>();
    CHECK_STATUS(JBC$_JOBDELETE, ends.at(0).status);
    CHECK_STATUS(JBC$_JOBABORT, ends.at(1).status);
    CHECK_STATUS(JBC$_JOBABORT, ends.at(2).status);
}

TEST(requeuedJobRestartsElsewhereWithItsCheckpoint) {
    Model m;
    m.batch_queue("OTHER");
    const EntryNumber entry = m.calling_job = m.enter("SYS$BATCH");
    m.must(SJC$_BATCH_CHECKPOINT, {{SJC$_CHECKPOINT_DATA, "PART2"}});
    m.must(
        SJC$_ABORT_JOB,
        {{SJC$_ENTRY_NUMBER, entry}, SJC$_REQUEUE, {SJC$_DESTINATION_QUEUE, "OTHER"}, SJC$_HOLD, {SJC$_PRIORITY, 9}});
    CHECK_EQUAL("OTHER", m.job_text(entry, QUI$_REQUEUE_QUEUE_NAME));
    m.stopped(entry);
    CHECK_EQUAL(Entries{entry}, m.jobs("OTHER", JobState::holding));
    CHECK_EQUAL(9, m.job_item(entry, QUI$_PRIORITY));
    CHECK(m.take<JobEnded>().empty());
    m.must(SJC$_ALTER_JOB, {{SJC$_ENTRY_NUMBER, entry}, SJC$_NO_HOLD});
    const StartBatch again = m.take<StartBatch>().at(1);
    CHECK(again.is_restarting && again.restart_value == "PART2");
}

TEST(jobThatFinishesBeforeItsRequeueIsNotRunTwice) {
    Model m;
    const EntryNumber entry = m.enter("SYS$BATCH");
    m.must(SJC$_ABORT_JOB, {{SJC$_ENTRY_NUMBER, entry}, SJC$_REQUEUE});
    m.finish(entry);
    CHECK_STATUS(SS$_NORMAL, m.take<JobEnded>().at(0).status);
    CHECK_EQUAL(1, m.take<StartBatch>().size());
}

TEST(fileIsDeletedOnlyWhenItsJobHasNoMoreUseForIt) {
    Model m;
    const auto deletions = [&](const Items& items, const std::function<void(EntryNumber)>& end) {
        end(m.enter("SYS$BATCH", items + Items{SJC$_DELETE_FILE}));
        return m.take<DeleteFile>().size();
    };
    CHECK_EQUAL(1, deletions({SJC$_JOB_RETAIN}, [&](EntryNumber entry) { m.finish(entry); }));
    CHECK_EQUAL(1, deletions({}, [&](EntryNumber entry) { m.finish(entry, RMS$_FNF); }));
    CHECK_EQUAL(0, deletions({SJC$_JOB_RETAIN}, [&](EntryNumber entry) { m.finish(entry, RMS$_FNF); }));
    CHECK_EQUAL(0, deletions({}, [&](EntryNumber entry) { m.stopped(entry); }));
    CHECK_EQUAL(0, deletions({SJC$_HOLD}, [&](EntryNumber entry) {
                    m.must(SJC$_ALTER_JOB, {{SJC$_ENTRY_NUMBER, entry}, SJC$_NO_DELETE_FILE, SJC$_NO_HOLD});
                    m.finish(entry);
                }));
}

TEST(logIsDeletedOnlyAfterPrintingUnlessItIsNotToBePrinted) {
    Model m;
    const auto end_with_log = [&](const Items& items, const char* default_queue) {
        end_run(m.state, m.enter("SYS$BATCH", items + Items{SJC$_LOG_DELETE}),
                {.conditions = {SS$_NORMAL},
                 .ran_to_end = true,
                 .log = {{{.path = "/JOB.LOG"}}},
                 .default_log_queue = default_queue});
    };
    end_with_log({}, "MISSING");
    CHECK(m.state.jobs().empty() && m.take<DeleteFile>().empty());
    end_with_log({SJC$_NO_LOG_SPOOL}, "SYS$PRINT");
    CHECK_EQUAL("/JOB.LOG", m.take<DeleteFile>().at(0).file.path);
    end_with_log({{SJC$_LOG_QUEUE, "SYS$PRINT"}}, "MISSING");
    CHECK(m.state.job(m.jobs("SYS$PRINT", JobState::pending).at(0)).files.at(0).delete_after);
    CHECK(m.take<DeleteFile>().empty());
}

TEST(synchronizeByNameFindsOnlyTheCallersOwnJob) {
    Model m;
    m.enter_as(bob, "SYS$BATCH", {{SJC$_JOB_NAME, "Pay"}});
    const Items by_name{{SJC$_QUEUE, "SYS$BATCH"}, {SJC$_JOB_NAME, "PAY"}};
    CHECK_STATUS(JBC$_NOSUCHJOB, m.send_as(alice, SJC$_SYNCHRONIZE_JOB, by_name));
    const EntryNumber own = m.enter_as(alice, "SYS$BATCH", {{SJC$_JOB_NAME, "Pay"}});
    CHECK(m.send_as(alice, SJC$_SYNCHRONIZE_JOB, by_name).ok());
    CHECK(m.last.wait == Answer::Wait::job_end && m.last.awaited == own);
}

TEST(entryNumbersWrapAroundThoseInUse) {
    Model m;
    CHECK_EQUAL(1, m.enter("SYS$BATCH"));
    m.state.edit_master().last_entry = 9'999'998;
    CHECK_EQUAL(9'999'999, m.enter("SYS$BATCH"));
    CHECK_EQUAL(2, m.enter("SYS$BATCH"));
    CHECK_EQUAL((Entries{9'999'999, 2}), m.jobs("SYS$BATCH", JobState::pending));
}

TEST(accountingKeepsOnlyTheTypesThatAreOn) {
    Model m;
    const auto records = [&] {
        m.finish(m.enter("SYS$BATCH"));
        m.must(SJC$_WRITE_ACCOUNTING, {{SJC$_ACCOUNTING_MESSAGE, "note"}});
        return m.take<AccountingRecord>().size();
    };
    CHECK_EQUAL(2, records());
    m.must(SJC$_STOP_ACCOUNTING, {{SJC$_ACCOUNTING_TYPES, SJC$M_ACCT_BATCH}});
    CHECK_EQUAL(1, records());
    m.must(SJC$_STOP_ACCOUNTING);
    m.must(SJC$_START_ACCOUNTING, {{SJC$_ACCOUNTING_TYPES, SJC$M_ACCT_BATCH}});
    CHECK_EQUAL(0, records());
    m.must(SJC$_START_ACCOUNTING);
    CHECK_EQUAL(2, records());
    CHECK_STATUS(JBC$_INVPARVAL, m.send(SJC$_START_ACCOUNTING, {{SJC$_ACCOUNTING_TYPES, 1 << 20}}));
}
