#include "queues/model.h"

using namespace vms;
using namespace vms::test;

TEST(jobsStartByPriorityThenInOrderOfSubmission) {
    Model m;
    m.batch_queue("Q", {});
    const EntryNumber first = m.enter("Q");
    const EntryNumber humble = m.enter("Q", {{SJC$_PRIORITY, 50}});
    const EntryNumber urgent = m.enter("Q", {{SJC$_PRIORITY, 255}});
    const EntryNumber second = m.enter("Q");
    CHECK_EQUAL(QUI$M_PEND_QUEUE_STATE, m.job_item(first, QUI$_PENDING_JOB_REASON));
    m.must(SJC$_START_QUEUE, {{SJC$_QUEUE, "Q"}});
    CHECK_EQUAL(QUI$M_PEND_QUEUE_BUSY, m.job_item(first, QUI$_PENDING_JOB_REASON));
    for (const EntryNumber expected : {urgent, first, second, humble}) {
        CHECK_EQUAL(Entries{expected}, m.jobs("Q", JobState::executing));
        m.finish(expected);
    }
    CHECK_EQUAL(QUI$M_QUEUE_IDLE, m.status_of("Q"));
}

TEST(heldAndTimedJobsBlockNobody) {
    Model m;
    const EntryNumber held =
        m.enter("SYS$BATCH", {SJC$_HOLD, {SJC$_PRIORITY, 200}, {SJC$_AFTER_TIME, delta_seconds(5)}});
    CHECK_EQUAL("Job JOB (queue SYS$BATCH, entry 1) holding", m.last.reply.text);
    m.enter("SYS$BATCH", {{SJC$_AFTER_TIME, delta_seconds(5)}, {SJC$_PRIORITY, 200}});
    CHECK_EQUAL(m.state.now.after(5 * ticks_per_second), m.last.reply.held_until);
    m.enter("SYS$BATCH");
    CHECK_EQUAL("Job JOB (queue SYS$BATCH, entry 3) started on SYS$BATCH", m.last.reply.text);
    m.must(SJC$_ALTER_JOB, {{SJC$_ENTRY_NUMBER, held}, SJC$_NO_HOLD});
    CHECK_EQUAL(QUI$M_JOB_TIMED_RELEASE, m.job_item(held, QUI$_JOB_STATUS));
}

TEST(timedJobStartsAtItsTimeAndNotATickSooner) {
    Model m;
    const Instant due = m.state.now.after(60 * ticks_per_second);
    const EntryNumber entry = m.enter("SYS$BATCH", {{SJC$_AFTER_TIME, due}});
    m.pass(-3600);
    m.pass(3659.9999999);
    CHECK_EQUAL(QUI$M_JOB_TIMED_RELEASE, m.job_item(entry, QUI$_JOB_STATUS));
    m.pass(0.000001);
    CHECK_EQUAL(QUI$M_JOB_EXECUTING, m.job_item(entry, QUI$_JOB_STATUS));
}

TEST(releasedTimedJobWaitsAgainIfTheClockIsSetBack) {
    Model m;
    const EntryNumber running = m.enter("SYS$BATCH");
    const EntryNumber timed = m.enter("SYS$BATCH", {{SJC$_AFTER_TIME, delta_seconds(60)}});
    m.pass(61);
    CHECK_EQUAL(QUI$M_JOB_PENDING, m.job_item(timed, QUI$_JOB_STATUS));
    m.pass(-30);
    m.finish(running);
    CHECK_EQUAL(QUI$M_JOB_TIMED_RELEASE, m.job_item(timed, QUI$_JOB_STATUS));
    m.pass(30);
    CHECK_EQUAL(QUI$M_JOB_EXECUTING, m.job_item(timed, QUI$_JOB_STATUS));
}

