// The system instance, used by real unprivileged accounts that every Debian machine has. These tests need root.

#include <fcntl.h>
#include <fmt/core.h>
#include <grp.h>
#include <poll.h>
#include <pwd.h>
#include <rmsdef.h>
#include <starlet.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/un.h>

#include <csignal>
#include <filesystem>

#include "base/instance/instance.h"
#include "base/linux/io.h"
#include "jobctl/client/client.h"
#include "jobctl/client/names.h"
#include "jobctl/system_instance.h"

namespace vms::test {
namespace {

namespace fs = std::filesystem;

void release(std::uint32_t entry) { must(SJC$_ALTER_JOB, {{SJC$_ENTRY_NUMBER, entry}, {SJC$_NO_HOLD}}); }

TEST(aJobRunsAsItsSubmitterAndNobodyElse) {
    start_system_instance();
    as(alice, [] {
        CHECK(finish(submit("A", "#!/bin/sh\nid -un; id -G; ls /proc/self/fd | wc -l\n", {own_log()})).ok());
        CHECK(contents_of("job.log").starts_with(fmt::format("games\n{}\n5\n", getgid())));
        const Items job{{SJC$_QUEUE, "SYS$BATCH"}, {SJC$_FILE_SPECIFICATION, "A"}};
        for (const In& claim : Items{{SJC$_USERNAME, "ROOT"}, {SJC$_UIC, 0x10004}, {SJC$_ACCOUNT_NAME, "ROOT"}}) {
            CHECK_STATUS(JBC$_NOCMKRNL, sndjbc(SJC$_ENTER_FILE, job + Items{claim}).status);
        }
    });
    CHECK(finish(submit("B", "#!/bin/sh\nid -un\n",
                        {{SJC$_USERNAME, "GAMES"}, {SJC$_LOG_SPECIFICATION, fs::absolute("games/b.log").string()}}))
              .ok());
    CHECK(contents_of("games/b.log").starts_with("games\n"));
}

TEST(managingQueuesTakesPrivilege) {
    start_system_instance();
    const Items queue{{SJC$_QUEUE, "Q"}, {SJC$_BATCH}};
    as(alice, [&] {
        CHECK_STATUS(JBC$_NOOPER, sndjbc(SJC$_CREATE_QUEUE, queue).status);
        CHECK_STATUS(JBC$_NOPRIV, sndjbc(SJC$_STOP_QUEUE, {{SJC$_QUEUE, "SYS$BATCH"}}).status);
        write_file("A.COM", "$ EXIT\n");
        CHECK_STATUS(
            JBC$_PRIOSMALL,
            sndjbc(SJC$_ENTER_FILE,
                   {{SJC$_QUEUE, "SYS$BATCH"}, {SJC$_FILE_SPECIFICATION, "A.COM"}, {SJC$_HOLD}, {SJC$_PRIORITY, 200}})
                .status);
        CHECK(run({"../bin/jobctl", "stop"}).exit_code != 0);
    });
    as(the_operator, [&] {
        must(SJC$_CREATE_QUEUE, queue);
        CHECK_STATUS(JBC$_NOCMKRNL, sndjbc(SJC$_ALTER_JOB, {{SJC$_ENTRY_NUMBER, 1}, {SJC$_CLI, "OTHER"}}).status);
        must(SJC$_DELETE_JOB, {{SJC$_ENTRY_NUMBER, 1}});
        CHECK_STATUS(JBC$_NOSYSNAM, sndjbc(SJC$_STOP_QUEUE_MANAGER).status);
    });
}

/// All that this user can read anywhere in the instance.
std::string everything_readable() {
    std::string all;
    for (const auto& entry :
         fs::recursive_directory_iterator(root_path(""), fs::directory_options::skip_permission_denied)) {
        if (entry.is_regular_file()) all += read_file(entry.path()).value_or("");
    }
    return all;
}

void walk_every_job(const std::function<void(const Info&)>& check) {
    getqui(QUI$_DISPLAY_QUEUE, {{QUI$_SEARCH_NAME, "SYS$B*"}}, {});
    int count = 0;
    const Items all{{QUI$_SEARCH_FLAGS, QUI$M_SEARCH_ALL_JOBS}};
    for (Info job;
         (job = getqui(QUI$_DISPLAY_JOB, all, {QUI$_JOB_STATUS, QUI$_PARAMETER_1, QUI$_JOB_NAME})).status.ok(); ++count)
        check(job);
    CHECK_EQUAL(100, count);
}

TEST(anothersJobsAndNamesCannotBeReadOrTouched) {
    start_system_instance();
    as(alice, [] {
        for (int count = 0; count < 100; ++count)
            submit("A.COM", "$ EXIT\n", {{SJC$_HOLD}, {SJC$_PARAMETER_1, "classified"}});
        CHECK(define("LNM$JOB", "MINE", {"classified"}).ok());
        walk_every_job([](const Info& job) { CHECK_EQUAL("classified", job.text(QUI$_PARAMETER_1)); });
        CHECK_CONTAINS(everything_readable(), "classified");
    });
    as(bob, [] {
        walk_every_job([](const Info& job) {
            CHECK((job.number(QUI$_JOB_STATUS) & QUI$M_JOB_INACCESSIBLE) != 0);
            CHECK_EQUAL("", job.text(QUI$_PARAMETER_1) + job.text(QUI$_JOB_NAME));
        });
        for (const int function : {SJC$_DELETE_JOB, SJC$_ALTER_JOB, SJC$_SYNCHRONIZE_JOB}) {
            CHECK_STATUS(JBC$_NOPRIV, sndjbc(function, {{SJC$_ENTRY_NUMBER, 1}}).status);
        }
        CHECK_EQUAL("", translation("MINE"));
        CHECK(everything_readable().find("classified") == std::string::npos);
    });
}

TEST(sharedTablesTakePrivilege) {
    start_system_instance();
    CHECK(define("LNM$SYSTEM", "SITE", {"plant"}, PSL$C_EXEC).ok());
    as(the_operator, [] { CHECK(define("LNM$GROUP", "OURS", {"operators"}).ok()); });
    as(alice, [] {
        CHECK_EQUAL("plant", translation("SITE") + translation("OURS"));
        CHECK_STATUS(SS$_NOPRIV, define("LNM$SYSTEM", "SYS$SYSTEM", {"/tmp"}));
        CHECK_STATUS(SS$_NOPRIV, define("LNM$SYSTEM_DIRECTORY", "LNM$FILE_DEV", {"LNM$JOB"}));
        CHECK_STATUS(SS$_NOPRIV, define("LNM$GROUP", "X", {"x"}));
        CHECK(define("LNM$JOB", "X", {"x"}, PSL$C_KERNEL).ok());
        CHECK_EQUAL("", translation("X", "LNM$JOB", PSL$C_EXEC));
        CHECK_EQUAL(-1, open(root_path("run/names").c_str(), O_WRONLY));
    });
}

TEST(aJobOrItsLogOrDeleteReachesNoFileThatItsUserCannot) {
    start_system_instance();
    write_file("public", "$ EXIT\n");
    as(alice, [] {
        const Items batch{{SJC$_QUEUE, "SYS$BATCH"}};
        CHECK_STATUS(RMS$_PRV, sndjbc(SJC$_ENTER_FILE, batch + Items{{SJC$_FILE_SPECIFICATION, "../secret"}}).status);
        CHECK_STATUS(
            JBC$_DELACCESS,
            sndjbc(SJC$_ENTER_FILE, batch + Items{{SJC$_FILE_SPECIFICATION, "../public"}, {SJC$_DELETE_FILE}}).status);
        CHECK_STATUS(RMS$_PRV, finish(submit("A.COM", "$ EXIT\n", {{SJC$_LOG_SPECIFICATION, "../secret"}})));

        for (const char* queue : {"SYS$BATCH", "SYS$PRINT"}) {
            write_file("swapped", "$ EXIT\n");
            const Items log = std::string(queue) == "SYS$BATCH" ? Items{own_log()} : Items{};
            const Reply job = must(SJC$_ENTER_FILE, log + Items{{SJC$_QUEUE, queue},
                                                                {SJC$_FILE_SPECIFICATION, "swapped"},
                                                                {SJC$_HOLD},
                                                                {SJC$_JOB_RETAIN},
                                                                {SJC$_DELETE_FILE}});
            CHECK(unlink("swapped") == 0 && symlink("../secret", "swapped") == 0);
            release(job.entry);
            CHECK_STATUS(RMS$_FNF, finish(job.entry));
            unlink("swapped");
        }

        fs::create_directory("logs");
        const auto entry = submit("A.COM", "$ EXIT\n", {{SJC$_HOLD}, {SJC$_LOG_SPECIFICATION, "logs/secret"}});
        CHECK(rmdir("logs") == 0 && symlink("..", "logs") == 0);
        release(entry);
        CHECK_STATUS(RMS$_PRV, finish(entry));
        CHECK((contents_of("job.log") + everything_readable()).find("classified") == std::string::npos);
    });
    CHECK_EQUAL("$ WRITE SYS$OUTPUT \"classified\"\n", contents_of("secret"));
    CHECK(exists("public") && !exists("secret;1"));
}

TEST(notifyWritesToTheUsersTerminal) {
    start_system_instance();
    as(alice, [] {
        const UniqueFd terminal(posix_openpt(O_RDWR | O_NOCTTY));
        CHECK(grantpt(terminal.get()) == 0 && unlockpt(terminal.get()) == 0);
        const UniqueFd login(open(ptsname(terminal.get()), O_RDWR | O_NOCTTY));
        CHECK(finish(submit("TOLD.COM", "$ EXIT\n", {{SJC$_NOTIFY}})).ok());
        std::string heard;
        for (char c = 0; !heard.ends_with("completed") && read(terminal.get(), &c, 1) == 1;) heard += c;
        CHECK_CONTAINS(heard, "Job TOLD (queue SYS$BATCH, entry 1) completed");
    });
}

TEST(aUserCanFillNeitherTheQueuesNorTheControllersDescriptors) {
    start_system_instance("max_queued_files = 2;");
    as(alice, [] {
        for (int count = 0; count < 2; ++count) submit("A.COM", "$ EXIT\n", {{SJC$_HOLD}});
        CHECK_STATUS(JBC$_NOQUESPACE,
                     sndjbc(SJC$_ENTER_FILE, {{SJC$_QUEUE, "SYS$BATCH"}, {SJC$_FILE_SPECIFICATION, "A.COM"}}).status);
        rlimit descriptors{};
        getrlimit(RLIMIT_NOFILE, &descriptors);
        descriptors.rlim_cur = descriptors.rlim_max;
        setrlimit(RLIMIT_NOFILE, &descriptors);
        sockaddr_un address{.sun_family = AF_UNIX};
        root_path("run/controller").copy(address.sun_path, sizeof address.sun_path - 1);
        int last = -1;
        for (int count = 0; count < 1300; ++count) {
            last = socket(AF_UNIX, SOCK_STREAM, 0);
            CHECK_EQUAL(0, connect(last, reinterpret_cast<const sockaddr*>(&address), sizeof address));
        }
        pollfd hung_up{last, POLLRDHUP, 0};
        CHECK_EQUAL(1, poll(&hung_up, 1, 20'000));
        must(SJC$_DELETE_JOB, {{SJC$_ENTRY_NUMBER, 1}});
        submit("A.COM", "$ EXIT\n", {{SJC$_HOLD}});
    });
    as(bob, [] { CHECK_STATUS(3, finish(submit("B.COM", "$ EXIT 3\n"))); });
}

TEST(aCallWaitsForASystemControllerOnlyIfThatIsComingBack) {
    start_system_instance();
    end_process(controller_pid(), SIGKILL);
    std::array<std::uint32_t, 2> iosb{};
    CHECK_STATUS(SS$_NORMAL, sys$sndjbc(1, SJC$_STOP_ACCOUNTING, 0, nullptr, iosb.data()));
    output_of({"bin/jobctl", "start"});
    sys$synch(1, iosb.data());
    CHECK_STATUS(JBC$_NORMAL, iosb[0]);
    output_of({"jobctl", "stop"});
    CHECK(passes_in_child([] { CHECK_STATUS(SS$_DEVOFFLINE, sys$sndjbc(1, SJC$_STOP_ACCOUNTING)); }));
}

TEST(aPrivateInstanceServesItsOwnerAlone) {
    skip_unless_root();
    output_of({"jobctl", "start"});
    CHECK(chmod(root_path("run").c_str(), 0755) == 0 && mkdir(bob.c_str(), 0755) == 0);
    as(bob, [] { CHECK_STATUS(JBC$_NOPRIV, sndjbc(SJC$_STOP_QUEUE, {{SJC$_QUEUE, "SYS$BATCH"}}).status); });
}

}  // namespace
}  // namespace vms::test
