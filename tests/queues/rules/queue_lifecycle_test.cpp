#include "queues/model.h"

using namespace vms;
using namespace vms::test;

namespace {}  // namespace

TEST(pauseSuspendsRunningJobsAndStartsNoMore) {
    Model m;
    const EntryNumber running = m.enter("SYS$BATCH");
    const EntryNumber next = m.enter("SYS$BATCH");
    m.must(SJC$_PAUSE_QUEUE, batch);
    m.must(SJC$_PAUSE_QUEUE, batch);
    CHECK(m.job_item(running, QUI$_JOB_STATUS) & QUI$M_JOB_SUSPENDED);
    CHECK_EQUAL(BatchOrder::suspend, m.take<OrderBatch>().at(0).order);
    m.finish(running);
    CHECK_EQUAL(QUI$M_JOB_PENDING, m.job_item(next, QUI$_JOB_STATUS));
    m.must(SJC$_START_QUEUE, batch);
    CHECK_EQUAL(QUI$M_JOB_EXECUTING, m.job_item(next, QUI$_JOB_STATUS));
    CHECK_STATUS(JBC$_STARTED, m.send(SJC$_START_QUEUE, batch));
}

TEST(stopLetsRunningJobsFinishAndCanBeWithdrawn) {
    Model m;
    const EntryNumber running = m.enter("SYS$BATCH");
    m.enter("SYS$BATCH");
    m.must(SJC$_STOP_QUEUE, batch);
    CHECK_EQUAL(QUI$M_QUEUE_BUSY | QUI$M_QUEUE_STOP_PENDING, m.status_of("SYS$BATCH"));
    m.must(SJC$_START_QUEUE, batch);
    CHECK_EQUAL(QUI$M_QUEUE_BUSY, m.status_of("SYS$BATCH"));
    m.must(SJC$_STOP_QUEUE, batch);
    CHECK_STATUS(JBC$_QUENOTSTOP, m.send(SJC$_DELETE_QUEUE, batch));
    m.finish(running);
    CHECK_EQUAL(QUI$M_QUEUE_STOPPED, m.status_of("SYS$BATCH"));
    m.must(SJC$_DELETE_QUEUE, batch);
    CHECK_STATUS(JBC$_JOBDELETE, m.take<JobEnded>().at(1).status);
}

TEST(resetRequeuesRestartableJobsAndEndsTheOthers) {
    Model m;
    m.batch_queue("Q", {SJC$_CREATE_START, {SJC$_JOB_LIMIT, 2}});
    const Entries jobs{m.enter("Q", {SJC$_RESTART}), m.enter("Q")};
    m.must(SJC$_RESET_QUEUE, {{SJC$_QUEUE, "Q"}});
    CHECK_EQUAL(Answer::Wait::queue_settled, m.last.wait);
    m.must(SJC$_START_QUEUE, {{SJC$_QUEUE, "Q"}});
    CHECK_EQUAL(Answer::Wait::retry_when_settled, m.last.wait);
    for (const EntryNumber entry : jobs) m.stopped(entry);
    CHECK_EQUAL(QUI$M_QUEUE_STOPPED, m.status_of("Q"));
    CHECK_EQUAL(Entries{jobs[0]}, m.jobs("Q", JobState::pending));
    CHECK_STATUS(JBC$_QUERESET, m.take<JobEnded>().at(0).status);
}

TEST(runningQueueIsNotChangedByCreatingItAgain) {
    Model m;
    CHECK_STATUS(JBC$_QUENOTMOD, m.send(SJC$_CREATE_QUEUE, batch + Items{{SJC$_JOB_LIMIT, 5}}));
    CHECK_EQUAL(1, m.queue_item("SYS$BATCH", QUI$_JOB_LIMIT));
}

TEST(closedQueueRefusesNewJobsAndKeepsItsOwn) {
    Model m;
    const EntryNumber entry = m.enter("SYS$BATCH", {SJC$_HOLD});
    m.must(SJC$_ALTER_QUEUE, batch + Items{SJC$_CLOSE_QUEUE});
    CHECK_STATUS(JBC$_QUE_CLOSED, m.send(SJC$_CREATE_JOB, batch));
    m.must(SJC$_ALTER_JOB, {{SJC$_ENTRY_NUMBER, entry}, SJC$_NO_HOLD});
    CHECK_EQUAL(QUI$M_QUEUE_BUSY | QUI$M_QUEUE_CLOSED, m.status_of("SYS$BATCH"));
}

TEST(mergeMovesWaitingJobsWhoseOwnersMayUseTheDestination) {
    Model m;
    m.batch_queue("VAULT", {{SJC$_PROTECTION, 0xF000F000}});
    const Entries jobs{m.enter("SYS$BATCH"), m.enter("SYS$BATCH"), m.enter_as(alice, "SYS$BATCH")};
    CHECK_STATUS(JBC$_INCDSTQUE, m.send(SJC$_MERGE_QUEUE, batch + Items{{SJC$_DESTINATION_QUEUE, "SYS$PRINT"}}));
    CHECK_STATUS(JBC$_NOTALLREQUE, m.send(SJC$_MERGE_QUEUE, batch + Items{{SJC$_DESTINATION_QUEUE, "VAULT"}}));
    CHECK_EQUAL(Entries{jobs[1]}, m.jobs("VAULT", JobState::pending));
    CHECK_EQUAL(Entries{jobs[2]}, m.jobs("SYS$BATCH", JobState::pending));
}