TEST(raisingTheJobLimitStartsMoreJobs) {
    Model m;
    for (int count = 0; count < 3; ++count) m.enter("SYS$BATCH");
    CHECK_EQUAL(QUI$M_QUEUE_BUSY, m.status_of("SYS$BATCH"));
    m.must(SJC$_ALTER_QUEUE, {{SJC$_QUEUE, "SYS$BATCH"}, {SJC$_JOB_LIMIT, 300}});
    CHECK_EQUAL(3, m.queue_item("SYS$BATCH", QUI$_EXECUTING_JOB_COUNT));
    CHECK_EQUAL(300, m.queue_item("SYS$BATCH", QUI$_JOB_LIMIT));
    CHECK_EQUAL(QUI$M_QUEUE_AVAILABLE, m.status_of("SYS$BATCH"));
}

TEST(genericQueueFeedsItsLeastLoadedTarget) {
    Model m;
    m.batch_queue("SMALL", {SJC$_CREATE_START, SJC$_NO_GENERIC_SELECTION});
    m.batch_queue("BIG", {SJC$_CREATE_START, {SJC$_JOB_LIMIT, 2}});
    m.batch_queue(
        "ANY", {SJC$_CREATE_START, SJC$_GENERIC_QUEUE, {SJC$_GENERIC_TARGET, "BIG"}, {SJC$_GENERIC_TARGET, "SMALL"}});
    const Entries jobs{m.enter("ANY"), m.enter("ANY"), m.enter("ANY"), m.enter("ANY")};
    CHECK_EQUAL((Entries{jobs[0], jobs[2]}), m.jobs("BIG", JobState::executing));
    CHECK_EQUAL(Entries{jobs[1]}, m.jobs("SMALL", JobState::executing));
    CHECK_EQUAL("ANY", m.job_text(jobs[1], QUI$_RESTART_QUEUE_NAME));
    const EntryNumber urgent = m.enter("SMALL", {{SJC$_PRIORITY, 101}});
    const EntryNumber later = m.enter("SMALL");
    for (const auto& [ended, next] : {std::pair{jobs[1], urgent}, {urgent, jobs[3]}, {jobs[3], later}}) {
        m.finish(ended);
        CHECK_EQUAL(Entries{next}, m.jobs("SMALL", JobState::executing));
    }
}

TEST(genericQueueWithoutTargetsRespectsGenericSelectionAndClosedQueues) {
    Model m;
    m.must(SJC$_ALTER_QUEUE, {{SJC$_QUEUE, "SYS$BATCH"}, SJC$_NO_GENERIC_SELECTION});
    m.batch_queue("SHUT", {SJC$_CREATE_START, SJC$_CLOSE_QUEUE});
    m.batch_queue("ANY", {SJC$_CREATE_START, SJC$_GENERIC_QUEUE});
    const EntryNumber entry = m.enter("ANY");
    CHECK_EQUAL(QUI$M_PEND_QUEUE_STATE, m.job_item(entry, QUI$_PENDING_JOB_REASON));
    m.must(SJC$_ALTER_QUEUE, {{SJC$_QUEUE, "SYS$BATCH"}, SJC$_GENERIC_SELECTION});
    CHECK_EQUAL("SYS$BATCH", m.job_text(entry, QUI$_QUEUE_NAME));
}

TEST(genericQueueTakes124TargetsAndNoMore) {
    Model m;
    Items targets{{SJC$_QUEUE, "ANY"}, SJC$_BATCH, SJC$_GENERIC_QUEUE};
    for (int number = 0; number < 124; ++number) {
        m.batch_queue("Q" + std::to_string(number));
        targets.emplace_back(SJC$_GENERIC_TARGET, "Q" + std::to_string(number));
    }
    CHECK_STATUS(JBC$_GEN_MAX, m.send(SJC$_CREATE_QUEUE, targets + Items{{SJC$_GENERIC_TARGET, "SYS$BATCH"}}));
    CHECK_STATUS(JBC$_NODSTQUE, m.send(SJC$_CREATE_QUEUE, targets + Items{{SJC$_GENERIC_TARGET, "NONE"}}));
    CHECK_STATUS(JBC$_INCDSTQUE, m.send(SJC$_CREATE_QUEUE, targets + Items{{SJC$_GENERIC_TARGET, "SYS$PRINT"}}));
    m.must(SJC$_CREATE_QUEUE, targets);
}

