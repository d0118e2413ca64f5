// Faults at random moments, while a client on each node submits jobs. Afterwards every job is accounted for.

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/stat.h>

#include <random>
#include <set>
#include <thread>

#include "base/linux/io.h"
#include "base/text/text.h"
#include "cluster/rig/cluster.h"

namespace vms::test {
namespace {

constexpr const char* job_script = R"(#!/bin/sh
cd {} && exec 9>locks/$1
flock -n 9 || echo "twice $1" >>ledger
echo "start $1" >>ledger
sleep $2
echo "end $1" >>ledger
)";

int setting(const char* name, int otherwise) {
    const std::string value = environment_value(name);
    return value.empty() ? otherwise : std::stoi(value);
}

/// Every other job is restartable, and some outlast a lease. It notes each job with its entry, or 0 if it got none.
void submit_until_told(const std::string& node) {
    const UniqueFd notes(open("submitted", O_WRONLY | O_APPEND));
    for (int count = 0; !exists("enough"); ++count) {
        const std::string name = fmt::format("{}{}{}", count % 2 == 0 ? 'R' : 'N', node, count);
        const Reply reply = sndjbc(SJC$_ENTER_FILE, {{SJC$_QUEUE, "ROAMING"},
                                                     {SJC$_FILE_SPECIFICATION, "JOB.COM"},
                                                     {SJC$_JOB_NAME, name},
                                                     {SJC$_PARAMETER_1, name},
                                                     {SJC$_PARAMETER_2, count % 45 == 4 ? "7" : "0.05"},
                                                     {count % 2 == 0 ? SJC$_RESTART : SJC$_NO_RESTART},
                                                     {SJC$_NO_LOG_SPECIFICATION},
                                                     {SJC$_JOB_RETAIN}});
        CHECK(reply.status.ok() || reply.status == SS$_DEVOFFLINE);
        CHECK(write_all(notes.get(), fmt::format("{} {}\n", name, reply.entry)));
        if (count % 3 == 2 && reply.entry != 0) (void)finish(reply.entry);
    }
}

/// The pauses are the faults' lengths.
void strike(Cluster& cluster, std::mt19937& random) {
    const auto pause = [&](int most_ms) { std::this_thread::sleep_for(std::chrono::milliseconds(random() % most_ms)); };
    const std::string& node = cluster.nodes[random() % 3];
    pause(1000);
    switch (random() % 6) {
        case 0: cluster.freeze(node); break;
        case 1: cluster.cut(node); break;
        case 2: cluster.cut(node, random() % 2 == 0 ? "database" : cluster.nodes[random() % 3]); break;
        case 3:
            cluster.database.crash();
            pause(2000);
            return cluster.database.start();
        default:
            cluster.kill(node);
            pause(random() % 4 == 0 ? 9000 : 300);
            return cluster.launch(node);
    }
    pause(9000);
    cluster.thaw(node);
    cluster.mend_network();
}

void account_for_every_job() {
    std::map<std::string, Status> outcomes;
    std::set<std::uint32_t> entries;
    for (const std::string& line : split(contents_of("submitted"), '\n')) {
        const std::vector<std::string> words = split(line, ' ');
        if (words.empty()) continue;
        const std::uint32_t entry = std::stoi(words[1]);
        if (entry != 0)
            CHECK(entries.insert(entry).second && job_info(entry, {QUI$_JOB_NAME}).text(QUI$_JOB_NAME) == words[0]);
        outcomes[words[0]] = entry != 0 ? finish(entry) : SS$_DEVOFFLINE;
    }
    std::map<std::string, int> counts;
    for (const std::string& line : split(contents_of("ledger"), '\n')) ++counts[line];
    int interrupted = 0;
    for (const auto& [name, status] : outcomes) {
        const int starts = counts["start " + name];
        const bool as_promised = status == SS$_DEVOFFLINE ? starts == 0
                                 : status.ok() ? counts["end " + name] >= 1 && (starts == 1 || name[0] == 'R')
                                               : status == JBC$_SYSFAIL && name[0] == 'N' && starts <= 1;
        CPPUNIT_ASSERT_MESSAGE(fmt::format("{}: status {}, {} starts", name, status.value(), starts),
                               as_promised && counts["twice " + name] == 0);
        interrupted += starts > 1 || status == JBC$_SYSFAIL ? 1 : 0;
    }
    // Numbers are given out in turn, so a request that took effect twice leaves a gap.
    CHECK(!entries.empty() && *entries.rbegin() == entries.size());
    fmt::print("{} jobs, of which {} were cut short by the loss of a node, all as promised\n", outcomes.size(),
               interrupted);
    std::fflush(stdout);
}

TEST(everyJobIsAccountedForAfterRandomFaults) {
    const int seed = setting("VMS_SOAK_SEED", 1);
    const int faults = setting("VMS_SOAK_FAULTS", 4);
    fmt::print("{} faults, seed {}\n", faults, seed);
    write_file("STARTUP.COM", "$ ENABLE AUTOSTART\n");
    Cluster cluster("startup = \"SYS$LOGIN:STARTUP.COM\";");
    cluster.boot();
    cluster.dcl("A",
                "INITIALIZE/QUEUE/BATCH/START/JOB_LIMIT=3/AUTOSTART_ON=(A::,B::,C::) ONE\n"
                "INITIALIZE/QUEUE/BATCH/START/JOB_LIMIT=3/AUTOSTART_ON=(B::,C::,A::) TWO\n"
                "INITIALIZE/QUEUE/BATCH/START/JOB_LIMIT=3/AUTOSTART_ON=(C::,A::,B::) THREE\n"
                "INITIALIZE/QUEUE/BATCH/START/GENERIC=(ONE,TWO,THREE) ROAMING");
    CHECK(mkdir("locks", 0755) == 0);
    write_file("JOB.COM", fmt::format(job_script, environment_value("HOME")), 0755);
    write_file("submitted", "");
    std::vector<pid_t> clients;
    for (const std::string& node : cluster.nodes)
        clients.push_back(cluster.start_on(node, [&] { submit_until_told(node); }));
    std::mt19937 random(seed);
    for (int count = 0; count < faults; ++count) strike(cluster, random);
    write_file("enough", "");
    for (const pid_t client : clients) CHECK_EQUAL(0, wait_for(client));
    cluster.on("B", account_for_every_job);
}

}  // namespace
}  // namespace vms::test
