#include <armdef.h>
#include <fmt/format.h>

#include "queues/model.h"
#include "queues/model/access.h"
#include "queues/queries/describe.h"
#include "wire/own_items.h"

namespace vms::test {
namespace {

wire::User holding(wire::User user, std::vector<std::string> rights) {
    user.rights = std::move(rights);
    return user;
}

Status change_acl(Model& m, const Items& items) { return m.send(SJC$_ALTER_QUEUE, batch + items); }

void add_to_acl(Model& m, const Items& items) { CHECK_STATUS(JBC$_NORMAL, change_acl(m, items)); }

std::string acl_in(const Model& m) {
    return describe_queue(m.state, root, *m.state.queues().find("SYS$BATCH"), wire::acl_text);
}

In ace(const std::string& text) { return {wire::ace_to_add, text}; }

TEST(theFirstEntryThatAppliesTakesThePlaceOfGroupAndWorld) {
    Model m;
    add_to_acl(m,
               {ace("(ID=BOB,ACCESS=NONE)"), ace("(ID=PAYROLL+NIGHT,ACCESS=MANAGE)"), ace("(ID=[310,*],ACCESS=READ)")});
    const auto access_of = [&](const wire::User& user) { return access_to(user, *m.state.queues().find("SYS$BATCH")); };
    // The owner's field still gives everyone their own jobs to delete.
    CHECK_EQUAL(ARM$M_DELETE, access_of(holding(bob, {"PAYROLL", "NIGHT"})));
    CHECK_EQUAL(ARM$M_READ | ARM$M_DELETE, access_of(holding(alice, {"PAYROLL"})));
    CHECK_EQUAL(0xFU, access_of(holding(alice, {"NIGHT", "PAYROLL"})));
    CHECK_EQUAL(ARM$M_READ | ARM$M_SUBMIT | ARM$M_DELETE, access_of(carol));
    CHECK_EQUAL(0xFU, access_of(with(bob, PRV$M_SYSPRV)));
    CHECK((m.queue_item("SYS$BATCH", QUI$_QUEUE_FLAGS) & QUI$M_QUEUE_ACL_SPECIFIED) != 0);
}

TEST(readAndDeleteFromAnEntryReachEveryonesJobs) {
    Model m;
    const Items job{{SJC$_ENTRY_NUMBER, m.enter_as(alice, "SYS$BATCH", {SJC$_HOLD})}};
    add_to_acl(m, {ace("(ID=CAROL,ACCESS=READ)")});
    CHECK_STATUS(JBC$_NORMAL, m.send_as(carol, SJC$_SYNCHRONIZE_JOB, job));
    CHECK_STATUS(JBC$_NOPRIV, m.send_as(carol, SJC$_DELETE_JOB, job));
    add_to_acl(m, {ace("(ID=CAROL,ACCESS=DELETE+CONTROL)")});
    CHECK_STATUS(JBC$_NORMAL, m.send_as(carol, SJC$_DELETE_JOB, job));
    CHECK_STATUS(JBC$_NORMAL, m.send_as(carol, SJC$_ALTER_QUEUE, batch + Items{ace("(ID=BOB,ACCESS=MANAGE)")}));
    CHECK_STATUS(JBC$_NOPRIV,
                 m.send_as(carol, SJC$_ALTER_QUEUE, batch + Items{{SJC$_JOB_LIMIT, 2}, ace("(ID=*,ACCESS=READ)")}));
    CHECK_STATUS(JBC$_NOOPER, m.send_as(bob, SJC$_ALTER_QUEUE, batch + Items{ace("(ID=BOB,ACCESS=CONTROL)")}));
}

TEST(aGenericQueuesJobStartsOnceATargetsListLetsItIn) {
    Model m;
    add_to_acl(m, {ace("(ID=*,ACCESS=NONE)")});
    m.batch_queue("ANY", {SJC$_GENERIC_QUEUE, SJC$_CREATE_START});
    const EntryNumber entry = m.enter_as(holding(alice, {"PLANT"}), "ANY");
    CHECK_EQUAL(QUI$M_PEND_NO_ACCESS, m.job_item(entry, QUI$_PENDING_JOB_REASON));
    add_to_acl(m, {ace("(ID=[PLANT,*],ACCESS=SUBMIT)")});
    CHECK_EQUAL(Entries{entry}, m.jobs("SYS$BATCH", JobState::executing));
}

TEST(entriesHaveOneSpellingAndABadOneChangesNothing) {
    Model m;
    add_to_acl(m, {ace("( id = [pay, alice] + <10,*> , opt=prot, acc = w+e )"), ace("(IDENTIFIER=[*,*])")});
    const std::string acl =
        "(IDENTIFIER=[ALICE]+[10,*],OPTIONS=PROTECTED,ACCESS=SUBMIT+MANAGE)\n(IDENTIFIER=*,ACCESS=NONE)\n";
    CHECK_EQUAL(acl, acl_in(m));
    for (const char* bad :
         {"ID=BOB", "()", "(ACCESS=READ)", "(ID=BOB,ACCESS=FLY)", "(ID=BOB,ACCESS=)", "(ID=[8,1])", "(ID=[1,2,3])",
          "(ID=[200000,1])", "(ID=[)", "(ID=[])", "(ID=BOB+)", "(ID=B\nOB)", "(ID=[PAY,7])"})
        CHECK_STATUS(SS$_IVACL, change_acl(m, {{wire::acl_to_clear, 1}, ace(bad)}));
    CHECK_STATUS(SS$_NOSUCHID, change_acl(m, {ace("(ID=STRANGER,ACCESS=READ)")}));
    CHECK_STATUS(SS$_UNSUPPORTED, change_acl(m, {ace("(ALARM=SECURITY,ACCESS=FAILURE)")}));
    CHECK_STATUS(SS$_NOENTRY, change_acl(m, {{wire::ace_to_remove, "(ID=BOB)"}}));
    Items many;
    for (int member = 0; member < 1000; ++member)
        many.push_back(ace(fmt::format("(ID=[7,{:o}],ACCESS=READ+SUBMIT)", member)));
    CHECK_STATUS(SS$_ACLFULL, change_acl(m, many));
    CHECK_EQUAL(acl, acl_in(m));
}

}  // namespace

}  // namespace vms::test