TEST(genericQueueWithAProcessorFeedsOnlyThatSymbiont) {
    Model m;
    m.print_queue("FAX", {SJC$_SERVER, {SJC$_PROCESSOR, "FAXSMB"}});
    m.print_queue("MAIL", {SJC$_SERVER, {SJC$_PROCESSOR, "MAILSMB"}});
    m.must(SJC$_CREATE_QUEUE,
           {{SJC$_QUEUE, "ANY"}, SJC$_SERVER, SJC$_GENERIC_QUEUE, SJC$_CREATE_START, {SJC$_PROCESSOR, "MAILSMB"}});
    CHECK_EQUAL("MAIL", m.job_text(m.enter("ANY"), QUI$_QUEUE_NAME));
    CHECK_EQUAL(QUI$M_PEND_QUEUE_BUSY, m.job_item(m.enter("ANY"), QUI$_PENDING_JOB_REASON));
}

TEST(logicalQueueFeedsTheQueueItIsAssignedTo) {
    Model m;
    m.print_queue("REAL");
    m.must(SJC$_CREATE_QUEUE, {{SJC$_QUEUE, "ALIAS"}});
    const Items pair{{SJC$_QUEUE, "ALIAS"}, {SJC$_DESTINATION_QUEUE, "REAL"}};
    CHECK_STATUS(JBC$_NOTASSIGN, m.send(SJC$_DEASSIGN_QUEUE, {{SJC$_QUEUE, "ALIAS"}}));
    CHECK_STATUS(JBC$_INCQUETYP, m.send(SJC$_ASSIGN_QUEUE, pair + Items{{SJC$_QUEUE, "SYS$BATCH"}}));
    m.must(SJC$_ASSIGN_QUEUE, pair);
    const EntryNumber entry = m.enter("ALIAS");
    CHECK_EQUAL("ALIAS", m.job_text(entry, QUI$_QUEUE_NAME));
    m.must(SJC$_START_QUEUE, {{SJC$_QUEUE, "ALIAS"}});
    CHECK_EQUAL("REAL", m.job_text(entry, QUI$_QUEUE_NAME));
    m.must(SJC$_DEASSIGN_QUEUE, {{SJC$_QUEUE, "ALIAS"}});
    CHECK_EQUAL(QUI$M_QUEUE_STOPPED, m.status_of("ALIAS"));
}

TEST(everyMismatchHasItsPendingReasonAndBlocksNoOtherJob) {
    Model m;
    m.must(SJC$_DEFINE_CHARACTERISTIC, {{SJC$_CHARACTERISTIC_NAME, "RED"}, {SJC$_CHARACTERISTIC_NUMBER, 127}});
    m.must(SJC$_DEFINE_FORM, {{SJC$_FORM_NAME, "CHEQUE"}, {SJC$_FORM_NUMBER, 7}});
    m.print_queue("P", {{SJC$_JOB_SIZE_MINIMUM, 5}, {SJC$_JOB_SIZE_MAXIMUM, 10}}, 0);
    const auto reason = [&](std::uint32_t blocks, const Items& items) {
        m.file_blocks = blocks;
        return m.job_item(m.enter("P", items), QUI$_PENDING_JOB_REASON);
    };
    CHECK_EQUAL(QUI$M_PEND_JOB_SIZE_MIN, reason(4, {}));
    CHECK_EQUAL(QUI$M_PEND_JOB_SIZE_MAX, reason(6, {{SJC$_JOB_COPIES, 2}}));
    CHECK_EQUAL(QUI$M_PEND_LOWERCASE_MISMATCH, reason(5, {SJC$_LOWERCASE}));
    CHECK_EQUAL(QUI$M_PEND_STOCK_MISMATCH, reason(5, {{SJC$_FORM_NUMBER, 7}}));
    CHECK_EQUAL(QUI$M_PEND_CHAR_MISMATCH, reason(5, {{SJC$_CHARACTERISTIC_NAME, "RED"}}));
    const EntryNumber red = m.last.reply.entry;
    CHECK_EQUAL(31, m.queue_item("P", QUI$_PENDING_JOB_BLOCK_COUNT));
    m.must(SJC$_ALTER_QUEUE, {{SJC$_QUEUE, "P"}, {SJC$_CHARACTERISTIC_NUMBER, 127}});
    CHECK_EQUAL(Entries{red}, m.jobs("P", JobState::executing));
}

