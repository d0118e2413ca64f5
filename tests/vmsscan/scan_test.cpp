#include <fmt/core.h>

#include <filesystem>
#include <nlohmann/json.hpp>

#include "base/text/text.h"
#include "support/programs.h"
#include "support/test.h"

namespace vms::test {
namespace {

namespace fs = std::filesystem;
using Json = nlohmann::json;

/// `LINE SUPPORT KIND NAME`, a line for each finding in one file, when all of the directory is scanned.
std::string findings_in(const std::string& file, const std::string& text) {
    write_file(file, text);
    const Json report = Json::parse(output_of({"vmsscan", "--json", "."}));
    std::string lines;
    for (const Json& each : report["findings"]) {
        if (each["file"] != file) continue;
        lines += fmt::format("{} {} {} {}\n", each.value("line", 0), each.value("support", ""), each.value("kind", ""),
                             each.value("name", ""));
    }
    return lines;
}

TEST(cIsReadWithoutItsCommentsStringsAndOwnNames) {
    write_file(
        "OWN.H;3",
        "#define LIB$_MINE 3\n#define smg$erase_display SMG$ERASE_DISPLAY\nlib$mine(a)\nint a;\n{ return a; }\n");
    CHECK_EQUAL(R"(1 supported header sjcdef.h
2 absent header smgdef.h
4 absent header epoll.h
7 supported routine SYS$SNDJBCW
7 supported item SJC$_ENTER_FILE
8 partial routine SYS$GETJPIW
8 absent item JPI$_LAST_LOGIN_I
8 supported item JPI$_PID
9 absent routine SMG$ERASE_DISPLAY
9 absent constant SMG$M_BOLD
10 absent function epoll_create
14 absent item SJC$_WRONG
14 partial item SJC$_WSQUOTA
)",
                findings_in("a.c", R"(#include sjcdef /* lib$wait( */
#  include <SMGDEF.H>
#include "INC:own"
#include <sys/epoll.h>
/* sys$qio(
*/ main() { char *s = "lib$spawn(\" sys$hiber(", c = '"'; // sys$exit(
    Sys$SndjbcW(0, SJC$_ENTER_FILE, SS$_NORMAL, fab.fab$l_fna);
    SYS$GETJPIW(JPI$_PID, JPI$_LAST_LOGIN_I);
    smg$erase_display(SMG$M_BOLD, LIB$_MINE, lib$mine(1), pay$total(2));
    printf("%d", epoll_create(1), own->listen(1));
#if 0
    sys$crmpsc();
#else
    use(SJC$_WSQUOTA, SJC$_WRONG);
#endif
}
)"));
}

TEST(fortranIsReadInFixedAndTabFormat) {
    write_file("common.inc", "      PARAMETER (LIB$K_MINE = 2)\n");
    CHECK_EQUAL(R"(1 supported header $QUIDEF
2 absent header $ZZZDEF
4 absent header GONE.FOR
7 supported routine SYS$GETQUIW
8 supported item QUI$_DISPLAY_QUEUE
11 absent routine CLI$PRESENT
12 partial routine LIB$PUT_OUTPUT
)",
                findings_in("a.for",
                            "      INCLUDE '($quidef)/NOLIST'\n\tinclude 'SYS$LIBRARY:FORSYSDEF($ZZZDEF)'\n      "
                            "INCLUDE 'INC:COMMON.INC'\n"
                            "      INCLUDE 'GONE.FOR'\nC     CALL LIB$WAIT(1)\n*     CALL LIB$WAIT(1)\n      I = \"17 "
                            "+ SYS$GETQUIW(, ! LIB$STOP(\n"
                            "     1%VAL(QUI$_DISPLAY_QUEUE), LIB$K_MINE)\n\tTYPE *, 'one LIB$STOP(\n\t1 LIB$WAIT( "
                            "two'\n\tcall cli$present\n" +
                                fmt::format("{:>72}\n", "CALL LIB$PUT") + "     +_OUTPUT('SYS$OUTPUT')\n"));
}

TEST(cobolIsReadInAnsiAndTerminalFormat) {
    CHECK_EQUAL(
        R"(2 supported item SJC$_QUEUE
4 absent constant SMG$M_BOLD
5 absent header PAY.RECORD
6 supported routine SYS$SNDJBCW
9 absent routine SMG$PUT_LINE
)",
        findings_in("a.cob",
                    "000100* CALL \"LIB$WAIT\"\n000200 01 A PIC S9(9) COMP VALUE EXTERNAL SJC$-QUEUE.\n"
                    "01 SMG$M_MINE PIC $$,$$9 VALUE 1.\n01 SMG$M_BOLD PIC 9(9) COMP VALUE EXTERNAL SMG$M_BOLD.\n"
                    "COPY \"PAY.RECORD\" FROM DICTIONARY.\n\tcall 'sys$sndjbcw' using A.\n* CALL \"LIB$STOP\"\n"
                    "\tDISPLAY \"LIB$STOP\" CALL\n\t\"SMG$PUT_LINE\". CALL \"OWN\".\n"));
}

