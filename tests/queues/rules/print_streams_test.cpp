#include "queues/rules/print_streams.h"

#include "queues/model.h"
#include "queues/rules/startup.h"

using namespace vms;
using namespace vms::test;

namespace {

const Items printer{{SJC$_QUEUE, "P"}};

std::string text_in(const SymbiontRequest& request, std::uint16_t code) {
    const auto item = std::ranges::find(request.items, code, &SymbiontItem::code);
    return item != request.items.end() ? item->value : "";
}

std::uint32_t number_in(const SymbiontRequest& request, std::uint16_t code) {
    return wire::from_bytes<std::uint32_t>(text_in(request, code));
}

SymbiontRequest only_request(Model& m, std::uint16_t code) {
    const std::vector<SymbiontRequest> sent = m.take<SymbiontRequest>();
    CHECK_EQUAL(1, sent.size());
    CHECK_EQUAL(code, sent[0].code);
    return sent[0];
}

EntryNumber printing_job(Model& m, const Items& items = {}) {
    const EntryNumber entry = m.enter("P", items);
    only_request(m, SMBMSG$K_START_TASK);
    m.report("P", SMBMSG$K_START_TASK);
    return entry;
}

}  // namespace

TEST(eachCopyOfEachFileIsATaskWithItsSeparationPages) {
    Model m;
    m.print_queue("P", {SJC$_JOB_FLAG, SJC$_JOB_TRAILER, SJC$_FILE_FLAG_ONE});
    m.must(SJC$_CREATE_JOB, printer + Items{{SJC$_JOB_COPIES, 2}});
    m.must(SJC$_ADD_FILE, {{SJC$_FILE_SPECIFICATION, "a"}, {SJC$_FILE_COPIES, 2}});
    m.must(SJC$_ADD_FILE, {{SJC$_FILE_SPECIFICATION, "b"}, SJC$_FILE_BURST});
    m.must(SJC$_CLOSE_JOB);
    constexpr std::uint32_t first = SMBMSG$M_JOB_FLAG | SMBMSG$M_FILE_FLAG | SMBMSG$M_FIRST_FILE_OF_JOB;
    constexpr std::uint32_t burst = SMBMSG$M_FILE_BURST | SMBMSG$M_FILE_FLAG;
    constexpr std::uint32_t last = burst | SMBMSG$M_JOB_TRAILER | SMBMSG$M_LAST_FILE_OF_JOB;
    std::string order;
    for (const std::uint32_t expected : {first, 0U, burst, 0U, 0U, last}) {
        const SymbiontRequest task = only_request(m, SMBMSG$K_START_TASK);
        CHECK_EQUAL(expected | SMBMSG$M_JOB_TRAILER_ABORT, number_in(task, SMBMSG$K_SEPARATION_CONTROL));
        order += std::to_string(number_in(task, SMBMSG$K_JOB_COUNT)) + task.file.path.back() +
                 std::to_string(number_in(task, SMBMSG$K_FILE_COUNT)) + ' ';
        m.report("P", SMBMSG$K_TASK_COMPLETE, {.accounting = {.pages = 3}});
    }
    CHECK_EQUAL("1a1 1a2 1b1 2a1 2a2 2b1 ", order);
    CHECK_EQUAL(18, m.take<AccountingRecord>().at(0).printed.pages);
}

TEST(failedTaskEndsTheJobAndKeepsItsFile) {
    Model m;
    m.print_queue("P", {SJC$_RETAIN_ERROR_JOBS});
    const EntryNumber entry = printing_job(m, {{SJC$_FILE_COPIES, 3}, SJC$_DELETE_FILE});
    m.report("P", SMBMSG$K_TASK_COMPLETE, {.errors = {RMS$_FNF, SS$_ABORT, SS$_NOPRIV, SS$_ACCVIO}});
    CHECK_EQUAL((std::array<Status, 3>{RMS$_FNF, SS$_ABORT, SS$_NOPRIV}), m.state.job(entry).conditions);
    CHECK(m.take<SymbiontRequest>().empty() && m.take<DeleteFile>().empty());
}

TEST(lostSymbiontStopsTheQueueAndItsJobResumesFromTheCheckpoint) {
    Model m;
    m.print_queue("P");
    const EntryNumber entry = printing_job(m, {SJC$_NO_RESTART});
    m.report("P", SMBMSG$K_TASK_STATUS, {.checkpoint = "page 7"});
    symbiont_lost(m.state, "P", JBC$_SYMDEL);
    CHECK_EQUAL(QUI$M_QUEUE_STOPPED, m.status_of("P"));
    CHECK_EQUAL(Entries{entry}, m.jobs("P", JobState::pending));
    m.must(SJC$_START_QUEUE, printer);
    only_request(m, SMBMSG$K_START_STREAM);
    m.report("P", SMBMSG$K_START_STREAM);
    const SymbiontRequest task = only_request(m, SMBMSG$K_START_TASK);
    CHECK_EQUAL("page 7", text_in(task, SMBMSG$K_CHECKPOINT_DATA));
    CHECK_EQUAL(SMBMSG$M_RESTARTING, number_in(task, SMBMSG$K_REQUEST_CONTROL));
}

