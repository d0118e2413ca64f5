// One user of the system instance can neither stop nor see the others.

#include <descrip.h>
#include <fcntl.h>
#include <fmt/format.h>
#include <lckdef.h>
#include <starlet.h>
#include <sys/resource.h>

#include "base/text/text.h"
#include "jobctl/client/names.h"
#include "jobctl/system_instance.h"
#include "wire/envelope.h"

namespace vms::test {
namespace {

std::string dcl_says(const std::string& commands) { return run({"../bin/dcl", "-c", commands}).output; }

Status try_lock(std::uint32_t flags) {
    std::array<std::uint32_t, 2> block{};
    return sys$enqw(0, LCK$K_EXMODE, block.data(), flags | LCK$M_NOQUEUE, FixedString("LEDGER").arg(), 0, 0, 0, 0, 0, 0,
                    0);
}

Status try_mailbox() {
    std::uint16_t channel = 0;
    return sys$crembx(0, &channel, 0, 0, 0, 0, 0, 0);
}

TEST(eachUserHasPrintedOutputOfTheirOwnUpToALimit) {
    start_system_instance("max_printed_megabytes = 1;");
    const std::string big(700'000, 'x');
    as(alice, [&] {
        CHECK(finish(print_text("SACKINGS.LIS", big, {{SJC$_PASSALL}})).ok());
        CHECK_STATUS(SS$_EXDISKQUOTA, finish(print_text("MORE.LIS", big, {{SJC$_PASSALL}, {SJC$_DELETE_FILE}})));
        CHECK(exists("MORE.LIS"));
    });
    as(bob, [&] {
        CHECK(finish(print_text("MINE.LIS", big, {{SJC$_PASSALL}})).ok());
        CHECK_EQUAL(0, count_in(run({"ls", "-R", root_path("")}).output, "SACKINGS"));
        CHECK(!exists(root_path("printed/games/SACKINGS-1.txt")));
    });
    as(alice, [&] {
        CHECK_EQUAL(0, unlink(root_path("printed/games/SACKINGS-1.txt").c_str()));
        CHECK(finish(print_text("MORE.LIS", big, {{SJC$_PASSALL}})).ok());
    });
}

TEST(sysprvChoosesNeitherTheFilesNorTheProgramsOfRoot) {
    start_system_instance("", R"(, { name = "nobody"; privileges = ["SYSPRV"]; })");
    const std::string target = "file:" + std::filesystem::absolute("secret").string();
    const auto start_on = [](const std::string& device) {
        must(SJC$_RESET_QUEUE, {{SJC$_QUEUE, "SYS$PRINT"}});
        return sndjbc(SJC$_START_QUEUE, {{SJC$_QUEUE, "SYS$PRINT"}, {SJC$_DEVICE_NAME, device}}).status;
    };
    CHECK(define("LNM$SYSTEM", "ROOTS", {"file:" + std::filesystem::absolute("paper").string()}).ok());
    as(bob, [&] {
        for (const std::string& path : {target, std::string("TEXT:/etc"), std::string("cups:x@/run/other.sock")})
            CHECK_STATUS(SS$_NOPRIV, define("LNM$SYSTEM", "MINE", {path}));
        CHECK(define("LNM$SYSTEM", "ALIAS", {"ROOTS:"}).ok() && define("LNM$SYSTEM", "NET", {"tcp:127.0.0.1"}).ok());
        CHECK_STATUS(JBC$_NORMAL, start_on("ALIAS:"));
        for (const char* name : {"SYS$SYSTEM", "sys$manager", "SYS$LIBRARY"})
            CHECK_STATUS(SS$_NOPRIV, define("LNM$SYSTEM", name, {"/tmp/"}));
        CHECK_STATUS(SS$_NOPRIV, define("LNM$SYSTEM_DIRECTORY", "LNM$FILE_DEV", {"LNM$CLUSTER"}));
    });
    // Root's own definition may lead through a name that another user then takes over.
    const std::string programs = std::filesystem::absolute("bin/");
    CHECK(define("LNM$SYSTEM", "SITE_EXE", {programs}, PSL$C_EXEC).ok() &&
          define("LNM$SYSTEM", "SYS$SYSTEM", {"SITE_EXE:"}).ok());
    as(bob, [] {
        write_file("PRTSMB.EXE", "#!/bin/sh\nexit 1\n", 0755);
        CHECK(define("LNM$SYSTEM", "SITE_EXE", {std::filesystem::current_path().string() + '/'}).ok());
    });
    output_of({"bin/jobctl", "restart"});
    CHECK_STATUS(JBC$_NORMAL, start_on("ROOTS:"));
}

TEST(onlyThoseWhoMayTakeALockCanReachIt) {
    start_system_instance("", R"(, { name = "games"; privileges = ["SYSLCK"]; })");
    as(alice, [] { CHECK(try_lock(LCK$M_SYSTEM).ok() && try_lock(0).ok()); });
    CHECK_STATUS(SS$_NORMAL, try_lock(LCK$M_SYSTEM));
    as(alice, [] { CHECK_STATUS(SS$_NOTQUEUED, try_lock(LCK$M_SYSTEM)); });
    as(bob, [] {
        CHECK_STATUS(SS$_NOSYSLCK, try_lock(LCK$M_SYSTEM));
        CHECK_STATUS(SS$_NORMAL, try_lock(0));
        for (const std::string& name : {std::string("system"), std::to_string(getpwnam(alice.c_str())->pw_gid)})
            CHECK(exists(root_path("run/locks/" + name)) && access(root_path("run/locks/" + name).c_str(), X_OK) != 0);
    });
}

TEST(nobodyCanUseUpTheMailboxNumbers) {
    start_system_instance();
    as(bob, [] {
        const rlimit descriptors{1024 + 24, 1024 + 24};
        setrlimit(RLIMIT_NOFILE, &descriptors);
        std::size_t count = 0;
        while (try_mailbox().ok()) ++count;
        CHECK_EQUAL(wire::most_mailboxes_of_user, count);
    });
    as(bob, [] {
        CHECK_STATUS(SS$_NORMAL, try_mailbox());
        for (int unit = 1; unit <= 9999; ++unit)
            write_file(root_path(fmt::format("run/mailboxes/MBA{}", unit)), "", 0600);
    });
    as(alice, [] { CHECK_STATUS(SS$_NORMAL, try_mailbox()); });
}

TEST(aJobPassesPamsAccountAndSessionSteps) {
    const std::string here = std::filesystem::current_path();
    std::filesystem::create_directory("pam");
    write_file("limits", "games - nofile 777\n");
    write_file("variables", "FROM_PAM DEFAULT=yes\n");
    write_file("note", "#!/bin/sh\necho $PAM_TYPE $PAM_USER >>" + here + "/steps\n", 0755);
    write_file("steps", "");
    write_file("pam/vmscompat", fmt::format("account required pam_succeed_if.so quiet user != nobody\n"
                                            "session required pam_limits.so conf={0}/limits\n"
                                            "session required pam_env.so readenv=0 conffile={0}/variables\n"
                                            "session required pam_exec.so {0}/note\n",
                                            here));
    start_system_instance("pam_directory = \"" + here + "/pam\";");
    as(alice, [] {
        CHECK(finish(submit("A", "#!/bin/sh\necho $(id -un) $(ulimit -n) $FROM_PAM $(umask)\n", {own_log()})).ok());
        CHECK_CONTAINS(contents_of("job.log"), "games 777 yes 0027\n");
    });
    await_text("steps", "open_session games\nclose_session games\n");
    as(bob, [] {
        CHECK_STATUS(SS$_NOPRIV, finish(submit("B", "#!/bin/sh\ntouch ran\n")));
        CHECK(!exists("ran"));
    });
    CHECK_CONTAINS(contents_of(root_path("jobctl.log")), "entry 2 could not begin: PAM refuses nobody");
}

TEST(anIdentifierGivesItsGroupAccessToAQueue) {
    start_system_instance(R"(identifiers = ( { name = "payroll$run"; group = "games"; } );)");
    output_of({"bin/dcl", "-c", R"(INITIALIZE/QUEUE/BATCH/START/PROTECTION=(S,O,G,W) PAY
        SET SECURITY/CLASS=QUEUE/ACL=((ID=PAYROLL$RUN,ACCESS=READ+SUBMIT),(ID=NOBODY,ACCESS=CONTROL)) PAY)"});
    output_of({"bin/jobctl", "restart"});
    as(alice, [] {
        CHECK_STATUS(3, finish(submit("A.COM", "$ EXIT 3\n", {{SJC$_QUEUE, "PAY"}})));
        CHECK_CONTAINS(dcl_says("SET SECURITY/CLASS=QUEUE/ACL/DELETE PAY"), "NOPRIV");
        CHECK_EQUAL(
            "PAYROLL$RUN\n",
            dcl_says(
                R"(WRITE SYS$OUTPUT F$IDENTIFIER(F$IDENTIFIER("PAYROLL$RUN","NAME_TO_NUMBER"),"NUMBER_TO_NAME"))"));
    });
    as(bob, [] {
        write_file("B.COM", "$ EXIT\n");
        CHECK_CONTAINS(dcl_says("SUBMIT/QUEUE=PAY B"), "NOPRIV");
        CHECK_EQUAL("", dcl_says("SET ACL/OBJECT_TYPE=QUEUE/ACL=(ID=NOBODY,ACCESS=SUBMIT) PAY"));
        CHECK_CONTAINS(dcl_says("SUBMIT/HOLD/QUEUE=PAY B"), "holding");
    });
}

}  // namespace

}  // namespace vms::test