TEST(dclIsReadWithItsAbbreviationsSymbolsAndDataLines) {
    write_file("login.com", "$ TI*DY :== PURGE\n$ MINE == \"$SYS$LOGIN:MINE\"\n");
    CHECK_EQUAL(R"(2 supported command IF
2 partial command SUBMIT
2 supported lexical F$SEARCH
3 absent qualifier SUBMIT/REMOTE
4 partial command WRITE
4 absent lexical F$CONTEXT
5 absent item JPI$_LAST_LOGIN_I
5 partial lexical F$GETJPI
6 absent command BACKUP
8 supported command DECK
10 supported command EOD
11 partial command PURGE
13 absent command NCOPY
15 supported command SHOW QUEUE
15 absent qualifier SHOW QUEUE/WRONG
16 supported command ON
16 absent command SET HOST
)",
                findings_in("a.com", R"($! MOUNT F$CSID(X)
$ START: if f$sea("A/B") .nes. "THEN MOUNT" then $ subm/noprint/param=(A/B,"/X") -
    /remote JOB ! F$CSID(X)
$ WRITE SYS$OUTPUT A/B, "F$CSID(X) ''F$CONTEXT("A",B)' F$DEVICE() "
$ MOUNT = F$GETJPI("", "last_login_i")
$ BACK/LOG A B
MOUNT DKA0:
$ DECK
$ MOUNT DKA0:
$ EOD
$ TID
$ MINE/ANY
$ NCOPY A B
$ 'VERB' A
$ SHO QUE/ALL/WRONG/'MORE' SYS$BATCH
$ ON ERROR THEN SET HOST 0
)"));
}

TEST(everyRowOfTheCompatibilityPageGetsTheSameVerdict) {
    std::string c;
    std::string procedure;
    std::vector<std::string> expected;
    bool is_in_commands = false;
    for (const std::string& row : split(contents_of(source_path("docs/compatibility.md")), '\n')) {
        if (row.starts_with("## ")) is_in_commands = row == "## DCL commands";
        for (const auto& [cell, word] :
             {std::pair{"| full |", "supported"}, {"| partial |", "partial"}, {"| absent |", "absent"}}) {
            if (row.find(cell) == std::string::npos) continue;
            std::string name(trim(split(row, '|')[1]));
            std::erase(name, '`');
            const bool is_lexical = name.starts_with("F$");
            if (is_in_commands || is_lexical)
                procedure += is_lexical ? "$ X = " + name + "()\n" : "$ " + name + "\n$ EOD\n";
            if (!is_in_commands && !is_lexical) c += name + "();\n";
            const char* kind = is_in_commands                         ? "command"
                               : is_lexical                           ? "lexical"
                               : name.find("$_") != std::string::npos ? "item"
                                                                      : "routine";
            expected.push_back(fmt::format(" {} {} {}\n", word, kind, name));
        }
    }
    CHECK(expected.size() > 500);
    const std::string found = findings_in("a.c", c) + findings_in("a.com", procedure);
    for (const std::string& line : expected) CPPUNIT_ASSERT_MESSAGE(line, found.find(line) != std::string::npos);
}

TEST(problemsAreOnlyWhatWouldMatter) {
    write_file("a.com", "$ WRITE SYS$OUTPUT 1\n$ WRITE/UPDATE F 1\n");
    write_file("COPYING.LIB", "You may copy and give it away.\n");
    CHECK(output_of({"vmsscan", "--problems", "."})
              .starts_with("a.com:2: absent qualifier WRITE/UPDATE\n\n2 files scanned"));
}

TEST(theSamplesUseNothingThatIsAbsent) {
    const Json report = Json::parse(output_of({"vmsscan", "--json", "--problems", source_path("samples")}));
    CHECK_EQUAL(0, report["summary"].value("absent", -1));
    CHECK(report["summary"].value("supported", 0) > 100);
    for (const Json& each : report["findings"]) CHECK_EQUAL("partial", each.value("support", ""));
    CHECK(fs::is_empty(getenv("VMS_ROOT")));
}

TEST(textNamesFileAndLineWithTheWorstFirst) {
    fs::create_directory("src");
    std::string utf16 = "\xFF\xFE";
    for (const char c : std::string("main() {\r\n sys$hiber();\r\n smg$ring_bell();\r\n}\r\n")) utf16 += {c, '\0'};
    write_file("src/A\x1b.C;10", utf16);
    write_file("src/A\x1b.C;9", "lib$wait();\n");
    write_file("src/b.pas", "");
    fs::create_directory_symlink("..", "src/loop");
    CHECK_EQUAL(
        "src/A?.C;10:3: absent routine SMG$RING_BELL\n\nsrc/A?.C;10:2: supported routine SYS$HIBER\n\n"
        "src/b.pas: not scanned: there is no compiler for Pascal\n\n"
        "1 file scanned. Different names used: 1 absent, 0 partial, 1 supported.\n",
        output_of({"vmsscan", "src"}));
}

