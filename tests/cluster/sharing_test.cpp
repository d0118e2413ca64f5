// A cluster in good health.

#include <fmt/core.h>

#include <csignal>
#include <filesystem>
#include <regex>

#include "base/text/text.h"
#include "cluster/rig/cluster.h"
#include "docs/manual.h"

namespace vms::test {
namespace {

TEST(anyNodeSeesAndManagesEveryQueueAndGenericQueuesFeedThemAll) {
    Cluster cluster;
    cluster.boot();
    CHECK_CONTAINS(cluster.dcl("C", "SHOW QUEUE B_BATCH"), "Batch queue B_BATCH, idle, on B::");
    std::vector<std::uint32_t> entries;
    for (const char* name : {"ONE", "TWO", "THREE"}) {
        entries.push_back(cluster.submit("B", waiting_job(name), "/QUEUE=ANY"));
        await_text("ledger", name);
    }
    CHECK_EQUAL("ONE on A\nTWO on B\nTHREE on C\n", contents_of("ledger"));
    cluster.on("C", [&] { CHECK(kill(job_info(entries[2], {QUI$_JOB_PID}).number(QUI$_JOB_PID), 0) == 0); });
    cluster.dcl("B", fmt::format("STOP/QUEUE/ENTRY={} C_BATCH", entries[2]));
    CHECK_STATUS(JBC$_JOBABORT, cluster.finish("A", entries[2]));
    release("TWO");
    CHECK_STATUS(SS$_NORMAL, cluster.finish("B", entries[1]));
    CHECK_CONTAINS(cluster.run_on("B", {"jobctl", "accounting"}).output, "TWO");
    CHECK(cluster.run_on("A", {"jobctl", "accounting"}).output.find("TWO") == std::string::npos);

    write_file("REPORT.LIS", "plant report\n");
    cluster.dcl("C", "INITIALIZE/QUEUE/START C_PRINT");
    cluster.dcl("B", "PRINT/DELETE/QUEUE=C_PRINT/RETAIN=ALWAYS REPORT.LIS\nSYNCHRONIZE/ENTRY='$ENTRY'");
    CHECK_CONTAINS(contents_of(cluster.path("C", "printed/REPORT-4.txt")), "plant report");
    CHECK(!exists("REPORT.LIS"));

    // A walk's cached page must not outlive a change that was made on another node.
    cluster.on("B", [&] {
        CHECK((queue_status("C_BATCH") & QUI$M_QUEUE_IDLE) != 0);
        cluster.dcl("C", "STOP/QUEUE/NEXT C_BATCH");
        CHECK((queue_status("C_BATCH") & QUI$M_QUEUE_STOPPED) != 0);
    });
    CHECK_EQUAL(
        "TRUE 3 TRUE FALSE\n",
        cluster.dcl(
            "B",
            R"(WRITE SYS$OUTPUT F$GETSYI("CLUSTER_MEMBER"), " ", F$GETSYI("CLUSTER_NODES"), " ", F$GETSYI("CLUSTER_MEMBER", "C"), " ", F$GETSYI("CLUSTER_MEMBER", "D"))"));
    CHECK_CONTAINS(cluster.run_on("C", {"jobctl", "cluster", "nodes"}).output, "up, queue manager\nB ");
}

TEST(clusterwideNamesReachEveryNodeAndOutliveThemAll) {
    Cluster cluster;
    cluster.boot();
    cluster.stop("C");
    cluster.dcl("B",
                "DEFINE/TABLE=LNM$SYSCLUSTER NIGHTLY A_BATCH\nDEFINE/SYSTEM ONLY_B YES\nDEFINE/CLUSTER_SYSTEM BRIEF "
                "X\nDEASSIGN/CLUSTER_SYSTEM BRIEF\n"
                "N = 0\nAGAIN: DEFINE/NOLOG/TABLE=LNM$CLUSTER COUNT 'N'\nN = N + 1\nIF N .LT. 250 THEN GOTO AGAIN");
    const std::string show =
        R"(WRITE SYS$OUTPUT F$TRNLNM("NIGHTLY"), "/", F$TRNLNM("ONLY_B"), "/", F$TRNLNM("BRIEF"), "/", F$TRNLNM("COUNT", "LNM$CLUSTER"), "/", F$TRNLNM("NIGHTLY",,,,, "CLUSTERWIDE"))";
    CHECK_EQUAL("A_BATCH/YES//249/TRUE\n", cluster.dcl("B", show));
    write_file("SHOW.COM", "$ " + show + '\n');
    CHECK(cluster.finish("B", cluster.submit("B", "SHOW.COM", "/QUEUE=NIGHTLY")).ok());
    CHECK_CONTAINS(contents_of("SHOW.LOG"), "A_BATCH///249/TRUE\n");
    CHECK(std::stoi(cluster.database.sql("SELECT count(*) FROM vmscompat.records")) < 200);
    cluster.stop("B");
    cluster.stop("A");
    cluster.start("C");
    CHECK_EQUAL("A_BATCH///249/TRUE\n", cluster.dcl("C", show));
}

/// With the rig's nodes for the page's.
std::string example_from_manual(const std::string& part) {
    const std::string example = example_with("docs/clusters.md", part);
    return std::regex_replace(std::regex_replace(example, std::regex("PLANT1"), "A"), std::regex("PLANT2"), "B");
}

TEST(theManualsProceduresSetUpQueuesThatComeBackWithTheirNode) {
    write_file("START_QUEUES.COM", example_from_manual("ENABLE AUTOSTART"));
    write_file("SET_UP.COM", example_from_manual("/GENERIC"));
    write_file("PAY.COM", "$ EXIT 3\n");
    Cluster cluster("startup = \"SYS$LOGIN:START_QUEUES.COM\";");
    cluster.start("A");
    cluster.start("B");
    cluster.dcl("A", "INITIALIZE/QUEUE/BATCH/START/ON=A:: A_BATCH\n@SET_UP");
    for (const char* queue : {"ANY", "PAY$QUEUE"}) {
        CHECK_STATUS(3, cluster.finish("B", cluster.submit("B", "PAY.COM", std::string("/QUEUE=") + queue)));
    }
    cluster.stop("A");
    await_text(cluster.log("B"), "node A has left");
    const std::uint32_t waiting = cluster.submit("B", "PAY.COM", "/QUEUE=A_BATCH");
    cluster.start("A");
    CHECK_STATUS(3, cluster.finish("B", waiting));
}

TEST(aNodeWhoseKeyIsNotListedGetsNothing) {
    Cluster cluster;
    cluster.start("A");
    const auto key_of_c = [&] { return cluster.run_on("C", {"jobctl", "cluster", "key"}).output.substr(0, 40); };
    const std::string listed = key_of_c();
    std::filesystem::remove(cluster.path("C", "node.key"));
    const std::string unlisted = key_of_c();
    CHECK_CONTAINS(cluster.run_on("C", {"jobctl", "run"}).output,
                   "lists another key for C; this node's is " + unlisted);
    std::string configuration = contents_of(cluster.path("C", "jobctl.cfg"));
    write_file(cluster.path("C", "jobctl.cfg"),
               configuration.replace(configuration.find(listed), listed.size(), unlisted));
    cluster.launch("C");
    await_text(cluster.log("A"), "the key " + unlisted + " is not listed");
    await_text(cluster.log("C"), "cannot join the cluster");
    CHECK_EQUAL("A\n", cluster.database.sql("SELECT name FROM vmscompat.nodes"));
    CHECK_CONTAINS(cluster.run_on("A", {"dcl", "-c", "INITIALIZE/QUEUE/BATCH/START/ON=C:: Q"}).output, "NOSUCHNODE");
}

TEST(namedManagersHaveTheirOwnQueuesAndTheFirstListPlacesThem) {
    Cluster cluster;
    cluster.boot();
    cluster.dcl("B",
                "START/QUEUE/MANAGER/ADD/NAME_OF_MANAGER=PLANT/ON=(C)\nINITIALIZE/QUEUE/BATCH/START/"
                "NAME_OF_MANAGER=PLANT LINE1");
    const std::uint32_t entry = cluster.submit("A", waiting_job("SHIFT"), "/QUEUE=LINE1");
    cluster.dcl("A", "START/QUEUE/MANAGER/ON=(B,*)");
    await_text(cluster.log("B"), "the queue manager runs on this node");
    cluster.stop("C");
    await_text(cluster.log("A"), "node C has left");
    CHECK_CONTAINS(cluster.dcl("A", "SHOW QUEUE/MANAGERS"), "PLANT, start pending");
    CHECK_STATUS(JBC$_JOBQUEDIS, cluster.finish("A", entry));
    cluster.start("C");
    release("SHIFT");
    CHECK_STATUS(SS$_NORMAL, cluster.finish("C", entry));
    CHECK_EQUAL("SHIFT on B\nSHIFT done\n", contents_of("ledger"));
}

TEST(oneCommandMovesAWholeDatabaseIntoPostgresAndABackupComesBackOut) {
    Cluster cluster;
    setenv("TZ", "UTC", 1);
    const std::string show = '@' + source_path("tests/jobctl/formats/show.com");
    const std::string as_node = contents_of(cluster.path("A", "jobctl.cfg"));
    std::filesystem::copy_file(source_path("tests/jobctl/formats/1.db"), cluster.path("A", "queues.db"));
    write_file(cluster.path("A", "jobctl.cfg"), "node = \"A\";");
    cluster.dcl("A", "DEFINE/CLUSTER_SYSTEM SITE PLANT\nINITIALIZE/QUEUE/BATCH/START SLOW");
    const std::uint32_t entry = cluster.submit("A", waiting_job("SLOW"), "/QUEUE=SLOW");
    await_text("ledger", "SLOW on A");
    write_file(cluster.path("A", "jobctl.cfg"), as_node);
    const auto migrate = [&] { return cluster.run_on("A", {"jobctl", "cluster", "migrate"}).output; };
    CHECK_CONTAINS(migrate(), "stop the job controller");
    CHECK_EQUAL(0, cluster.run_on("A", {"jobctl", "stop"}).exit_code);
    CHECK_CONTAINS(migrate(), "batch jobs are still running");
    CHECK_CONTAINS(cluster.run_on("A", {"jobctl", "run"}).output, "jobctl cluster migrate");

    write_file(cluster.path("A", "jobctl.cfg"), "node = \"A\";");
    release("SLOW");
    CHECK_STATUS(SS$_NORMAL, cluster.finish("A", entry));
    const std::string before = cluster.dcl("A", show);
    CHECK_EQUAL(0, cluster.run_on("A", {"jobctl", "stop"}).exit_code);
    write_file(cluster.path("A", "jobctl.cfg"), as_node);
    CHECK_CONTAINS(migrate(), "Moved ");
    std::filesystem::copy_file(source_path("tests/jobctl/formats/1.db"), cluster.path("B", "queues.db"));
    CHECK_CONTAINS(cluster.run_on("B", {"jobctl", "cluster", "migrate"}).output, "has queues already");
    std::filesystem::remove(cluster.path("B", "queues.db"));
    cluster.start("A");
    cluster.start("B");
    CHECK_EQUAL(before + "PLANT\n", cluster.dcl("B", show + "\nWRITE SYS$OUTPUT F$TRNLNM(\"SITE\")"));
    CHECK_EQUAL(entry + 1, cluster.submit("B", "SLOW.COM", "/QUEUE=SLOW/HOLD"));

    CHECK_EQUAL("", cluster.run_on("A", {"jobctl", "backup", "copy.db"}).output);
    write_file(root_path("jobctl.cfg"), "node = \"A\";");
    output_of({"jobctl", "restore", "copy.db"});
    CHECK_EQUAL(cluster.dcl("B", "SHOW QUEUE/FULL SLOW"), output_of({"dcl", "-c", "SHOW QUEUE/FULL SLOW"}));
}

/// The dump was made from tests/jobctl/formats/1.db, while B had yet to obey an order to stop B_PRINT.
TEST(aDatabaseOfTheFirstFormatOpensWhole) {
    Cluster cluster;
    setenv("TZ", "UTC", 1);
    (void)cluster.database.sql(contents_of(source_path("tests/cluster/format1.sql")));
    cluster.start("C");
    const std::string shown =
        cluster.dcl("C", '@' + source_path("tests/jobctl/formats/show.com") + "\nSHOW LOGICAL SITE");
    for (std::string line : split(contents_of(source_path("tests/jobctl/formats/1.txt")), '\n')) {
        if (const std::size_t node = line.find("PLANT1::"); node != std::string::npos) line.replace(node, 6, "A");
        CHECK_CONTAINS(shown, line + '\n');
    }
    CHECK_CONTAINS(shown, "B_PRINT, stopping, autostart inactive, on B::NLA0:");
    CHECK_CONTAINS(shown, R"("SITE" = "PLANT" (LNM$SYSCLUSTER_TABLE))");
}

}  // namespace
}  // namespace vms::test
