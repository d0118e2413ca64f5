// Section 7 of the specification of $SNDJBC, on three nodes.

#include "queues/model.h"
#include "queues/rules/startup.h"

namespace vms::test {
namespace {

/// HERE is the caller's node. All three have autostart enabled.
class ClusterModel : public Model {
public:
    ClusterModel() {
        state.policy.is_cluster = true;
        for (const char* node : {"B", "C", "HERE"}) {
            caller.node = node_came(state, node);
            must(SJC$_ENABLE_AUTOSTART);
        }
        batch_queue("NIGHT", {SJC$_CREATE_START, {SJC$_AUTOSTART_ON, "B::,GONE::,C::,HERE::"}, {SJC$_JOB_LIMIT, 2}});
    }

    [[nodiscard]] std::string node_of(const std::string& queue) const {
        return (status_of(queue) & QUI$M_QUEUE_STOPPED) != 0 ? "stopped" : state.queues().find(queue)->host();
    }
};

TEST(aQueueRunsWhereItWasFirstStartedUnlessItNamesANode) {
    ClusterModel model;
    model.batch_queue("PLAIN");
    model.batch_queue("THERE", {SJC$_CREATE_START, {SJC$_SCSNODE_NAME, "C"}});
    model.must(SJC$_STOP_QUEUE, {{SJC$_QUEUE, "PLAIN"}});
    model.caller.node = model.state.nodes.find("B")->id;
    model.must(SJC$_START_QUEUE, {{SJC$_QUEUE, "PLAIN"}});
    CHECK(model.node_of("PLAIN") == "HERE" && model.node_of("THERE") == "C");
    node_went(model.state, "C");
    CHECK_STATUS(JBC$_NOSUCHNODE, model.send(SJC$_START_QUEUE, {{SJC$_QUEUE, "THERE"}}));
    CHECK_STATUS(JBC$_NOSUCHNODE, model.send(SJC$_ENABLE_AUTOSTART, {{SJC$_SCSNODE_NAME, "C"}}));
}

TEST(disablingAutostartLetsJobsFinishAndThenMovesTheQueueForGood) {
    ClusterModel model;
    const EntryNumber running = model.enter("NIGHT");
    model.must(SJC$_DISABLE_AUTOSTART, {{SJC$_SCSNODE_NAME, "B"}});
    CHECK_STATUS(JBC$_NOAUTOSTART, model.send(SJC$_DISABLE_AUTOSTART, {{SJC$_SCSNODE_NAME, "B"}}));
    const EntryNumber next = model.enter("NIGHT");
    model.must(SJC$_ENABLE_AUTOSTART, {{SJC$_SCSNODE_NAME, "C"}});
    CHECK(model.node_of("NIGHT") == "B" && (model.status_of("NIGHT") & QUI$M_QUEUE_STOP_PENDING) != 0);
    model.finish(running);
    const StartBatch started = model.take<StartBatch>().back();
    CHECK(started.entry == next && started.node == "C");
    model.must(SJC$_ENABLE_AUTOSTART, {{SJC$_SCSNODE_NAME, "B"}});
    CHECK_EQUAL("C", model.node_of("NIGHT"));
}

TEST(stoppingANodesQueuesMovesThemOnlyOnceTheirJobsHaveEnded) {
    ClusterModel model;
    model.batch_queue("FIXED", {SJC$_CREATE_START, {SJC$_SCSNODE_NAME, "B"}});
    model.batch_queue("ELSEWHERE");
    const EntryNumber entry = model.enter("NIGHT", {SJC$_RESTART});
    model.must(SJC$_STOP_ALL_QUEUES_ON_NODE, {{SJC$_SCSNODE_NAME, "B"}});
    CHECK(model.take<OrderBatch>().at(0).node == "B" && model.take<StartBatch>().size() == 1);
    model.stopped(entry);
    CHECK_EQUAL("C", model.take<StartBatch>().at(0).node);
    CHECK(model.node_of("FIXED") == "stopped" && model.node_of("ELSEWHERE") == "HERE");
}

TEST(aLostNodesQueueStaysActiveAndTheNodeComesBackDisabled) {
    ClusterModel model;
    const EntryNumber again = model.enter("NIGHT", {SJC$_RESTART});
    model.enter("NIGHT");
    model.must(SJC$_DISABLE_AUTOSTART);
    model.must(SJC$_DISABLE_AUTOSTART, {{SJC$_SCSNODE_NAME, "C"}});
    node_went(model.state, "B");
    CHECK_STATUS(JBC$_SYSFAIL, model.take<JobEnded>().at(0).status);
    node_came(model.state, "B");
    CHECK(model.node_of("NIGHT") == "stopped" && model.jobs("NIGHT", JobState::pending) == Entries{again});
    model.must(SJC$_ENABLE_AUTOSTART);
    const StartBatch started = model.take<StartBatch>().back();
    CHECK(started.node == "HERE" && started.is_restarting);
    batch_ended(model.state, {.entry = again, .run = started.run - 1, .outcome = {.conditions = {SS$_NORMAL}}});
    CHECK(model.jobs("NIGHT", JobState::executing) == Entries{again});
}

TEST(aStoppedAutostartQueueDoesNotFailOverAndASilentNodeGetsNoJob) {
    ClusterModel model;
    model.batch_queue("SPARE");
    model.batch_queue(
        "ANY", {SJC$_CREATE_START, SJC$_GENERIC_QUEUE, {SJC$_GENERIC_TARGET, "NIGHT"}, {SJC$_GENERIC_TARGET, "SPARE"}});
    model.enter("NIGHT");
    model.enter("SPARE");
    model.state.silent_nodes.insert("B");
    const EntryNumber waiting = model.enter("ANY");
    CHECK(model.jobs("ANY", JobState::pending) == Entries{waiting});
    model.must(SJC$_STOP_QUEUE, {{SJC$_QUEUE, "NIGHT"}});
    node_went(model.state, "B");
    CHECK_EQUAL("stopped", model.node_of("NIGHT"));
}

}  // namespace
}  // namespace vms::test
