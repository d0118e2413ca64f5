// What a job starts with, and what is left when it or its surroundings die.

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/resource.h>
#include <sys/stat.h>

#include <csignal>
#include <filesystem>

#include "base/linux/scope_exit.h"
#include "base/text/text.h"
#include "exec/run_files/cgroups.h"
#include "jobctl/client/client.h"
#include "jobctl/own_disk.h"

namespace vms::test {
namespace {

/// With a control group for each job if one can be had here, and then without.
void both_ways(const std::function<void()>& check) {
    for (const char* setting : {"", "job_cgroups = false;"}) {
        write_file(root_path("jobctl.cfg"), setting);
        check();
        output_of({"jobctl", "stop", "--abort-jobs"});
    }
}

pid_t pid_in(const std::string& path) {
    await_text(path, "\n");
    return std::stoi(contents_of(path));
}

TEST(aJobHasNothingOfTheCallerThatStartedTheController) {
    write_file(root_path("jobctl.cfg"), R"(environment = { LANG = "C.UTF-8"; };)");
    output_of({"sh", "-c",
               "umask 0; ulimit -S -f 1000; ulimit -S -s 4000; TZ=ODD-3 PATH=/passing:$PATH dcl -c 'SHOW QUEUE'"});
    CHECK(finish(submit("A", "#!/bin/sh\n{ umask; ulimit -f; ulimit -s; echo ${TZ-none} $LANG $PATH; } >seen\n")).ok());
    CHECK(contents_of("seen").starts_with("0022\nunlimited\n8192\nnone C.UTF-8 /usr/local/sbin:"));
}

TEST(aControllerThatIsStartedOnPurposeKeepsItsEnvironment) {
    output_of({"sh", "-c", "TZ=ODD-3 jobctl start"});
    CHECK(finish(submit("A", "#!/bin/sh\necho $TZ >seen\n")).ok());
    CHECK_EQUAL("ODD-3\n", contents_of("seen"));
}

TEST(aControllerOutlivesTheControlGroupOfItsFirstCaller) {
    const jobctl::JobCgroup tree;
    if (!tree.is_open()) skip("it needs control groups of version 2");
    take_own_mounts();
    const ScopeExit remove_groups([&] {
        run({"jobctl", "stop"});
        await_that([&] {
            return run({"find", tree.path(), "-mindepth", "1", "-type", "d", "-delete"}).exit_code == 0;
        });
    });
    // In a namespace of its own, the test's group is the top of the tree.
    CHECK(passes_in_child([&] {
        write_file(tree.path() + "/cgroup.procs", "0");
        CHECK(unshare(CLONE_NEWCGROUP | CLONE_NEWNS) == 0 && mount("none", "/sys/fs/cgroup", "tmpfs", 0, nullptr) == 0);
        CHECK(mkdir("/sys/fs/cgroup/unified", 0755) == 0 &&
              mount("none", "/sys/fs/cgroup/unified", "cgroup2", 0, nullptr) == 0);
        output_of({"sh", "-c",
                   "cd /sys/fs/cgroup/unified && mkdir caller && echo 0 >caller/cgroup.procs && dcl -c 'SHOW QUEUE'"});
    }));
    CHECK_EQUAL("", contents_of(tree.path() + "/caller/cgroup.procs"));
    CHECK_CONTAINS(contents_of(tree.path() + "/vmscompat-0/cgroup.procs"), std::to_string(controller_pid()) + '\n');
}

TEST(nothingOfAJobRunsBesideTheNextOnceItsSupervisorIsKilled) {
    const std::string job =
        "#!/bin/sh\nsetsid sh -c 'echo $$ >detached; exec sleep 50' &\nenv -i /bin/sh -c 'echo $$ >bare; exec sleep "
        "50'\n";
    both_ways([&] {
        for (const bool is_seen : {true, false}) {
            for (const char* path : {"detached", "bare"}) write_file(path, "");
            const auto entry = submit("A", job);
            const std::array programs{pid_in("detached"), pid_in("bare")};
            const pid_t supervisor = parent_of(process_of(entry));
            if (!is_seen) output_of({"jobctl", "stop"});
            end_process(supervisor, SIGKILL);
            if (!is_seen) CHECK_STATUS(JBC$_SYSFAIL, finish(entry));
            CHECK_STATUS(3, finish(submit("B.COM", "$ EXIT 3\n")));
            CHECK(std::ranges::none_of(programs, is_alive));
        }
    });
}

TEST(theCpuLimitCountsChildrenThatNobodyWaitsFor) {
    write_file("workers.c", R"(#include <signal.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>
int main(void) {
    signal(SIGCHLD, SIG_IGN);
    for (int count = 0; count < 50; count++) {
        if (fork() == 0) {
            while (clock() < CLOCKS_PER_SEC / 10) continue;
            _exit(0);
        }
        wait(0);
    }
})");
    output_of({"cc", "-o", "workers", "workers.c"});
    both_ways([] {
        CHECK_STATUS(SS$_EXCPUTIM, finish(submit("A", "#!/bin/sh\nexec ./workers\n", {{SJC$_CPU_LIMIT, 30}})));
    });
}

TEST(aJobHasAControlGroupThatGoesWithItsSupervisor) {
    if (!jobctl::JobCgroup().is_open()) skip("it needs control groups of version 2");
    CHECK(finish(submit("A", "#!/bin/sh\nsed -n 's/^0:://p' /proc/self/cgroup | tr -d '\\n' >seen\n")).ok());
    CHECK_CONTAINS(contents_of("seen"), "/vms-job-");
    output_of({"jobctl", "stop"});
    await_that([] {
        return !exists("/sys/fs/cgroup" + contents_of("seen")) &&
               !exists("/sys/fs/cgroup/unified" + contents_of("seen"));
    });
}

TEST(aContainersRestartIsACrashWhetherOrNotItKeepsItsRunFiles) {
    const auto in_container = [](const std::string& script) {
        return run({"unshare", "--pid", "--fork", "--mount-proc", "sh", "-ec", script});
    };
    if (in_container("true").exit_code != 0) skip("it needs a PID namespace");
    write_file("job.sh", "#!/bin/sh\necho $1 >>runs\n[ -e second ] || sleep 50\n");
    for (const bool keeps_run_files : {true, false}) {
        std::filesystem::remove_all(root_path(""));
        unlink("second");
        write_file("runs", "");
        in_container(R"(dcl -c 'SET QUEUE/JOB_LIMIT=2/RETAIN=ALL SYS$BATCH
            SUBMIT/NOPRINTER/PARAMETERS=ONCE job.sh
            SUBMIT/NOPRINTER/PARAMETERS=AGAIN/RESTART job.sh'
            until [ $(wc -l <runs) = 2 ]; do sleep 0.02; done)");
        if (!keeps_run_files) std::filesystem::remove_all(root_path("run"));
        write_file("second", "");
        CHECK_CONTAINS(in_container("dcl -c SYNCHRONIZE/ENTRY=2; dcl -c SYNCHRONIZE/ENTRY=1").output, "SYSFAIL");
        CHECK(count_in(contents_of("runs"), "AGAIN") == 2 && count_in(contents_of("runs"), "ONCE") == 1);
    }
}

TEST(aRestartedJobGoesOnInTheFileThatItHadReachedIfItHasARestartValue) {
    write_file("POST", "#!/bin/sh\necho posted >>ledger\n");
    for (const bool has_value : {true, false}) {
        const std::string name = has_value ? "one" : "two";
        Gate gate(name);
        write_file("ledger", "");
        write_file("wait", gate.script(), 0755);
        write_file("REPORT.COM",
                   fmt::format("$ IF $RESTART THEN EXIT\n$ {}\n$ RUN WAIT\n", has_value ? "SET RESTART_VALUE=X" : "!"));
        write_file("LAST.COM",
                   "$ WRITE SYS$OUTPUT \"in \", F$GETQUI(\"DISPLAY_FILE\",\"FILE_SPECIFICATION\",,\"THIS_JOB\")\n");
        const auto entry =
            must(SJC$_CREATE_JOB, {{SJC$_QUEUE, "SYS$BATCH"}, {SJC$_RESTART}, {SJC$_JOB_RETAIN}, {SJC$_NO_LOG_SPOOL}})
                .entry;
        for (const char* file : {"POST", "REPORT.COM", "LAST.COM"})
            must(SJC$_ADD_FILE, {{SJC$_FILE_SPECIFICATION, file}});
        must(SJC$_CLOSE_JOB);
        gate.await_job();
        must(SJC$_ABORT_JOB, {{SJC$_ENTRY_NUMBER, entry}, {SJC$_REQUEUE}});
        CHECK(finish(entry).ok());
        CHECK_EQUAL(has_value ? 1 : 2, count_in(contents_of("ledger"), "posted"));
        CHECK_CONTAINS(contents_of("POST.LOG"), "]LAST.COM");
    }
}

TEST(aJobSeesTheLimitsThatItRunsUnder) {
    must(SJC$_ALTER_QUEUE, {{SJC$_QUEUE, "SYS$BATCH"}, {SJC$_CPU_DEFAULT, 12000}, {SJC$_WSQUOTA, 900}});
    const std::string job =
        "$ WRITE SYS$OUTPUT \"has \", F$GETJPI(\"\",\"CPULIM\"), \" \", F$GETJPI(\"\",\"WSQUOTA\")\n";
    CHECK(finish(submit("OWN.COM", job, {{SJC$_CPU_LIMIT, 6000}})).ok() && finish(submit("USUAL.COM", job)).ok());
    CHECK_CONTAINS(contents_of("OWN.LOG"), "has 6000 900\n");
    CHECK_CONTAINS(contents_of("USUAL.LOG"), "has 12000 900\n");
}

TEST(aFrozenControllerIsNamedAndWhatItsCallersGaveUpOnNeverHappens) {
    const auto held = submit("A.COM", "$ EXIT\n", {{SJC$_HOLD}});
    const pid_t controller = controller_pid();
    kill(controller, SIGSTOP);
    const pid_t watcher = start_in_child([] {
        const Outcome status = run({"jobctl", "status"});
        CHECK(status.exit_code == 1 && status.output.starts_with("not answering: pid "));
    });
    CHECK_STATUS(SS$_DEVOFFLINE, sndjbc(SJC$_DELETE_JOB, {{SJC$_ENTRY_NUMBER, held}}).status);
    CHECK_EQUAL(0, wait_for(watcher));
    kill(controller, SIGCONT);
    CHECK_STATUS(JBC$_NORMAL, job_info(held, {}).status);
}

}  // namespace

}  // namespace vms::test
