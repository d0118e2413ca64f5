#include "cluster/rig/cluster.h"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <sys/wait.h>

#include <csignal>
#include <filesystem>

#include "base/linux/io.h"
#include "base/text/text.h"

namespace vms::test {
namespace {

/// For each waiting job, the process whose lock it waits for.
std::map<std::string, pid_t> holders;

}  // namespace

Cluster::Cluster(const std::string& settings, Network network) {
    write_file("ledger", "");
    std::map<std::string, std::string> keys;
    for (const std::string& node : nodes) keys[node] = run_on(node, {"jobctl", "cluster", "key"}).output.substr(0, 40);
    for (const std::string& node : nodes) {
        std::vector<std::string> entries;
        for (const std::string& other : nodes) {
            const bool is_direct = other == node || network == Network::direct;
            const std::string address = ports_[is_direct ? other : node + other].address();
            if (!is_direct) relays_[{node, other}] = std::make_unique<Relay>(address, ports_[other].address());
            entries.push_back(
                fmt::format(R"({{ name = "{}"; address = "{}"; key = "{}"; }})", other, address, keys[other]));
        }
        relays_[{node, "database"}] = std::make_unique<Relay>(path(node, ".s.PGSQL.5432"), database.socket_path());
        write_file(
            path(node, "jobctl.cfg"),
            fmt::format(
                "node = \"{}\";\ncluster = {{\ndatabase = \"{}\";\nnode_timeout = {};\n{}\nnodes = (\n{});\n}};\n",
                node,
                network == Network::direct ? database.connection() : PostgresServer::connection_through(path(node)),
                timeout_seconds, settings, join(entries, ",\n")));
        write_file(log(node), "");
    }
}

Cluster::~Cluster() {
    mend_network();
    for (const auto& [name, holder] : std::exchange(holders, {})) end_process(holder, SIGKILL);
    for (const std::string& node : nodes) {
        if (std::uncaught_exceptions() != 0) fmt::print("--- node {}\n{}", node, contents_of(log(node)));
        if (controllers_.contains(node)) thaw(node);
    }
    // The first is most likely the queue manager, which the others tell of their jobs.
    for (auto node = nodes.rbegin(); node != nodes.rend(); ++node)
        (void)run_on(*node, {"jobctl", "stop", "--abort-jobs"});
}

void Cluster::boot() {
    for (const std::string& node : nodes) start(node);
    std::string commands = "START/QUEUE/MANAGER/ON=(A,B,C)\n";
    for (const std::string& node : nodes) {
        commands += fmt::format(
            "ENABLE AUTOSTART/ON_NODE={0}\nINITIALIZE/QUEUE/BATCH/START/JOB_LIMIT=4/ON={0}:: {0}_BATCH\n", node);
    }
    dcl("A", commands + "INITIALIZE/QUEUE/BATCH/START/GENERIC=(A_BATCH,B_BATCH,C_BATCH) ANY");
}

void Cluster::launch(const std::string& node) {
    const int starts = count_in(contents_of(log(node)), "started for");
    controllers_[node] = start_on(node, [&] {
        dup2(open(log(node).c_str(), O_WRONLY | O_APPEND | O_CLOEXEC), STDERR_FILENO);
        execlp("jobctl", "jobctl", "run", nullptr);
    });
    await_text(log(node), "started for", starts + 1);
    if (const auto turn = turns_.extract(node)) flock(turn.mapped().get(), LOCK_UN);
}

void Cluster::start(const std::string& node) {
    launch(node);
    (void)manager(node);
}

void Cluster::stop(const std::string& node, const std::string& option) {
    CHECK_EQUAL(0, run_on(node, {"jobctl", "stop", option}).exit_code);
    CHECK_EQUAL(0, wait_for(controllers_.extract(node).mapped()));
}

void Cluster::kill(const std::string& node) {
    // Its callers take this turn to start it again, which they could not do for a machine that is down.
    turns_[node] = UniqueFd(open(path(node, "run/starting").c_str(), O_RDWR | O_CREAT | O_CLOEXEC, 0600));
    CHECK(flock(turns_[node].get(), LOCK_EX) == 0);
    ::kill(controllers_.at(node), SIGKILL);
    wait_for(controllers_.extract(node).mapped());
}

void Cluster::freeze(const std::string& node) {
    ::kill(controllers_.at(node), SIGSTOP);
    waitpid(controllers_.at(node), nullptr, WUNTRACED);
}

void Cluster::thaw(const std::string& node) { ::kill(controllers_.at(node), SIGCONT); }

void Cluster::cut(const std::string& node, const std::string& other) {
    for (const auto& [ends, relay] : relays_) {
        if ((ends.first == node && (other.empty() || ends.second == other)) ||
            (ends.second == node && (other.empty() || ends.first == other))) {
            relay->cut();
        }
    }
}

void Cluster::mend_network() {
    for (const auto& [ends, relay] : relays_) relay->mend();
}

std::string Cluster::path(const std::string& node, const std::string& relative) const {
    return std::filesystem::absolute(relative.empty() ? node : node + '/' + relative);
}

Outcome Cluster::run_on(const std::string& node, const std::vector<std::string>& command) const {
    const std::string own_root = environment_value("VMS_ROOT");
    setenv("VMS_ROOT", path(node).c_str(), 1);
    Outcome outcome = run(command);
    setenv("VMS_ROOT", own_root.c_str(), 1);
    return outcome;
}

std::string Cluster::dcl(const std::string& node, const std::string& lines) const {
    const std::string file = fmt::format("commands{}.com", getpid());
    write_file(file, "$ ON WARNING THEN EXIT $STATUS\n$ " + join(split(lines, '\n'), "\n$ ") + '\n');
    Outcome outcome = run_on(node, {"dcl", file});
    CPPUNIT_ASSERT_MESSAGE(lines + '\n' + outcome.output, outcome.exit_code == 0);
    return std::move(outcome.output);
}

pid_t Cluster::start_on(const std::string& node, const std::function<void()>& work) const {
    return start_in_child([&] {
        setenv("VMS_ROOT", path(node).c_str(), 1);
        work();
    });
}

void Cluster::on(const std::string& node, const std::function<void()>& work) const {
    CHECK_EQUAL(0, wait_for(start_on(node, work)));
}

std::string Cluster::manager(const std::string& asker) const {
    return dcl(asker, R"(WRITE SYS$OUTPUT F$GETQUI("DISPLAY_MANAGER", "SCSNODE_NAME", "SYS$QUEUE_MANAGER"))")
        .substr(0, 1);
}

std::uint32_t Cluster::submit(const std::string& node, const std::string& script, const std::string& qualifiers) const {
    return std::stoi(dcl(node, fmt::format("SUBMIT/NOIDENTIFY/NOPRINTER/RETAIN=ALWAYS{} {}\nWRITE SYS$OUTPUT $ENTRY",
                                           qualifiers, script)));
}

Status Cluster::finish(const std::string& node, std::uint32_t entry) const {
    constexpr std::uint32_t without_control_bits = 0x0FFFFFFF;
    return run_on(node, {"dcl", "-c", fmt::format("SYNCHRONIZE/ENTRY={}", entry)}).status.value() &
           without_control_bits;
}

std::string waiting_job(const std::string& name) {
    write_file(name + ".go", "");
    holders[name] = start_in_child([&] {
        const UniqueFd lock(open((name + ".go").c_str(), O_WRONLY));
        CHECK(flock(lock.get(), LOCK_EX) == 0 && write_all(lock.get(), "held"));
        pause();
    });
    await_text(name + ".go", "held");
    // It ignores SIGTERM, so that only the lease's SIGKILL ends it in time.
    write_file(name + ".COM",
               fmt::format(R"(#!/bin/sh
cd {1} && exec 9>{0}.lock
flock -n 9 || echo "{0} twice at once" >>ledger
echo "{0} on ${{VMS_ROOT##*/}}" >>ledger
trap '' TERM
flock {0}.go echo "{0} done" >>ledger
)",
                           name, std::filesystem::current_path().string()),
               0755);
    return name + ".COM";
}

void release(const std::string& name) { end_process(holders.extract(name).mapped(), SIGKILL); }

}  // namespace vms::test