TEST(jobWaitsWhileItsOwnerMayNotUseTheExecutionQueue) {
    Model m;
    m.batch_queue("VAULT", {SJC$_CREATE_START, {SJC$_PROTECTION, 0xF000F000}});
    m.batch_queue("ANY", {SJC$_CREATE_START, SJC$_GENERIC_QUEUE, {SJC$_GENERIC_TARGET, "VAULT"}});
    CHECK_EQUAL(QUI$M_PEND_NO_ACCESS, m.job_item(m.enter_as(alice, "ANY"), QUI$_PENDING_JOB_REASON));
}

TEST(formOfTheSameStockIsMountedByItself) {
    Model m;
    m.must(SJC$_DEFINE_FORM, {{SJC$_FORM_NAME, "NARROW"}, {SJC$_FORM_NUMBER, 3}, {SJC$_FORM_STOCK, "DEFAULT"}});
    m.print_queue("P");
    m.enter("P", {{SJC$_FORM_NAME, "NARROW"}});
    CHECK_EQUAL(3, m.state.queues().find("P")->mounted_form);
}

TEST(smallPrintJobsGoFirstUnlessSizeSchedulingIsOff) {
    Model m;
    m.must(SJC$_CREATE_QUEUE, {{SJC$_QUEUE, "P"}});
    m.file_blocks = 9;
    const EntryNumber large = m.enter("P");
    m.file_blocks = 2;
    const EntryNumber small = m.enter("P");
    CHECK_EQUAL((Entries{small, large}), m.jobs("P", JobState::pending));
    m.must(SJC$_ALTER_QUEUE, {{SJC$_QUEUE, "P"}, SJC$_NO_JOB_SIZE_SCHEDULING});
    CHECK_EQUAL((Entries{large, small}), m.jobs("P", JobState::pending));
}

TEST(cpuLimitFollowsTheManualsDecisionTable) {
    struct Row {
        int job, queue_default, queue_maximum, user;  // -1: not given
        std::uint32_t expected;
    };
    for (const Row row : std::vector<Row>{{-1, -1, -1, 50, 50},
                                          {70, -1, -1, 50, 50},
                                          {30, 10, -1, 50, 30},
                                          {70, -1, 90, 50, 70},
                                          {99, 10, 90, 50, 90},
                                          {-1, 95, 90, 50, 90},
                                          {-1, -1, 90, 50, 90},
                                          {-1, 60, -1, 50, 50},
                                          {0, 10, 90, 50, 90},
                                          {70, -1, 0, 50, 70},
                                          {0, 10, -1, -1, 0}}) {
        const auto item = [](int code, int value) { return value < 0 ? Items{} : Items{{code, value}}; };
        Model m;
        if (row.user >= 0) m.user_limits.cpu_limit = row.user;
        m.batch_queue("Q", Items{SJC$_CREATE_START} + item(SJC$_CPU_DEFAULT, row.queue_default) +
                               item(SJC$_CPU_LIMIT, row.queue_maximum));
        m.enter("Q", item(SJC$_CPU_LIMIT, row.job));
        CHECK_EQUAL(row.expected, m.take<StartBatch>().at(0).resources.cpu_limit.value_or(0));
    }
}

TEST(workingSetFollowsTheManualsDecisionTable) {
    Model m;
    m.user_limits = {.ws_default = 100, .ws_extent = 100, .ws_quota = 100};
    m.batch_queue("Q", {SJC$_CREATE_START, {SJC$_WSDEFAULT, 200}, {SJC$_WSQUOTA, 200}, {SJC$_RAD, 1}});
    m.enter("Q", {{SJC$_WSQUOTA, 150}, {SJC$_WSEXTENT, 150}});
    const Resources granted = m.take<StartBatch>().at(0).resources;
    CHECK(granted.ws_default == 200U && granted.ws_quota == 150U && granted.ws_extent == 100U && granted.rad == 1U);
    CHECK_STATUS(JBC$_INVPARVAL, m.send(SJC$_ALTER_QUEUE, {{SJC$_QUEUE, "Q"}, {SJC$_RAD, 2}}));
}
