// Whole jobs, beside Linux's own queues. Each peer is private to its benchmark.

#include <cups/cups.h>
#include <fcntl.h>
#include <net/if.h>
#include <netinet/in.h>
#include <sched.h>
#include <sys/ioctl.h>

#include <csignal>
#include <filesystem>
#include <thread>

#include "base/linux/io.h"
#include "base/linux/spawn.h"
#include "bench/measuring.h"
#include "bench/submission.h"
#include "symbiont/driver/cups_server.h"

namespace vms::test {
namespace {

using namespace std::chrono_literals;
using Command = std::vector<std::string>;

constexpr int round_count = 5;

/// Starts it as cheaply as a shell does, with its output discarded.
int run_quietly(const Command& command) {
    const UniqueFd null(open("/dev/null", O_WRONLY | O_CLOEXEC));
    return wait_for(spawn({.command = command, .output = null.get(), .error = null.get(), .is_on_path = true}).value());
}

template <typename Work>
double rate(int count, const Work& work) {
    return count / seconds_for(work);
}

/// Failed jobs are retained, so an empty queue means that all went well.
void wait_until_empty(const std::string& queue) {
    while (true) {
        getqui(QUI$_CANCEL_OPERATION, {}, {});
        getqui(QUI$_DISPLAY_QUEUE, {{QUI$_SEARCH_NAME, queue + '*'}}, {});
        std::uint32_t last = 0;
        for (Info job; (job = getqui(QUI$_DISPLAY_JOB, {}, {QUI$_ENTRY_NUMBER})).status.ok();) {
            last = job.number(QUI$_ENTRY_NUMBER);
        }
        if (last == 0) return;
        const Status status = finish(last);
        CHECK(status.ok() || status == JBC$_NOSUCHENT);
    }
}

double library_rate(int count, const std::string& queue, const Items& items, int in_flight = 64) {
    Submission job(items + Items{{SJC$_QUEUE, queue}});
    return rate(count, [&] {
        job.submit_many(count, in_flight);
        wait_until_empty(queue);
    });
}

class TaskSpooler {
public:
    TaskSpooler() {
        setenv("TS_SOCKET", (environment_value("HOME") + "/tsp.sock").c_str(), 1);
        CHECK_EQUAL(0, run_quietly({"tsp", "-S", "2"}));
    }
    TaskSpooler(const TaskSpooler&) = delete;
    ~TaskSpooler() { run_quietly({"tsp", "-K"}); }

