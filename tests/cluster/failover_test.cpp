#include <fcntl.h>
#include <fmt/core.h>
#include <iledef.h>
#include <starlet.h>
#include <sys/stat.h>

#include "base/linux/io.h"
#include "cluster/rig/cluster.h"

namespace vms::test {
namespace {

constexpr const char* takes_leadership = "the queue manager runs on this node";

/// Returns once the queue manager has the request.
pid_t start_waiting(const Cluster& cluster, const std::string& node, std::uint32_t entry, Status expected) {
    const std::string sign = fmt::format("waiting{}", entry);
    write_file(sign, "");
    const pid_t waiter = cluster.start_on(node, [&] {
        std::array<std::uint32_t, 2> iosb{};
        std::array<ILE3, 2> items{{{sizeof entry, SJC$_ENTRY_NUMBER, &entry}}};
        CHECK_STATUS(SS$_NORMAL, sys$sndjbc(1, SJC$_SYNCHRONIZE_JOB, 0, items.data(), iosb.data()));
        queue_status("ANY");
        write_file(sign, "sent");
        sys$synch(1, iosb.data());
        CHECK_STATUS(expected, iosb[0]);
    });
    await_text(sign, "sent");
    return waiter;
}

/// The node has an autostart queue with a restartable job, and a plain job in its own queue. C has a job too.
/// After `fault` the first must run again on B, and the others must end as they should.
void check_loss_of(Cluster& cluster, const std::string& node, const std::string& other,
                   const std::function<void()>& fault) {
    cluster.dcl("B", fmt::format("INITIALIZE/QUEUE/BATCH/START/AUTOSTART_ON=({}::,B::) NIGHT", node));
    const std::uint32_t again = cluster.submit("B", waiting_job("AGAIN"), "/QUEUE=NIGHT/RESTART");
    await_text("ledger", "AGAIN on " + node);
    const std::uint32_t once = cluster.submit("B", waiting_job("ONCE"), fmt::format("/QUEUE={}_BATCH", node));
    await_text("ledger", "ONCE on " + node);
    const std::uint32_t safe = cluster.submit("B", waiting_job("SAFE"), fmt::format("/QUEUE={}_BATCH", other));
    await_text("ledger", "SAFE on " + other);
    const std::array waiters{start_waiting(cluster, other, again, SS$_NORMAL),
                             start_waiting(cluster, "B", once, JBC$_SYSFAIL),
                             start_waiting(cluster, other, safe, SS$_NORMAL)};
    fault();
    await_text("ledger", "AGAIN on B");
    release("ONCE");
    release("AGAIN");
    await_text("ledger", "AGAIN done");
    release("SAFE");
    for (const pid_t waiter : waiters) CHECK_EQUAL(0, wait_for(waiter));
    CHECK_EQUAL(fmt::format("AGAIN on {0}\nONCE on {0}\nSAFE on {1}\nAGAIN on B\nAGAIN done\nSAFE done\n", node, other),
                contents_of("ledger"));
    CHECK_CONTAINS(cluster.dcl(other, fmt::format("SHOW QUEUE {}_BATCH", node)), "stopped");
}

TEST(theManagersNodeIsKilled) {
    Cluster cluster;
    cluster.boot();
    check_loss_of(cluster, "A", "C", [&] { cluster.kill("A"); });
    CHECK_EQUAL("B", cluster.manager("C"));
    cluster.start("A");
    CHECK_CONTAINS(cluster.run_on("A", {"jobctl", "accounting"}).output, "ONCE");
    CHECK_CONTAINS(cluster.dcl("A", "ENABLE AUTOSTART\nSHOW QUEUE NIGHT"), "on B::");
    CHECK_EQUAL("B", cluster.manager("A"));
    cluster.dcl("C", "START/QUEUE/MANAGER");
    await_text(cluster.log("A"), takes_leadership, 2);
}

TEST(theManagersNodeFreezesAndWakes) {
    write_file("STARTUP.COM",
               "$ IF F$GETQUI(\"DISPLAY_QUEUE\", \"QUEUE_STOPPED\", \"A_BATCH\") THEN START/QUEUE A_BATCH\n");
    Cluster cluster("startup = \"SYS$LOGIN:STARTUP.COM\";");
    cluster.boot();
    check_loss_of(cluster, "A", "C", [&] { cluster.freeze("A"); });
    cluster.thaw("A");
    write_file("EMPTY.COM", "$ EXIT\n");
    CHECK_STATUS(SS$_NORMAL, cluster.finish("A", cluster.submit("A", "EMPTY.COM", "/QUEUE=A_BATCH")));
    CHECK_EQUAL("B", cluster.manager("A"));
}

TEST(aWorkerIsCutOff) {
    Cluster cluster;
    cluster.boot();
    write_file("HELD.COM", "$ EXIT\n");
    pid_t caller = 0;
    check_loss_of(cluster, "C", "A", [&] {
        cluster.cut("C");
        caller = cluster.start_on("C", [] { submit("HELD.COM", "$ EXIT\n", {{SJC$_HOLD}}); });
    });
    cluster.mend_network();
    CHECK_EQUAL(0, wait_for(caller));
    CHECK_EQUAL(1, count_in(cluster.dcl("C", "SHOW QUEUE SYS$BATCH"), "HELD"));
}

TEST(aWorkerThatReachesOnlyTheDatabaseGivesUpItsQueues) {
    Cluster cluster;
    cluster.boot();
    check_loss_of(cluster, "C", "A", [&] { cluster.cut("C", "A"); });
}

TEST(aManagerThatReachesOnlyTheDatabaseStepsDown) {
    Cluster cluster;
    cluster.boot();
    // No node on the list is left, and the one that steps in must not keep handing the leadership back.
    cluster.dcl("A", "START/QUEUE/MANAGER/ON=(A)");
    cluster.cut("A", "B");
    cluster.cut("A", "C");
    await_text(cluster.log("C"), "node A has left");
    CHECK_CONTAINS(cluster.dcl("C", "SHOW QUEUE/MANAGERS"), "start pending");
    cluster.dcl("C", "START/QUEUE/MANAGER/ON=(B,C)");
    CHECK_EQUAL("B", cluster.manager("C"));
}

TEST(aNodeThatNobodyCanConnectToStillWorksAndOneWithoutTheDatabaseGivesUp) {
    Cluster cluster;
    cluster.boot();
    cluster.kill("C");
    const std::string configuration = contents_of(cluster.path("C", "jobctl.cfg"));
    const auto restart_with = [&](const std::string& from, const std::string& to) {
        write_file(cluster.path("C", "jobctl.cfg"),
                   std::string(configuration).replace(configuration.find(from), from.size(), to));
        cluster.launch("C");
    };
    const Port elsewhere;
    restart_with("node_timeout", fmt::format("listen = \"{}\"; node_timeout", elsewhere.address()));
    const std::uint32_t entry = cluster.submit("C", waiting_job("LOST"), "/QUEUE=C_BATCH");
    await_text("ledger", "LOST on C");
    cluster.kill("C");
    restart_with("user=tester", "user=stranger");
    CHECK_STATUS(JBC$_SYSFAIL, cluster.finish("B", entry));
}

TEST(aRequestThatTheDatabaseRefusesOrThatIsTooLargeToKeepGetsAStatus) {
    Cluster cluster;
    cluster.start("A");
    std::uint32_t entry = cluster.submit("A", waiting_job("HELD"), "/HOLD");
    cluster.on("A", [&] {
        std::string padding(31, 'Q');
        std::vector<ILE3> items(1000, {31, SJC$_JOB_NAME, padding.data()});
        items.push_back({sizeof entry, SJC$_ENTRY_NUMBER, &entry});
        items.emplace_back();
        std::vector<std::array<std::uint32_t, 2>> blocks(1200);
        for (auto& iosb : blocks)
            CHECK_STATUS(SS$_NORMAL, sys$sndjbc(1, SJC$_SYNCHRONIZE_JOB, 0, items.data(), iosb.data()));
        sys$synch(1, blocks.back().data());
        CHECK(blocks.back()[0] == SS$_EXQUOTA && blocks.front()[0] == 0);
    });
    (void)cluster.database.sql("CREATE VIEW vmscompat.old_records AS SELECT");
    cluster.dcl("A", "STOP/QUEUE/MANAGER/CLUSTER");
    CHECK_CONTAINS(cluster.run_on("A", {"dcl", "-c", "START/QUEUE/MANAGER/NEW_VERSION"}).output, "QMANNOTSTARTED");
    CHECK_CONTAINS(cluster.dcl("A", "START/QUEUE/MANAGER\nSHOW QUEUE SYS$BATCH"), "HELD");
    CHECK_EQUAL(1, count_in(contents_of(cluster.log("A")), takes_leadership));
}

TEST(jobsGoOnWhileTheDatabaseIsAwayForLongerThanALease) {
    Cluster cluster;
    cluster.boot();
    const std::uint32_t during = cluster.submit("A", waiting_job("DURING"), "/QUEUE=B_BATCH");
    await_text("ledger", "DURING on B");
    const std::uint32_t after = cluster.submit("C", waiting_job("AFTER"), "/QUEUE=A_BATCH");
    await_text("ledger", "AFTER on A");
    const pid_t waiter = start_waiting(cluster, "C", during, SS$_NORMAL);
    cluster.database.crash();
    await_text(cluster.log("A"), "the queue manager has stopped");
    release("DURING");
    cluster.on("C", [] {
        CHECK_STATUS(SS$_DEVOFFLINE, getqui(QUI$_DISPLAY_QUEUE, {{QUI$_SEARCH_NAME, "ANY"}}, {}).status);
    });
    const pid_t caller = cluster.start_on("B", [] { submit("HELD.COM", "$ EXIT\n", {{SJC$_HOLD}}); });
    cluster.database.start();
    CHECK(wait_for(waiter) == 0 && wait_for(caller) == 0);
    release("AFTER");
    CHECK_STATUS(SS$_NORMAL, cluster.finish("B", after));
    CHECK_EQUAL("DURING on B\nAFTER on A\nDURING done\nAFTER done\n", contents_of("ledger"));
    CHECK_EQUAL(1, count_in(cluster.dcl("C", "SHOW QUEUE SYS$BATCH"), "HELD"));
}

TEST(aDatabaseThatTakesNoMoreRecordsLosesNoJobAndRecovers) {
    Cluster cluster;
    cluster.boot();
    const std::uint32_t during = cluster.submit("A", waiting_job("DURING"), "/QUEUE=B_BATCH");
    await_text("ledger", "DURING on B");
    const pid_t waiter = start_waiting(cluster, "C", during, SS$_NORMAL);
    // As on a full disk, the rows that are only updated in place still take their beats.
    (void)cluster.database.sql("ALTER TABLE vmscompat.records ADD CONSTRAINT no_room CHECK (false) NOT VALID");
    const pid_t caller = cluster.start_on("B", [] { submit("HELD.COM", "$ EXIT\n", {{SJC$_HOLD}}); });
    await_text(cluster.log("A"), "the queue manager has stopped");
    release("DURING");
    await_text("ledger", "DURING done");
    (void)cluster.database.sql("ALTER TABLE vmscompat.records DROP CONSTRAINT no_room");
    CHECK(wait_for(waiter) == 0 && wait_for(caller) == 0);
    CHECK_EQUAL("DURING on B\nDURING done\n", contents_of("ledger"));
    CHECK_EQUAL(1, count_in(cluster.dcl("C", "SHOW QUEUE SYS$BATCH"), "HELD"));
}

/// A printer on C that takes a long report only as fast as the test reads it.
class SlowPrinter {
public:
    static constexpr int line_count = 20'000;