TEST(errorInStartingAStreamReachesTheCallerOnceTheStreamIsClosed) {
    Model m;
    m.must(SJC$_CREATE_QUEUE, printer + Items{SJC$_CREATE_START});
    CHECK_EQUAL(Answer::Wait::queue_settled, m.last.wait);
    only_request(m, SMBMSG$K_START_STREAM);
    m.report("P", SMBMSG$K_START_STREAM, {.errors = {SS$_NOSUCHDEV}});
    only_request(m, SMBMSG$K_STOP_STREAM);
    m.report("P", SMBMSG$K_STOP_STREAM);
    CHECK_STATUS(SS$_NOSUCHDEV, m.take<QueueSettled>().at(0).status);
}

TEST(lateAnswerToAStopDoesNotCompleteTheNextJob) {
    Model m;
    m.print_queue("P");
    const EntryNumber aborted = printing_job(m);
    const EntryNumber next = m.enter("P");
    m.must(SJC$_ABORT_JOB, printer);
    only_request(m, SMBMSG$K_STOP_TASK);
    m.report("P", SMBMSG$K_TASK_COMPLETE);
    m.report("P", SMBMSG$K_TASK_COMPLETE);
    CHECK(m.state.find_job(aborted) == nullptr);
    CHECK_EQUAL(Entries{next}, m.jobs("P", JobState::executing));
    m.report("P", SMBMSG$K_START_TASK);
    m.report("P", SMBMSG$K_TASK_COMPLETE);
    CHECK(m.state.jobs().empty());
}

TEST(alignmentPausesTheQueueAgain) {
    Model m;
    m.print_queue("P");
    printing_job(m);
    m.must(SJC$_PAUSE_QUEUE, printer);
    only_request(m, SMBMSG$K_PAUSE_TASK);
    CHECK(m.status_of("P") & QUI$M_QUEUE_PAUSING);
    m.report("P", SMBMSG$K_PAUSE_TASK);
    m.must(SJC$_START_QUEUE, printer + Items{{SJC$_ALIGNMENT_PAGES, 2}, SJC$_ALIGNMENT_MASK, {SJC$_RELATIVE_PAGE, -1}});
    CHECK_EQUAL(SMBMSG$M_ALIGNMENT_MASK | SMBMSG$M_PAUSE_COMPLETE,
                number_in(only_request(m, SMBMSG$K_RESUME_TASK), SMBMSG$K_REQUEST_CONTROL));
    m.report("P", SMBMSG$K_RESUME_TASK);
    CHECK(m.status_of("P") & QUI$M_QUEUE_ALIGNING);
    m.report("P", SMBMSG$K_TASK_STATUS, {.device_status = SMBMSG$M_PAUSE_TASK});
    CHECK_EQUAL(QUI$M_QUEUE_PAUSED | QUI$M_QUEUE_LOWERCASE, m.status_of("P"));
}

TEST(operatorRequestHoldsTheJobBackUntilTheQueueIsResumed) {
    Model m;
    m.print_queue("P");
    m.enter("P", {{SJC$_OPERATOR_REQUEST, "load cheques"}});
    CHECK_CONTAINS(m.take<TellOperator>().at(0).text, "load cheques");
    CHECK(m.take<SymbiontRequest>().empty() && (m.status_of("P") & QUI$M_QUEUE_PAUSED));
    m.must(SJC$_START_QUEUE, printer);
    only_request(m, SMBMSG$K_START_TASK);
}

TEST(stallShowsOnTheQueueAndItsJob) {
    Model m;
    m.print_queue("P", {}, SMBMSG$M_TERMINAL | SMBMSG$M_REMOTE);
    const EntryNumber entry = printing_job(m);
    m.report("P", SMBMSG$K_TASK_STATUS, {.device_status = SMBMSG$M_STALLED});
    CHECK_EQUAL(QUI$M_QUEUE_STALLED | QUI$M_QUEUE_REMOTE, m.status_of("P"));
    CHECK(m.queue_item("P", QUI$_QUEUE_FLAGS) & QUI$M_QUEUE_TERMINAL);
    CHECK(m.job_item(entry, QUI$_JOB_STATUS) & QUI$M_JOB_STALLED);
    m.report("P", SMBMSG$K_TASK_STATUS, {.device_status = 0});
    CHECK_EQUAL(QUI$M_JOB_EXECUTING, m.job_item(entry, QUI$_JOB_STATUS));
}

TEST(jobThatCannotRestartCannotBeRequeued) {
    Model m;
    m.print_queue("P");
    printing_job(m, {SJC$_NO_RESTART});
    CHECK_STATUS(JBC$_NORESTART, m.send(SJC$_ABORT_JOB, printer + Items{SJC$_REQUEUE}));
}

TEST(newControllerPutsAnInterruptedPrintJobBack) {
    Model m;
    m.print_queue("P");
    const EntryNumber entry = printing_job(m);
    m.state.edit_queue(m.state.job(entry).queue).stream = {};
    recover_print_queues(m.state);
    CHECK_EQUAL(Entries{entry}, m.jobs("P", JobState::pending));
    m.report("P", SMBMSG$K_START_STREAM);
    CHECK_EQUAL(Entries{entry}, m.jobs("P", JobState::executing));
}
