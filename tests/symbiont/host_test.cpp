#include <jbcmsgdef.h>
#include <poll.h>
#include <rmsdef.h>
#include <sys/resource.h>

#include <csignal>
#include <set>

#include "base/linux/process_handle.h"
#include "base/text/text.h"
#include "symbiont/printing.h"

namespace vms::test {
namespace {

/// Long enough for a symbiont to start on a busy machine.
constexpr Ticks short_limit = ticks_per_second / 2;

std::vector<pid_t> puppet_processes() {
    std::vector<pid_t> processes;
    for (const std::string& line : split(contents_of("puppet.log"), '\n')) {
        if (line.starts_with("stream")) processes.push_back(std::stoi(line.substr(line.rfind(' '))));
    }
    return processes;
}

void start_puppet_task(Driver& driver, const std::string& habit) {
    install_test_symbiont("PUPPET");
    write_file("report.lis", "text\n");
    driver.start(habit, "PUPPET");
    driver.send(driver.task("report.lis"));
    driver.await(SMBMSG$K_START_TASK);
}

}  // namespace

TEST(aPortedSymbiontGetsItsFileByNameAndByIdentification) {
    Driver driver;
    start_puppet_task(driver, "PLAIN");
    const SymbiontReport report = driver.await(SMBMSG$K_TASK_COMPLETE);
    const std::string specification = driver.task("report.lis").file.specification;
    CHECK(specification.ends_with("]REPORT.LIS;1"));
    CHECK_CONTAINS(contents_of("puppet.log"), "file " + specification + "\nidentified " + specification + '\n');
    CHECK(report.errors.empty());
    CHECK(report.accounting.pages == 3 && report.accounting.reads == 5 && report.accounting.writes == 7);
    CHECK(report.checkpoint == "half way" && report.device_status == SMBMSG$M_SERVER);
}

TEST(aSupersededFileIsNamedWithItsPresentVersion) {
    install_test_symbiont("PUPPET");
    write_file("report.lis", "old\n");
    Driver driver;
    driver.start("PLAIN", "PUPPET");
    const jobctl::SymbiontRequest task = driver.task("report.lis");
    CHECK(create_version(task.file.path).ok());
    driver.send(task);
    CHECK_STATUS(SS$_NORMAL, outcome(driver.await(SMBMSG$K_TASK_COMPLETE)));
    CHECK_CONTAINS(contents_of("puppet.log"), "]REPORT.LIS;1\nidentified");
}

TEST(aSymbiontMayPollAndReportsUpToThreeConditions) {
    setenv("PUPPET_POLLS", "1", 1);
    Driver driver;
    start_puppet_task(driver, "FAIL");
    CHECK(driver.await(SMBMSG$K_TASK_COMPLETE).errors == std::vector<Status>{SS$_BADPARAM, SS$_NOPRIV, SS$_ABORT});
}

TEST(queuesShareAProcessUpToItsStreamCount) {
    install_test_symbiont("PUPPET");
    setenv("PUPPET_STREAMS", "32", 1);
    Driver driver;
    for (int queue = 0; queue < 34; ++queue) driver.send_start("PLAIN", "PUPPET", "Q" + std::to_string(queue));
    for (int queue = 0; queue < 34; ++queue) driver.await(SMBMSG$K_START_STREAM);
    const std::vector<pid_t> processes = puppet_processes();
    CHECK_EQUAL(2U, std::set(processes.begin(), processes.end()).size());
    CHECK_CONTAINS(contents_of("puppet.log"), "stream 31 ");
}

TEST(streamsBeyondTheDeclaredCountMoveToAnotherProcess) {
    install_test_symbiont("PUPPET");
    Driver driver;
    for (const char* queue : {"A", "B", "C"}) driver.send_start("PLAIN", "PUPPET", queue);
    std::set<std::string> started;
    while (started.size() < 3) started.insert(driver.await(SMBMSG$K_START_STREAM).queue);
    const std::vector<pid_t> processes = puppet_processes();
    CHECK_EQUAL(3U, std::set(processes.begin(), processes.end()).size());
}

TEST(stopTaskInterruptsABusyMainLineAndTaskCompleteAnswersIt) {
    Driver driver;
    start_puppet_task(driver, "BUSY");
    driver.send(SMBMSG$K_STOP_TASK, {longword(SMBMSG$K_STOP_CONDITION, JBC$_JOBABORT)});
    CHECK_EQUAL(SMBMSG$K_TASK_COMPLETE, driver.next().code);
    driver.send(SMBMSG$K_RESET_STREAM);
    CHECK_EQUAL(SMBMSG$K_STOP_STREAM, driver.next().code);
}

TEST(aSecondEndOfOneTaskIsNotPassedOn) {
    Driver driver;
    start_puppet_task(driver, "TWICE");
    driver.await(SMBMSG$K_TASK_COMPLETE);
    driver.send(SMBMSG$K_STOP_STREAM);
    CHECK_EQUAL(SMBMSG$K_STOP_STREAM, driver.next().code);
}

TEST(aCrashLosesEveryStreamOfThatProcessOnly) {
    setenv("PUPPET_STREAMS", "2", 1);
    const rlimit no_core{};
    setrlimit(RLIMIT_CORE, &no_core);
    install_test_symbiont("PUPPET");
    write_file("report.lis", "text\n");
    Driver driver;
    driver.start("CRASH", "PUPPET");
    driver.start("PLAIN", "PUPPET", "SAME");
    driver.start("PLAIN", "PUPPET", "OTHER");
    driver.send(driver.task("report.lis"));
    const SymbiontReport first = driver.await(stream_lost);
    CHECK_STATUS(JBC$_SYMDEL, outcome(first));
    CHECK_EQUAL("Q SAME", first.queue + ' ' + driver.next().queue);
    driver.send(SMBMSG$K_STOP_STREAM, {}, "OTHER");
    CHECK_EQUAL(SMBMSG$K_STOP_STREAM, driver.next().code);
}

TEST(nonsenseEndsTheSymbiont) {
    Driver driver;
    start_puppet_task(driver, "NONSENSE");
    CHECK_STATUS(JBC$_INVMSG, outcome(driver.next()));
    driver.run_until([] { return kill(puppet_processes().front(), 0) != 0; });
}

TEST(aSymbiontThatOwesAnAnswerTooLongIsEnded) {
    install_test_symbiont("PUPPET");
    write_file(symbiont_path("ASLEEP"), "#!/bin/sh\nexec sleep 100\n", 0755);
    write_file("report.lis", "text\n");
    Driver driver({}, short_limit);
    for (const char* habit : {"DEAF", "STALL", "BUSY", "LINGER"}) driver.start(habit, "PUPPET", habit);
    for (const char* habit : {"DEAF", "STALL", "BUSY"}) {
        jobctl::SymbiontRequest task = driver.task("report.lis");
        task.queue = habit;
        driver.send(task);
    }
    driver.await_status(SMBMSG$M_STALLED);
    driver.send(SMBMSG$K_PAUSE_TASK, {}, "BUSY");
    driver.send(SMBMSG$K_STOP_TASK, {}, "STALL");
    driver.send(SMBMSG$K_STOP_TASK, {}, "DEAF");
    driver.send(SMBMSG$K_STOP_STREAM, {}, "LINGER");
    driver.send_start("MUTE", "PUPPET", "MUTE");
    driver.send_start("", "ASLEEP", "ASLEEP");
    std::set<std::string> lost;
    while (lost.size() < 3) lost.insert(driver.await(stream_lost).queue);
    CHECK_EQUAL(std::set<std::string>({"ASLEEP", "DEAF", "MUTE"}), lost);
    const std::vector<pid_t> processes = puppet_processes();
    driver.run_until([&] { return kill(processes[3], 0) != 0; });
    CHECK(kill(processes[1], 0) == 0 && kill(processes[2], 0) == 0);
}

TEST(onlyAnImageInSysSystemIsStarted) {
    write_file("outside.exe", "#!/bin/sh\ntouch \"$HOME/ran\"\n", 0755);
    write_file(symbiont_path("DATA"), "not a program\n");
    write_file(symbiont_path("QUITTER"), "#!/bin/sh\n", 0755);
    Driver driver;
    const std::map<std::string, Status> outcomes{{"MISSING", RMS$_FNF},
                                                 {"DATA", JBC$_SYMCREPRC},
                                                 {"QUITTER", JBC$_SYMDEL},
                                                 {"../../home/outside", RMS$_FNM},
                                                 {"[-.-.HOME]OUTSIDE", RMS$_FNM},
                                                 {"SYS$LOGIN:OUTSIDE", RMS$_FNM},
                                                 {"*", RMS$_FNM}};
    for (const auto& [name, status] : outcomes) {
        driver.send_start("LPA0:", name);
        const SymbiontReport report = driver.next();
        CHECK_EQUAL(stream_lost, report.code);
        CHECK_STATUS(status, outcome(report));
    }
    CHECK(!exists("ran"));
}

TEST(aSymbiontStartsWithACleanSlate) {
    write_file(symbiont_path("LOOK"),
               "#!/bin/sh\nexec >\"$HOME/seen\"\necho \"nice $(nice) $VMS_ROOT\"\n[ -e /proc/$$/fd/7 ] || echo closed\n"
               "[ \"$(cut -d' ' -f6 /proc/$$/stat)\" = $$ ] && echo leader\nexec grep ^Sig /proc/self/status\n",
               0755);
    dup2(STDIN_FILENO, 7);
    signal(SIGPIPE, SIG_IGN);
    Driver driver;
    driver.send({.queue = "Q", .code = SMBMSG$K_START_STREAM, .processor = "look", .base_priority = 0});
    driver.await(stream_lost);
    const std::string seen = contents_of("seen");
    const int nice_value = geteuid() == 0 ? 4 : std::max(4, getpriority(PRIO_PROCESS, 0));
    CHECK_CONTAINS(seen,
                   "nice " + std::to_string(nice_value) + ' ' + Instance::current().root() + "\nclosed\nleader\n");
    CHECK_CONTAINS(seen, "SigBlk:\t0000000000000000\n");
    CHECK_EQUAL(0U, std::stoull(seen.substr(seen.find("SigIgn:") + 8), nullptr, 16) & 0x7FFFFFFFU);
}

TEST(aSymbiontEndsWithItsController) {
    install_test_symbiont("PUPPET");
    const pid_t controller = fork();
    if (controller == 0) {
        Driver driver;
        driver.start("PLAIN", "PUPPET");
        raise(SIGKILL);
    }
    CHECK_EQUAL(128 + SIGKILL, wait_for(controller));
    const UniqueFd symbiont = handle_of(puppet_processes().front());
    pollfd ended{symbiont.get(), POLLIN, 0};
    CHECK(!symbiont.is_open() || poll(&ended, 1, 20'000) == 1);
}

TEST(aProcessThatTheControllerDidNotStartIsRefused) {
    CHECK_CONTAINS(run({"prtsmb"}).output, "the job controller runs this program");
    Driver driver;
    const pid_t stranger = start({"sh", "-c", "prtsmb 2>refusal; mv refusal refused"});
    driver.run_until([] { return exists("refused"); });
    wait_for(stranger);
    CHECK_CONTAINS(contents_of("refused"), "the job controller runs this program");
}

}  // namespace vms::test