TEST(whatIsReferencedCannotBeDeleted) {
    Model m;
    m.must(SJC$_DEFINE_FORM, {{SJC$_FORM_NAME, "F"}, {SJC$_FORM_NUMBER, 1}});
    m.must(SJC$_DEFINE_CHARACTERISTIC, {{SJC$_CHARACTERISTIC_NAME, "C"}, {SJC$_CHARACTERISTIC_NUMBER, 64}});
    m.must(SJC$_CREATE_QUEUE, {{SJC$_QUEUE, "P"}});
    m.must(SJC$_CREATE_QUEUE, {{SJC$_QUEUE, "ANY"}, SJC$_GENERIC_QUEUE, {SJC$_GENERIC_TARGET, "P"}});
    m.enter("ANY", {{SJC$_FORM_NAME, "F"}, {SJC$_CHARACTERISTIC_NAME, "C"}});
    const std::vector<std::pair<int, In>> deletions{{SJC$_DELETE_QUEUE, {SJC$_QUEUE, "P"}},
                                                    {SJC$_DELETE_FORM, {SJC$_FORM_NAME, "F"}},
                                                    {SJC$_DELETE_CHARACTERISTIC, {SJC$_CHARACTERISTIC_NAME, "C"}}};
    for (const auto& [function, item] : deletions) CHECK_STATUS(JBC$_REFERENCED, m.send(function, {item}));
    CHECK_STATUS(JBC$_STKNOTCHANGE,
                 m.send(SJC$_DEFINE_FORM, {{SJC$_FORM_NAME, "F"}, {SJC$_FORM_NUMBER, 1}, {SJC$_FORM_STOCK, "X"}}));
    m.must(SJC$_DELETE_QUEUE, {{SJC$_QUEUE, "ANY"}});
    for (const auto& [function, item] : deletions) m.must(function, {item});
}

TEST(namesAndNumbersOfDefinitionsAreUnique) {
    Model m;
    const auto form = [&](const char* name, int number, const Items& more = {}) {
        return m.send(SJC$_DEFINE_FORM, Items{{SJC$_FORM_NAME, name}, {SJC$_FORM_NUMBER, number}} + more);
    };
    CHECK_STATUS(JBC$_DUPFORM, form("OTHER", 0));
    CHECK_STATUS(JBC$_DUPFORMNAME, form("DEFAULT", 1));
    CHECK_STATUS(JBC$_INCFORMPAR, form("TINY", 1, {{SJC$_FORM_LENGTH, 6}}));
    CHECK_STATUS(JBC$_NORMAL, form("DEFAULT", 0, {SJC$_FORM_WRAP}));
    CHECK(m.state.forms.at(0).wrap && !m.state.forms.at(0).truncate);
    const auto characteristic = [&](const char* name, int number) {
        return m.send(SJC$_DEFINE_CHARACTERISTIC,
                      {{SJC$_CHARACTERISTIC_NAME, name}, {SJC$_CHARACTERISTIC_NUMBER, number}});
    };
    CHECK_STATUS(JBC$_NORMAL, characteristic("A", 0));
    CHECK_STATUS(JBC$_DUPCHARNUM, characteristic("B", 0));
    CHECK_STATUS(JBC$_DUPCHARNAME, characteristic("A", 1));
    CHECK_STATUS(JBC$_INVCHANAM, characteristic("A-B", 1));
}

TEST(autostartQueueRunsOnlyWhenActiveAndEnabled) {
    Model m;
    CHECK_STATUS(JBC$_AUTONOTSTART,
                 m.send(SJC$_CREATE_QUEUE,
                        {{SJC$_QUEUE, "A"}, SJC$_BATCH, SJC$_CREATE_START, {SJC$_AUTOSTART_ON, "FAR::,here::"}}));
    m.batch_queue("INACTIVE", {{SJC$_AUTOSTART_ON, "HERE::"}});
    m.must(SJC$_ENABLE_AUTOSTART);
    CHECK_EQUAL(QUI$M_QUEUE_STOPPED | QUI$M_QUEUE_AUTOSTART_INACTIVE, m.status_of("INACTIVE"));
    const EntryNumber entry = m.enter("A");
    m.must(SJC$_DISABLE_AUTOSTART);
    CHECK_EQUAL(QUI$M_QUEUE_BUSY | QUI$M_QUEUE_STOP_PENDING, m.status_of("A"));
    m.finish(entry);
    CHECK_EQUAL(QUI$M_QUEUE_STOPPED, m.status_of("A"));
    m.must(SJC$_ENABLE_AUTOSTART, {{SJC$_SCSNODE_NAME, "HERE"}});
    CHECK_EQUAL(QUI$M_QUEUE_IDLE, m.status_of("A"));
    m.must(SJC$_STOP_ALL_QUEUES_ON_NODE);
    CHECK_EQUAL(QUI$M_QUEUE_STOPPED, m.status_of("A"));
    CHECK_EQUAL(QUI$M_QUEUE_STOPPED, m.status_of("SYS$BATCH"));
    CHECK_STATUS(JBC$_NOSUCHNODE, m.send(SJC$_ENABLE_AUTOSTART, {{SJC$_SCSNODE_NAME, "FAR"}}));
    CHECK_STATUS(JBC$_NOSUCHNODE, m.send(SJC$_START_QUEUE, batch + Items{{SJC$_SCSNODE_NAME, "FAR"}}));
}