    SlowPrinter(const Cluster& cluster, const std::string& qualifiers) {
        const std::string path = cluster.path("printer");
        CHECK(mkfifo(path.c_str(), 0600) == 0);
        device_ = UniqueFd(open(path.c_str(), O_RDWR | O_CLOEXEC));
        std::string report;
        for (int line = 1; line <= line_count; ++line) report += fmt::format("line {}.\n", line);
        write_file("LONG.LIS", report);
        entry = std::stoi(
            cluster.dcl("B", fmt::format("DEFINE/CLUSTER_SYSTEM LPC0 \"file:{}\"\nINITIALIZE/QUEUE/START{} PAPER\n"
                                         "PRINT/NOIDENTIFY/RETAIN=ALWAYS/QUEUE=PAPER LONG.LIS\nWRITE SYS$OUTPUT $ENTRY",
                                         path, qualifiers)));
        read_up_to(1);
    }

    void read_up_to(int line) {
        std::array<char, 4096> buffer{};
        while (printed.find(fmt::format("line {}.", line)) == std::string::npos) {
            printed.append(buffer.data(), std::max<ssize_t>(0, read(device_.get(), buffer.data(), buffer.size())));
        }
    }

    std::uint32_t entry = 0;
    std::string printed;

private:
    UniqueFd device_;
};

TEST(printingGoesOnThroughAFailoverAndJobsThroughARestart) {
    Cluster cluster;
    cluster.boot();
    SlowPrinter printer(cluster, "/ON=C::LPC0:");
    const std::uint32_t entry = cluster.submit("B", waiting_job("LONG"), "/QUEUE=A_BATCH");
    await_text("ledger", "LONG on A");
    cluster.kill("A");
    cluster.start("A");
    printer.read_up_to(SlowPrinter::line_count);
    CHECK_STATUS(SS$_NORMAL, cluster.finish("A", printer.entry));
    CHECK_EQUAL(SlowPrinter::line_count, count_in(printer.printed, "line "));
    release("LONG");
    CHECK_STATUS(SS$_NORMAL, cluster.finish("C", entry));
    CHECK_EQUAL("LONG on A\nLONG done\n", contents_of("ledger"));
}

TEST(aFrozenNodesSymbiontEndsBeforeItsQueueFailsOver) {
    Cluster cluster;
    cluster.boot();
    SlowPrinter printer(cluster, "/AUTOSTART_ON=(C::LPC0:,B::LPA0:)");
    const auto is_in_use = [] {
        return run({"sh", "-c", "ls -l /proc/[0-9]*/fd | grep -c $PWD/printer"}).output.ends_with("2\n");
    };
    CHECK(is_in_use());
    cluster.freeze("C");
    await_text(cluster.log("A"), "node C has left");
    CHECK(!is_in_use());
    CHECK_STATUS(SS$_NORMAL, cluster.finish("A", printer.entry));
    CHECK_CONTAINS(contents_of(cluster.path("B", "printed/LONG-1.txt")), "line 20000.");
}

TEST(aJobsCheckpointIsKeptThoughItsControllerHasOnlyJustRestarted) {
    Cluster cluster;
    cluster.boot();
    Gate gate("gate");
    write_file("first", gate.script(), 0755);
    write_file("STEP.COM", "$ RUN FIRST\n$ SET RESTART_VALUE=HALF\n$ RUN " + waiting_job("SECOND") + '\n');
    const std::uint32_t entry = cluster.submit("B", "STEP.COM", "/QUEUE=C_BATCH/RESTART");
    gate.await_job();
    cluster.kill("C");
    gate.open();
    cluster.launch("C");
    await_text("ledger", "SECOND on C");
    cluster.on("B", [&] { CHECK_EQUAL("HALF", job_info(entry, {QUI$_CHECKPOINT_DATA}).text(QUI$_CHECKPOINT_DATA)); });
}

TEST(aSilentNodeWithoutWitnessesWaitsForTheOperator) {
    Cluster cluster;
    cluster.start("A");
    const std::uint32_t entry = cluster.submit("A", waiting_job("LONE"), "");
    await_text("ledger", "LONE on A");
    CHECK_CONTAINS(cluster.run_on("B", {"jobctl", "cluster", "expel", "a"}).output, "has been heard from");
    cluster.kill("A");
    cluster.start("B");
    await_text(cluster.log("B"), "jobctl cluster expel A");
    CHECK_CONTAINS(cluster.dcl("B", "SHOW QUEUE SYS$BATCH"), "Executing");
    CHECK_EQUAL("", cluster.run_on("B", {"jobctl", "cluster", "expel", "a"}).output);
    CHECK_STATUS(JBC$_SYSFAIL, cluster.finish("B", entry));
}

}  // namespace
}  // namespace vms::test
