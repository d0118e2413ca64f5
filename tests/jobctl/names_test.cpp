#include "jobctl/client/names.h"

#include <iledef.h>
#include <lib$routines.h>
#include <libdef.h>
#include <linux/filter.h>
#include <linux/seccomp.h>
#include <lnmdef.h>
#include <psldef.h>
#include <starlet.h>
#include <sys/prctl.h>
#include <sys/syscall.h>

#include <array>
#include <csignal>

#include "base/text/text.h"
#include "jobctl/client/client.h"
#include "support/caller_strings.h"

namespace vms::test {
namespace {

TEST(processNamesNeedNoControllerAndKeepTheirCase) {
    CHECK_STATUS(SS$_NORMAL, define("LNM$PROCESS_TABLE", "Name", {"Value"}));
    CHECK_STATUS(SS$_SUPERSEDE, define("LNM$PROCESS", "Name", {"One", "Two"}));
    CHECK_EQUAL("One,Two", translation("Name"));
    CHECK_EQUAL("", translation("NAME"));
    CHECK_STATUS(SS$_NOLOGNAM, deassign("LNM$PROCESS", "NAME"));
    CHECK_STATUS(SS$_NORMAL, deassign("LNM$FILE_DEV", "Name"));
    CHECK_EQUAL("", translation("Name"));
    CHECK(translation("SYS$LOGIN").ends_with(".home]"));
    CHECK_EQUAL(3, run({"jobctl", "status"}).exit_code);
}

TEST(everyItemOfATranslationIsFilled) {
    CHECK(define("LNM$JOB", "N", {"first", "second"}, PSL$C_EXEC, LNM$M_NO_ALIAS).ok());
    std::uint32_t options = LNM$M_CASE_BLIND;
    std::uint32_t index = 1;
    std::array<std::uint32_t, 3> numbers{};
    std::array<char, 4> text{};
    std::array<char, 31> table{};
    std::uint8_t mode = 9;
    std::array rest{ILE3{4, LNM$_MAX_INDEX, &numbers[2]}, ILE3{1, LNM$_ACMODE, &mode},
                    ILE3{31, LNM$_TABLE, table.data()}, ILE3{}};
    std::array items{ILE3{4, LNM$_INDEX, &index}, ILE3{4, LNM$_STRING, text.data()},
                     ILE3{4, LNM$_LENGTH, numbers.data()}, ILE3{4, LNM$_ATTRIBUTES, &numbers[1]},
                     ILE3{0, static_cast<std::uint16_t>(LNM$_CHAIN), rest.data()}};
    CHECK_STATUS(SS$_BUFFEROVF,
                 sys$trnlnm(&options, FixedString("LNM$FILE_DEV").arg(), FixedString("n").arg(), 0, items.data()));
    CHECK_EQUAL("seco", std::string(text.data(), 4));
    CHECK_EQUAL((std::array<std::uint32_t, 3>{6, LNM$M_EXISTS | LNM$M_SHAREABLE | LNM$M_NO_ALIAS, 1}), numbers);
    CHECK(mode == PSL$C_EXEC && std::string(table.data()).starts_with("LNM$JOB_"));
}

TEST(tablesAndModesHideOneAnotherInOrder) {
    for (const char* table : {"LNM$SYSTEM", "LNM$GROUP", "LNM$JOB", "LNM$PROCESS"}) {
        CHECK_STATUS(SS$_NORMAL, define(table, "N", {table}, PSL$C_EXEC));
        CHECK_EQUAL(table, translation("N"));
    }
    CHECK_STATUS(SS$_NORMAL, define("LNM$PROCESS", "N", {"user"}));
    CHECK_EQUAL("user", translation("N"));
    CHECK_EQUAL("LNM$PROCESS", translation("N", "LNM$FILE_DEV", PSL$C_SUPER));
    CHECK_STATUS(SS$_SUPERSEDE, define("LNM$PROCESS", "N", {"only"}, PSL$C_EXEC, LNM$M_NO_ALIAS));
    CHECK_EQUAL("only", translation("N"));
    CHECK_STATUS(SS$_DUPLNAM, define("LNM$PROCESS", "N", {"user"}));
    CHECK_STATUS(SS$_NOLOGNAM, deassign("LNM$PROCESS", "N"));
    CHECK(define("LNM$PROCESS_DIRECTORY", "LNM$FILE_DEV", {"LNM$GROUP", "LNM$PROCESS"}).ok());
    CHECK_EQUAL("LNM$GROUP", translation("N"));
}

TEST(sharedNamesCrossProcessesAndAJobsStayInItsSession) {
    CHECK_EQUAL("", translation("S"));
    output_of({"dcl", "-c", "DEFINE/SYSTEM S 1\nDEFINE/GROUP G 2\nDEFINE/JOB J 3\nDEFINE P 4"});
    const auto all = [] { return translation("S") + translation("G") + translation("J") + translation("P"); };
    CHECK_EQUAL("123", all());
    CHECK(passes_in_child([&] {
        setsid();
        CHECK_EQUAL("12", all());
    }));
    end_process(controller_pid(), SIGKILL);
    CHECK_EQUAL("123", all());
    output_of({"dcl", "-c", "DEASSIGN/GROUP G"});
    CHECK_EQUAL("13", all());
}

TEST(aReaderFollowsASegmentThatIsReplacedManyTimes) {
    for (int round = 0; round < 600; ++round) {
        const std::string value = std::to_string(round) + std::string(200, 'v');
        CHECK(define(round % 2 == 0 ? "LNM$SYSTEM" : "LNM$JOB", "N" + std::to_string(round % 50), {value, value}).ok());
        CHECK_EQUAL(join({value, value}, ","), translation("N" + std::to_string(round % 50)));
    }
}

TEST(aTableHasAQuota) {
    const std::vector<std::string> values(128, std::string(255, 'v'));
    Status status;
    int count = 0;
    for (; status.ok(); ++count) status = define("LNM$JOB", "N" + std::to_string(count), values);
    CHECK_STATUS(SS$_EXLNMQUOTA, status);
    CHECK(count > 20 && count < 40);
    CHECK_STATUS(SS$_NORMAL, sys$dellnm(FixedString("LNM$JOB").arg()));
    CHECK(define("LNM$JOB", "N", values).ok());
}

/// From here on, any system call but the one that ends the process kills it.
void forbid_system_calls() {
    std::array<sock_filter, 4> filter{{BPF_STMT(BPF_LD | BPF_W | BPF_ABS, 0),
                                       BPF_JUMP(BPF_JMP | BPF_JEQ, SYS_exit_group, 0, 1),
                                       BPF_STMT(BPF_RET, SECCOMP_RET_ALLOW), BPF_STMT(BPF_RET, SECCOMP_RET_TRAP)}};
    const sock_fprog program{filter.size(), filter.data()};
    CHECK(prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0) == 0 && prctl(PR_SET_SECCOMP, SECCOMP_MODE_FILTER, &program) == 0);
}

TEST(aTranslationMakesNoSystemCall) {
    for (const char* table : {"LNM$PROCESS", "LNM$SYSTEM"}) {
        CHECK(define(table, table, {"value"}).ok());
        CHECK(passes_in_child([&] {
            CHECK_EQUAL("value", translation(table));
            forbid_system_calls();
            for (int round = 0; round < 100; ++round)
                CHECK(translation(table) == "value" && translation("NONE").empty());
        }));
    }
}

TEST(badNamesAreRefused) {
    const std::string too_long(256, 'x');
    CHECK_STATUS(SS$_IVLOGNAM, define("LNM$PROCESS", "", {"v"}));
    CHECK_STATUS(SS$_IVLOGNAM, define("LNM$PROCESS", too_long, {"v"}));
    CHECK_STATUS(SS$_IVLOGNAM, define("LNM$PROCESS", "N", {too_long}));
    CHECK_STATUS(SS$_BADPARAM, define("LNM$PROCESS", "N", std::vector<std::string>(129, "v")));
    CHECK_STATUS(SS$_BADPARAM, define("LNM$PROCESS", "N", {"v"}, PSL$C_USER, 0x10000));
    CHECK_STATUS(SS$_NOLOGTAB, define("lnm$job", "N", {"v"}));
    CHECK_STATUS(SS$_ACCVIO, sys$trnlnm(0, 8, 8));
    CHECK(define("LNM$PROCESS_DIRECTORY", "LOOP", {"LOOP"}).ok());
    CHECK_STATUS(SS$_TOOMANYLNAM, define("LOOP", "N", {"v"}));
}

TEST(queueAndFormNamesTranslateUntilTheyEnd) {
    CHECK(define("LNM$PROCESS", "NIGHT", {"late:"}).ok() && define("LNM$SYSTEM", "LATE", {"sys$batch"}).ok());
    CHECK_EQUAL("SYS$BATCH",
                getqui(QUI$_TRANSLATE_QUEUE, {{QUI$_SEARCH_NAME, "ni ght"}}, {QUI$_QUEUE_NAME}).text(QUI$_QUEUE_NAME));
    CHECK_STATUS(3, finish(submit("A.COM", "$ EXIT 3\n", {{SJC$_QUEUE, "night"}})));
    CHECK(define("LNM$PROCESS", "PLAIN", {"DEFAULT"}).ok());
    must(SJC$_ALTER_QUEUE, {{SJC$_QUEUE, "SYS$PRINT"}, {SJC$_DEFAULT_FORM_NAME, "plain"}});
    CHECK(define("LNM$PROCESS", "LATE", {"NIGHT"}).ok());
    CHECK_STATUS(SS$_TOOMANYLNAM, sndjbc(SJC$_START_QUEUE, {{SJC$_QUEUE, "NIGHT"}}).status);
}

TEST(theLibraryRoutinesBehaveAsRecorded) {
    FixedString name("N");
    FixedString value("Value");
    DynamicString result;
    std::uint8_t table = 9;
    std::uint8_t mode = 9;
    CHECK_STATUS(LIB$_WRONUMARG, lib$set_logical(name.arg()));
    CHECK_STATUS(SS$_IVLOGNAM, lib$set_logical(name.arg(), FixedString("").arg()));
    CHECK_STATUS(SS$_NOTRAN, lib$sys_trnlog(name.arg(), 0, &result));
    CHECK_EQUAL("N", result.text());
    CHECK_STATUS(SS$_NORMAL, lib$set_logical(name.arg(), value.arg()));
    CHECK_STATUS(SS$_SUPERSEDE, lib$set_logical(name.arg(), value.arg()));
    CHECK_STATUS(SS$_NORMAL, lib$sys_trnlog(name.arg(), 0, &result, &table, &mode));
    CHECK(result.text() == "Value" && table == 2 && mode == PSL$C_SUPER);
    FixedString small(2);
    CHECK_STATUS(LIB$_STRTRU, lib$get_logical(name.arg(), small.arg()));
    CHECK_STATUS(SS$_RESULTOVF, sys$trnlog(name.arg(), 0, small.arg()));
    CHECK_STATUS(SS$_NORMAL, lib$delete_logical(name.arg()));
    CHECK_STATUS(SS$_NOLOGNAM, lib$get_logical(name.arg(), &result));
}

}  // namespace
}  // namespace vms::test
