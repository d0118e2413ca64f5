#include <sys/stat.h>

#include "base/linux/io.h"
#include "dcl/commands/commands.h"
#include "dcl/lexicals/lexicals.h"
#include "dcl/procedure.h"

namespace vms::test {
namespace {

TEST(setSymbolHidesOuterSymbolsUntilTheProcedureEnds) {
    write_file("INNER.COM", lines(R"(
$ SET SYMBOL/SCOPE=(NOLOCAL,NOGLOBAL)
$ OWN = 1
$ WRITE SYS$OUTPUT "[''L'''G'] ", $SEVERITY, " ", F$ENVIRONMENT("SYMBOL_SCOPE")
$ CALL DEEPER
$ DEEPER: SUBROUTINE
$ WRITE SYS$OUTPUT "[''L'''G'''OWN']"
$ ENDSUBROUTINE
)"));
    CHECK_EQUAL("[] 1 NOLOCAL,NOGLOBAL\n[1]\n[lg]\nverb g\n", printed_by(R"(
$ L = "l"
$ G == "g"
$ @INNER
$ WRITE SYS$OUTPUT "[''L'''G']"
$ WRITE == "EXIT"
$ SET SYMBOL/VERB/SCOPE=NOGLOBAL
$ WRITE SYS$OUTPUT "verb ", G
)"));
}

TEST(setMessageSilencesMessagesButNotStatuses) {
    CHECK_EQUAL("%X00038090\n%IVVERB\n%RMS-E-EOF, end of file detected\n", printed_by(R"(
$ SAVED = F$ENVIRONMENT("MESSAGE")
$ SET MESSAGE/NOFAC/NOSEV/NOID/NOTEXT
$ NO_SUCH_VERB
$ WRITE SYS$OUTPUT $STATUS
$ SET MESSAGE/IDENTIFICATION
$ NO_SUCH_VERB
$ SET MESSAGE 'SAVED'
$ READ SYS$COMMAND X
)"));
}

TEST(privilegesThatAreTurnedOffBindTheQueueManagerAndComeBack) {
    const std::string output = printed_by(R"(
$ SET NOON
$ OLD = F$SETPRV("NOOPER,TMPMBX")
$ WRITE SYS$OUTPUT OLD, " ", F$PRIVILEGE("OPER"), " ", F$PRIVILEGE("NOOPER,TMPMBX")
$ INITIALIZE/QUEUE/BATCH Q
$ OLD = F$SETPRV(OLD)
$ INITIALIZE/QUEUE/BATCH Q
$ SET PROCESS/PRIVILEGES=(NOALL,NETMBX)/NAME="Night Owl"/PRIORITY=2
$ WRITE SYS$OUTPUT F$GETJPI("", "CURPRIV"), " ", F$PROCESS(), " ", F$GETJPI(0, "PRIB") + 1
)");
    CHECK_EQUAL("OPER,TMPMBX FALSE TRUE\n%JBC-E-NOOPER, operation requires OPER privilege\nNETMBX Night Owl 3\n",
                output);
}

TEST(systemLexicalsGiveIntegersStringsAndRefusals) {
    const std::string output = printed_by(R"(
$ SET NOON
$ WRITE SYS$OUTPUT F$GETSYI("PAGE_SIZE") + 1, " ", F$LENGTH(F$GETJPI("", "PID")), " [", F$GETJPI("", "OWNER"), "]"
$ WRITE SYS$OUTPUT F$GETDVI("NL:", "EXISTS"), " ", F$GETDVI("NONE0:", "EXISTS"), " ", F$GETDVI("SYS$DISK", "FREEBLOCKS") .GT. 0
$ NAME = F$USER() - "[" - "]"
$ WRITE SYS$OUTPUT F$IDENTIFIER(F$IDENTIFIER(NAME, "NAME_TO_NUMBER"), "NUMBER_TO_NAME") .EQS. NAME, F$UNIQUE() .NES. F$UNIQUE()
$ PLACE = ""
$ NEXT:
$ PID = F$PID(PLACE)
$ IF PID .NES. "" .AND. PID .NES. F$GETJPI("", "PID") THEN GOTO NEXT
$ WRITE SYS$OUTPUT F$GETJPI(PID, "PID") .EQS. PID, F$MATCH_WILD("Night", "n%g*")
$ X = F$GETSYI("NO_SUCH_ITEM")
)");
    CHECK_CONTAINS(output, "4097 8 []\nTRUE FALSE 1\n11\n1TRUE\n%DCL-W-IVKEYW");
}

TEST(inquireFoldsWhatIsNotQuoted) {
    write_file("MAIN.COM", "$ INQUIRE/GLOBAL A \"Name\"\n$ INQUIRE B\n$ SHOW SYMBOL A\n$ SHOW SYMBOL B\n");
    CHECK_EQUAL("  A == \"TWO WORDS as Typed\"\n  B = \"\"\n",
                output_of({"dcl", "MAIN"}, "  two   words \"as Typed\"\n"));
}

TEST(aSubprocessInheritsEverythingAndReturnsOnlyItsStatus) {
    write_file("CHILD.COM", lines(R"(
$ WRITE SYS$OUTPUT L + G, " ", F$TRNLNM("N"), " ", F$GETQUI("DISPLAY_QUEUE", "QUEUE_NAME", "SYS$BATCH")
$ G == 0
$ DEFINE/NOLOG N CHANGED
$ EXIT 44
)"));
    CHECK_EQUAL("Batch\n3 KEPT SYS$BATCH\n%SYSTEM-F-ABORT, abort\n%X1000002C 2 KEPT\n[]\n", printed_by(R"(
$ SET NOON
$ IF F$GETQUI("DISPLAY_QUEUE", "QUEUE_BATCH", "SYS$BATCH") THEN WRITE SYS$OUTPUT "Batch"
$ L = 1
$ G == 2
$ DEFINE N KEPT
$ SPAWN @CHILD
$ WRITE SYS$OUTPUT $STATUS, " ", G, " ", F$TRNLNM("N")
$ SPAWN/NOSYMBOLS/NOLOGICAL_NAMES/OUTPUT=OUT WRITE SYS$OUTPUT "[", F$TYPE(G), F$TRNLNM("N"), "]"
$ TYPE OUT.LOG
)"));
}

TEST(aSubprocessThatIsNotWaitedForRunsBesideItsParent) {
    CHECK(mkfifo("pipe", 0600) == 0);
    write_file("CHILD.COM", "$ OPEN/APPEND P ./pipe\n$ WRITE P \"from the child\"\n");
    CHECK_EQUAL("from the child\n", printed_by("$ SPAWN/NOWAIT/INPUT=CHILD\n$ TYPE ./pipe"));
}

TEST(showLogicalListsTheNamesThatFit) {
    CHECK_EQUAL("\n(LNM$PROCESS_TABLE)\n\n  \"APP_A\" = \"1\"\n\t= \"2\"\n  \"APP_B\" = \"3\"\n",
                printed_by("$ DEFINE APP_B 3\n$ DEFINE APP_A 1,2\n$ SHOW LOGICAL/PROCESS APP*"));
    CHECK_CONTAINS(printed_by("$ SHOW LOGICAL"), "(LNM$SYSTEM_TABLE)\n\n  \"SYS$COMMON\"");
}

/// Puts a sendmail first on the path that records its arguments and input.
void mock_mailer(int exit_code) {
    const std::string home = environment_value("HOME");
    write_file("sendmail",
               "#!/bin/sh\nprintf '[%s]' \"$@\" >sent\necho >>sent\ncat >>sent\nexit " + std::to_string(exit_code),
               0755);
    setenv("PATH", (home + ':' + environment_value("PATH")).c_str(), 1);
    write_file("NOTE.TXT", "first\r\n.\r\nlast");
}

TEST(mailHandsTheFileToSendmail) {
    mock_mailer(0);
    write_file("TEAM.DIS", "! The night shift\nSMTP%\"Lee@example.test\"\nPAT\n");
    CHECK_EQUAL("", printed_by("$ DEFINE BOSS KIM\n$ MAIL/SUBJECT=\"Done; $(id)\" NOTE PAT, BOSS, \"@TEAM\""));
    const std::string sent = contents_of("sent");
    CHECK_CONTAINS(sent,
                   "[-i][--][pat][kim][Lee@example.test]\nTo: pat,\n kim,\n Lee@example.test\nSubject: Done; $(id)\n");
    CHECK(sent.ends_with("\n\nfirst\n.\nlast\n"));
}

TEST(mailRefusesWhatAMailerWouldTakeForAnythingButAnAddress) {
    mock_mailer(0);
    for (const std::string address : {"\"-oQ/tmp\"", "\"|cat\"", "\"/tmp/file\"", "\"a b\""}) {
        CHECK_CONTAINS(printed_by("$ MAIL NOTE " + address), "%MAIL-E-TEXT, invalid address");
    }
    CHECK(!exists("sent"));
    CHECK_EQUAL("", printed_by("$ S = F$FAO(\"x!/Bcc: y\")\n$ MAIL/SUBJECT=&S NL: PAT"));
    CHECK_CONTAINS(contents_of("sent"), "Subject: x??Bcc: y\n");
}

TEST(aMailerThatFailsFailsTheCommand) {
    mock_mailer(75);
    const Outcome outcome = run_procedure("$ MAIL NOTE PAT");
    CHECK_CONTAINS(outcome.output, "the mailer did not take the message");
    CHECK(!outcome.status.ok());
}

TEST(helpCoversEveryCommandAndFunction) {
    std::string procedure;
    for (const dcl::CommandSpec& each : dcl::command_table().commands()) {
        if (each.support == Support::absent) continue;
        CHECK(!each.summary.empty());
        procedure.append("$ HELP ").append(each.name).append("\n");
    }
    const std::string output = printed_by(procedure + "$ HELP LEXICALS");
    for (const dcl::CommandSpec& each : dcl::command_table().commands()) {
        if (each.support != Support::absent) CHECK_CONTAINS(output, each.summary.substr(0, 20));
    }
    for (const dcl::Lexical& each : dcl::lexical_table()) {
        if (each.support != Support::absent) CHECK_CONTAINS(output, std::string(each.name) + '(');
    }
    CHECK_CONTAINS(printed_by("$ HELP SUBM/AFT"), "  /[NO]AFTER=value            The earliest time");
    CHECK_CONTAINS(printed_by("$ HELP TIMES"), "TOMORROW");
    CHECK_CONTAINS(printed_by("$ HELP MOUNT"), "MOUNT is not implemented.");
    CHECK_CONTAINS(printed_by("$ HELP NONSENSE"), "%DCL-W-IVKEYW");
}

TEST(aLoginProceduresHabitsDoNotEndAJob) {
    const Outcome outcome = run_procedure(R"(
$ SET TERMINAL/INQUIRE/WIDTH=132
$ SET PROCESS/NAME=NIGHTLY
$ SHOW PROCESS
$ REQUEST/TO=PRINTER "Load cheques"
$ EXIT 3
)");
    CHECK_STATUS(3, outcome.status);
    CHECK_CONTAINS(outcome.output, "%SYSTEM-W-UNSUPPORTED");
    CHECK_CONTAINS(outcome.output, "Process name: \"NIGHTLY\"");
    CHECK_CONTAINS(contents_of("../root/jobctl.log"), ": Load cheques\n");
}

}  // namespace
}  // namespace vms::test
