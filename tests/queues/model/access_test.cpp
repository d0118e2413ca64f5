#include "queues/model.h"
#include "queues/queries/queries.h"

using namespace vms;
using namespace vms::test;

namespace {

/// All that `reader` is told of a job's name.
std::string page_about(Model& m, const wire::User& reader, const wire::Selection& selection) {
    const wire::Query query{.selection = selection, .items = {QUI$_JOB_NAME}};
    const wire::QueryReply reply = answer_query(m.state, query, {reader}, m);
    CHECK_STATUS(JBC$_NORMAL, reply.status);
    return reply.page;
}

}  // namespace

TEST(onlyOperMayDefineThings) {
    Model m;
    const wire::User almost = with(alice, ~std::uint64_t{PRV$M_OPER});
    CHECK_STATUS(JBC$_NOOPER, m.send_as(almost, SJC$_CREATE_QUEUE, {{SJC$_QUEUE, "NEW"}}));
    CHECK_STATUS(JBC$_NOOPER, m.send_as(almost, SJC$_DEFINE_FORM, {{SJC$_FORM_NAME, "F"}, {SJC$_FORM_NUMBER, 1}}));
    CHECK_STATUS(JBC$_NOOPER, m.send_as(almost, SJC$_STOP_ACCOUNTING));
    CHECK_STATUS(JBC$_NOSYSNAM, m.send_as(with(alice, PRV$M_OPER), SJC$_STOP_QUEUE_MANAGER));
    CHECK_STATUS(JBC$_NOPRIV, m.send_as(alice, SJC$_ENABLE_AUTOSTART));
}

TEST(managingAQueueNeedsTheMaskOrAPrivilege) {
    Model m;
    m.must(SJC$_ALTER_QUEUE, batch + Items{{SJC$_OWNER_UIC, alice.uic}});
    const auto manages = [&](const wire::User& user) { return m.send_as(user, SJC$_PAUSE_QUEUE, batch).ok(); };
    CHECK(!manages(alice) && !manages(with(carol, PRV$M_GRPPRV | PRV$M_READALL | PRV$M_SYSNAM)));
    CHECK(manages(with(bob, PRV$M_GRPPRV)) && manages(with(carol, PRV$M_SYSPRV)) && manages(with(carol, PRV$M_BYPASS)));
    m.must(SJC$_ALTER_QUEUE, batch + Items{{SJC$_PROTECTION, 0x04000000}});
    CHECK_EQUAL(0xDA7B, m.queue_item("SYS$BATCH", QUI$_PROTECTION));
    CHECK(manages(bob) && !manages(carol));
    CHECK_STATUS(JBC$_NOOPER, m.send_as(bob, SJC$_ALTER_QUEUE, batch + Items{{SJC$_PROTECTION, 0xFFFF0000}}));
}

TEST(rightsFromTheMaskReachOnlyOnesOwnJobs) {
    Model m;
    const Items job{{SJC$_ENTRY_NUMBER, m.enter_as(alice, "SYS$BATCH", {SJC$_HOLD})}};
    m.must(SJC$_ALTER_QUEUE, batch + Items{{SJC$_PROTECTION, 0x99000000}});
    CHECK_STATUS(JBC$_NOPRIV, m.send_as(bob, SJC$_SYNCHRONIZE_JOB, job));
    CHECK_STATUS(JBC$_NOPRIV, m.send_as(bob, SJC$_DELETE_JOB, job));
    CHECK(m.send_as(with(bob, PRV$M_READALL), SJC$_SYNCHRONIZE_JOB, job).ok());
    CHECK(m.send_as(alice, SJC$_ALTER_JOB, job).ok());
    m.must(SJC$_ALTER_QUEUE, batch + Items{{SJC$_PROTECTION, 0x88808880}});
    CHECK_STATUS(JBC$_NOPRIV, m.send_as(alice, SJC$_DELETE_JOB, job));
}

TEST(sharedShortNameGivesNoAccess) {
    Model m;
    wire::User namesake = alice;
    namesake.uid = 2001;
    CHECK_STATUS(JBC$_NOPRIV,
                 m.send_as(namesake, SJC$_DELETE_JOB, {{SJC$_ENTRY_NUMBER, m.enter_as(alice, "SYS$BATCH")}}));
}

TEST(anotherUsersJobShowsNoDetails) {
    Model m;
    const EntryNumber entry = m.enter_as(alice, "SYS$BATCH", {{SJC$_JOB_NAME, "SECRET"}});
    const wire::Selection by_number{.function = QUI$_DISPLAY_ENTRY, .number = entry};
    CHECK_CONTAINS(page_about(m, alice, by_number), "SECRET");
    CHECK_CONTAINS(page_about(m, with(bob, PRV$M_SYSPRV), by_number), "SECRET");
    CHECK_EQUAL(std::string::npos, page_about(m, bob, by_number).find("SECRET"));
    CHECK_EQUAL("", page_about(m, bob, {.function = QUI$_DISPLAY_ENTRY, .username = "ALICE", .job_name = "S*"}));
}

TEST(submittingForAnotherNeedsCmkrnlAndThatUsersAccess) {
    Model m;
    const Items for_bob = batch + Items{{SJC$_FILE_SPECIFICATION, "job.com"}, {SJC$_USERNAME, "BOB"}, SJC$_HOLD};
    CHECK_STATUS(JBC$_NOCMKRNL, m.send_as(with(alice, PRV$M_OPER | PRV$M_BYPASS), SJC$_ENTER_FILE, for_bob));
    CHECK_STATUS(JBC$_NORMAL, m.send_as(with(alice, PRV$M_CMKRNL), SJC$_ENTER_FILE, for_bob));
    const EntryNumber entry = m.last.reply.entry;
    CHECK_EQUAL(bob.uid, m.state.job(entry).owner->user.uid);
    CHECK_STATUS(JBC$_NOCMKRNL, m.send_as(with(alice, PRV$M_OPER), SJC$_ALTER_JOB,
                                          {{SJC$_ENTRY_NUMBER, entry}, {SJC$_LOG_SPECIFICATION, ".profile"}}));
    m.must(SJC$_ALTER_QUEUE, batch + Items{{SJC$_PROTECTION, 0xF000F000}});
    CHECK_STATUS(JBC$_NOPRIV, m.send(SJC$_ENTER_FILE, for_bob));
}

TEST(priorityIsCappedWithoutPrivilege) {
    Model m;
    const Items urgent = batch + Items{{SJC$_FILE_SPECIFICATION, "job.com"}, {SJC$_PRIORITY, 200}};
    CHECK_STATUS(JBC$_PRIOSMALL, m.send_as(with(alice, PRV$M_BYPASS), SJC$_ENTER_FILE, urgent));
    CHECK_EQUAL(100, m.job_item(m.last.reply.entry, QUI$_PRIORITY));
    CHECK_STATUS(JBC$_NORMAL, m.send_as(with(alice, PRV$M_ALTPRI), SJC$_ENTER_FILE, urgent));
    CHECK_EQUAL(200, m.job_item(m.last.reply.entry, QUI$_PRIORITY));
}