    static double rate_of(int count, const std::string& program) {
        const double result = rate(count, [&] {
            for (int done = 0; done < count; ++done) CHECK_EQUAL(0, run_quietly({"tsp", "-n", program}));
            CHECK_EQUAL(0, run_quietly({"tsp", "-w"}));
        });
        run_quietly({"tsp", "-C"});
        return result;
    }
};

double xargs_rate(int count, const std::string& program) {
    std::string lines;
    for (int line = 0; line < count; ++line) lines += "x\n";
    write_file("arguments", lines);
    return rate(count, [&] { CHECK_EQUAL(0, run_quietly({"xargs", "-a", "arguments", "-n1", "-P2", program})); });
}

void prepare_trivial_jobs() {
    write_file("job.sh", "#!/bin/sh\nexit 0\n", 0755);
    write_file("job.com", "$ EXIT\n");
    must(SJC$_ALTER_QUEUE, {{SJC$_QUEUE, "SYS$BATCH"}, {SJC$_JOB_LIMIT, 2}, {SJC$_RETAIN_ERROR_JOBS}});
}

TEST(trivialJobs) {
    constexpr int count = 400;
    const TaskSpooler spooler;
    prepare_trivial_jobs();
    Rounds scripts;
    Rounds forked;
    Rounds procedures;
    Rounds xargs;
    Rounds spooled;
    for (int round = 0; round < round_count; ++round) {
        const In no_log = SJC$_NO_LOG_SPECIFICATION;
        scripts.add(library_rate(count, "SYS$BATCH", {{SJC$_FILE_SPECIFICATION, "job.sh"}, no_log}));
        xargs.add(xargs_rate(count, "./job.sh"));
        spooled.add(TaskSpooler::rate_of(count, "./job.sh"));
        forked.add(
            library_rate(count, "SYS$BATCH",
                         {{SJC$_FILE_SPECIFICATION, "job.sh"}, {SJC$_LOG_SPECIFICATION, "NL:"}, {SJC$_NO_LOG_SPOOL}}));
        procedures.add(library_rate(count, "SYS$BATCH", {{SJC$_FILE_SPECIFICATION, "job.com"}, no_log}));
    }
    fmt::print(
        "An empty shell script, two at a time, jobs a second: ours {:.0f}, xargs -P2 {:.0f}, task-spooler {:.0f}\n",
        scripts.median(), xargs.median(), spooled.median());
    report_at_least("ours through the library, 64 in flight / one tsp process a job",
                    scripts.median() / spooled.median(), 1.8);
    report_at_least("ours through the library, 64 in flight / xargs", scripts.median() / xargs.median(), 0.8);
    fmt::print("  with a named log, which takes a full fork: {:.0f} a second\n", forked.median());
    fmt::print("  an empty DCL procedure instead: {:.0f} a second\n", procedures.median());
}

/// Slurm speaks only TCP, so it gets a network of its own that has nothing but a loopback interface.
bool enter_private_network() {
    if (unshare(CLONE_NEWNET) != 0) return false;
    const UniqueFd network(socket(AF_INET, SOCK_DGRAM | SOCK_CLOEXEC, 0));
    ifreq loopback{};
    std::strcpy(loopback.ifr_name, "lo");
    loopback.ifr_flags = IFF_UP;
    // Its name lookups fail unless there is some address besides 127.0.0.1.
    ifreq second{};
    std::strcpy(second.ifr_name, "lo:1");
    const sockaddr_in address{.sin_family = AF_INET, .sin_addr = {htonl(INADDR_LOOPBACK + 1)}};
    std::memcpy(&second.ifr_addr, &address, sizeof address);
    return ioctl(network.get(), SIOCSIFFLAGS, &loopback) == 0 && ioctl(network.get(), SIOCSIFADDR, &second) == 0;
}

/// Submissions only: there is no node daemon, so nothing runs.
double sbatch_rate(int count) {
    const std::string home = environment_value("HOME");
    write_file("slurm.conf",
               fmt::format("ClusterName=bench\nSlurmctldHost=localhost\nAuthType=auth/none\nCredType=cred/none\n"
                           "SlurmUser=root\nStateSaveLocation={0}/slurm\nSlurmctldPidFile={0}/slurm.pid\n"
                           "SlurmctldLogFile={0}/slurm.log\nSlurmctldDebug=error\nProctrackType=proctrack/pgid\n"
                           "MailProg=/bin/true\nNodeName=localhost CPUs=2\nPartitionName=all Nodes=ALL Default=YES\n",
                           home));
    setenv("SLURM_CONF", (home + "/slurm.conf").c_str(), 1);
    const pid_t daemon = start({"sh", "-c", "exec /usr/sbin/slurmctld -D -c -i >/dev/null 2>&1"});
    const Command submit{"sbatch", "-o", "/dev/null", "job.sh"};
    CHECK_EQUAL(0, run_quietly(submit));
    const double result = rate(count, [&] {
        for (int done = 0; done < count; ++done) CHECK_EQUAL(0, run_quietly(submit));
    });
    end_process(daemon, SIGKILL);
    wait_for(daemon);
    return result;
}

TEST(commandPerJob) {
    constexpr int count = 200;
    const bool has_slurm = enter_private_network();
    const TaskSpooler spooler;
    prepare_trivial_jobs();
    Rounds ours;
    Rounds spooled;
    for (int round = 0; round < round_count; ++round) {
        ours.add(rate(count, [] {
            for (int done = 0; done < count; ++done) CHECK_EQUAL(0, run_quietly({"dcl", "-c", "SUBMIT/NOLOG JOB.SH"}));
            wait_until_empty("SYS$BATCH");
        }));
        spooled.add(TaskSpooler::rate_of(count, "./job.sh"));
    }
    fmt::print("One command a job, jobs a second: dcl -c SUBMIT {:.0f}, task-spooler {:.0f}; ratio {:.2f}\n",
               ours.median(), spooled.median(), ours.median() / spooled.median());
    if (!has_slurm) return fmt::print("  sbatch was left out: only root can give it a private network\n");
    const double theirs = sbatch_rate(count);
    fmt::print("  sbatch, submitting only: {:.0f}; ratio {:.2f}\n", theirs, ours.median() / theirs);
}

/// Through libcups, as ours go through libvms, or with one `lp` each.
double cups_rate(int count, bool by_command) {
    return rate(count, [&] {
        for (int done = 0; done < count; ++done) {
            CHECK(by_command ? run_quietly({"lp", "-d", "office", "note.txt"}) == 0
                             : cupsPrintFile("office", "note.txt", "note", 0, nullptr) != 0);
        }
        for (int active = 1; active != 0; std::this_thread::sleep_for(1ms)) {
            cups_job_t* jobs = nullptr;
            active = cupsGetJobs(&jobs, "office", 0, CUPS_WHICHJOBS_ACTIVE);
            cupsFreeJobs(active, jobs);
            CHECK(active >= 0);
        }
    });
}

TEST(smallPrintJobs) {
    write_file("note.txt", "One line.\n");
    CupsServer cups("PreserveJobHistory No\nMaxJobs 0");
    cups.switch_on();
    setenv("CUPS_SERVER", cups.socket.c_str(), 1);
    while (!exists(cups.socket)) std::this_thread::sleep_for(1ms);
    must(SJC$_CREATE_QUEUE,
         {{SJC$_QUEUE, "NULL"}, {SJC$_DEVICE_NAME, "NLA0:"}, {SJC$_CREATE_START}, {SJC$_RETAIN_ERROR_JOBS}});
    must(SJC$_ALTER_QUEUE, {{SJC$_QUEUE, "SYS$PRINT"}, {SJC$_RETAIN_ERROR_JOBS}});
    Rounds discarded;
    Rounds blocking;
    Rounds kept;
    Rounds library;
    Rounds command;
    for (int round = 0; round < round_count; ++round) {
        discarded.add(library_rate(1000, "NULL", {{SJC$_FILE_SPECIFICATION, "note.txt"}}));
        blocking.add(library_rate(500, "NULL", {{SJC$_FILE_SPECIFICATION, "note.txt"}}, 1));
        library.add(cups_rate(100, false));
        kept.add(library_rate(200, "SYS$PRINT", {{SJC$_FILE_SPECIFICATION, "note.txt"}}));
        command.add(cups_rate(100, true));
    }
    fmt::print(
        "One-line print jobs to the null device, a second: ours {:.0f} ({:.0f} with 64 in flight), a raw CUPS queue "
        "{:.0f} ({:.0f} with lp)\n",
        blocking.median(), discarded.median(), library.median(), command.median());
    report_at_least("ours / CUPS through libcups, one blocking call at a time on both sides",
                    blocking.median() / library.median(), 8);
    fmt::print("  ours with 64 in flight / CUPS through libcups, one at a time: {:.3g}\n",
               discarded.median() / library.median());
    fmt::print("  ours with a durable file for each job: {:.0f} a second\n", kept.median());
}

}  // namespace
}  // namespace vms::test