TEST(stoppedManagerRefusesRequestsAndKeepsItsJobs) {
    Model m;
    const EntryNumber entry = m.enter("SYS$BATCH", {SJC$_RESTART});
    CHECK_STATUS(JBC$_JOBQUEENA, m.send(SJC$_START_QUEUE_MANAGER, {SJC$_NEW_VERSION}));
    m.must(SJC$_STOP_QUEUE_MANAGER);
    m.stopped(entry);
    m.report("SYS$PRINT", SMBMSG$K_RESET_STREAM);
    CHECK_STATUS(JBC$_JOBQUEDIS, m.send(SJC$_START_QUEUE, batch));
    m.must(SJC$_START_QUEUE_MANAGER);
    CHECK_EQUAL(Entries{entry}, m.jobs("SYS$BATCH", JobState::pending));
    m.must(SJC$_STOP_QUEUE_MANAGER);
    m.must(SJC$_START_QUEUE_MANAGER, {SJC$_NEW_VERSION});
    CHECK(m.state.jobs().empty() && m.state.queues().by_id().empty() && m.state.forms.find("DEFAULT") != nullptr);
}

TEST(upToFiveManagersShareOutTheQueues) {
    Model m;
    const auto add = [&](const char* name) {
        return m.send(SJC$_START_QUEUE_MANAGER, {SJC$_ADD_QUEUE_MANAGER, {SJC$_QUEUE_MANAGER_NAME, name}});
    };
    for (const char* name : {"B", "C", "D", "E"}) CHECK_STATUS(JBC$_NORMAL, add(name));
    CHECK_STATUS(JBC$_QMANMAX, add("F"));
    CHECK_STATUS(JBC$_QMGREXISTS, add("B"));
    const Items second{{SJC$_QUEUE_MANAGER_NAME, "B"}};
    m.batch_queue("THEIRS", second);
    CHECK_STATUS(JBC$_JOBQUEENA, m.send(SJC$_DELETE_QUEUE_MANAGER, second));
    m.must(SJC$_STOP_QUEUE_MANAGER, second);
    CHECK_STATUS(JBC$_JOBQUEDIS, m.send(SJC$_CREATE_JOB, {{SJC$_QUEUE, "THEIRS"}}));
    m.enter("SYS$BATCH");
    m.must(SJC$_DELETE_QUEUE_MANAGER, second);
    CHECK_STATUS(JBC$_NOSUCHQUE, m.send(SJC$_CREATE_JOB, {{SJC$_QUEUE, "THEIRS"}}));
    CHECK_STATUS(JBC$_NOSUCHQMGR, m.send(SJC$_START_QUEUE_MANAGER, second));
}

TEST(malformedRequestsGetTheirStatuses) {
    Model m;
    const auto alter = [&](const In& item) { return m.send(SJC$_ALTER_QUEUE, batch + Items{item}); };
    CHECK_STATUS(JBC$_INVFUNCOD, m.send(SJC$_RESERVED_FUNC_42));
    CHECK_STATUS(JBC$_MISREQPAR, m.send(SJC$_ALTER_QUEUE));
    CHECK_STATUS(JBC$_INVITMCOD, alter(SJC$_RESERVED_BOOLEAN_212));
    CHECK_STATUS(JBC$_INVPARLEN, alter({SJC$_JOB_LIMIT, "12345678"}));
    CHECK_STATUS(JBC$_INVPARVAL, alter({SJC$_JOB_LIMIT, 0}));
    CHECK_STATUS(JBC$_INVPARVAL, alter({SJC$_JOB_LIMIT, 65536}));
    CHECK_STATUS(JBC$_INVPARLEN, alter({SJC$_QUEUE_DESCRIPTION, std::string(256, 'x')}));
    CHECK_STATUS(JBC$_INVQUENAM, alter({SJC$_QUEUE, "ODD-NAME"}));
    CHECK_STATUS(JBC$_ITMREMOVED, alter(SJC$_HOLD));
    CHECK_STATUS(JBC$_INVPARVAL, m.send(SJC$_CREATE_QUEUE, {{SJC$_QUEUE, "P"}, {SJC$_PROCESSOR, "../X"}}));
    CHECK_STATUS(JBC$_INVPARVAL, m.send(SJC$_CREATE_QUEUE, {{SJC$_QUEUE, "P"}, SJC$_BATCH, SJC$_SERVER}));
}