TEST(whatCannotBeReadIsNamedAndTheRestIsScanned) {
    write_file("a.c", std::string("\x7F\0\0\1\0\0\0", 7));
    write_file("b.com", "$ EXIT\n");
    const Outcome outcome = run({"vmsscan", "."});
    CHECK_EQUAL(1, outcome.exit_code);
    CHECK_CONTAINS(outcome.output, "a.c: not scanned: ");
    CHECK_CONTAINS(outcome.output, "b.com:1: supported command EXIT");
    CHECK_EQUAL("vmsscan: gone: No such file or directory\n", run({"vmsscan", "gone"}).output);
    CHECK_EQUAL(2, run({"vmsscan"}).exit_code);
}

TEST(aSourceThatIsCutShortAnywhereIsStillRead) {
    const std::string text =
        "#include \"a\n#define B(c) /* d */ 'e\\\n$ IF F$X(\"''F$Y(\",(\n$ DECK\n      INCLUDE '(\n$ A/B=( -\nCOPY "
        "\"x\n-\"";
    for (std::size_t length = 0; length <= text.size(); ++length) {
        for (const char* type : {"c", "for", "f90", "cob", "com"})
            write_file(fmt::format("a{}.{}", length, type), text.substr(0, length));
    }
    CHECK_EQUAL(5 * (text.size() + 1), Json::parse(output_of({"vmsscan", "--json", "."}))["files"].size());
}

std::string absent_in(const std::string& file, const std::string& text) {
    std::string lines;
    for (const std::string& line : split(findings_in(file, text), '\n')) {
        if (line.find(" absent ") != std::string::npos) lines += line + '\n';
    }
    return lines;
}

TEST(commandsInSymbolsAndInOtherCommandsAreJudged) {
    CHECK_EQUAL(R"(3 absent qualifier SUBMIT/BACKUP
3 absent qualifier SUBMIT/REMOTE
6 absent command SHOW CLUSTER
6 absent command SHOW MEMORY
8 absent command MONITOR
10 absent command BACKUP
11 absent command BACKUP
13 absent command MONITOR
)",
                absent_in("a.com", R"($ again = "SUBMIT " + f$environment("PROCEDURE") + "/REMOTE"
$ if p1 then again = again + "/BACKUP"
$ again
$ look = "SHOW CLUSTER"
$ look = "SHOW MEMORY"
$ 'look'
$ if_old = "!"
$ 'if_old monitor system
$ save := "if p2 then backup"
$ save a b
$ spawn/nowait "backup a b"
$ loop := spawn loop
$ spawn monitor system
$ loop
)"));
    CHECK_CONTAINS(absent_in("a.com", "$ pipe type a.txt;1 | backup a b && monitor\n"),
                   "1 absent command BACKUP\n1 absent command MONITOR\n");
}

TEST(programsOfOpenVmsItselfAreNamed) {
    write_file("OURSMB.C", "");
    CHECK_EQUAL(R"(1 absent program SYSGEN
2 absent program LATCP
4 absent program NCP
5 absent program DCPS$STARTUP
6 absent program LATSYM
)",
                absent_in("a.com", R"($ mcr sysgen
$ run/nodebug sys$system:latcp.exe
$ ncp :== $ncp
$ ncp show executor
$ @sys$startup:dcps$startup
$ init/queue/proc=latsym/on=lta1: a
$ init/queue/processor=oursmb b
$ start/queue/processor=prtsmb c
$ run pay$exe:wages
$ @sys$manager:'p1'
)"));
}

TEST(aProgramsNameIsSeenInQuotesAndInASubshell) {
    CHECK_EQUAL("2 absent command PIPE\n2 absent program NCP\n2 absent program SYSGEN\n",
                absent_in("a.com", R"($ init/queue/processor="prtsmb" a
$ pipe (submit/parameters=(a,b) x ; mcr sysgen) || mcr ncp&&show time
)"));
}

TEST(cobolsEmbeddedSqlAndRoutineAddressesAreSeen) {
    CHECK_EQUAL("1 absent routine SMG$RING_BELL\n2 absent command EXEC SQL\n",
                absent_in("a.cob", "01 BELL POINTER VALUE EXTERNAL SMG$RING_BELL.\n    EXEC SQL COMMIT END-EXEC.\n"));
}

}  // namespace
}  // namespace vms::test
