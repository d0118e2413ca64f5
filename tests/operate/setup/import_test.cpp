#include <fmt/core.h>

#include <filesystem>

#include "base/text/text.h"
#include "operate/operating.h"

namespace vms::test {
namespace {

std::string sample() { return contents_of(source_path("samples/moving/site.txt")); }

Outcome import(const std::string& capture, const std::string& option = "--") {
    write_file("site.txt", capture);
    return run({"jobctl", "import", option, "site.txt"});
}

/// The commands of a dry run, which say all that was read.
std::string reading_of(const std::string& capture) {
    write_file("site.txt", capture);
    return output_of({"sh", "-c", "jobctl import --dry-run - <site.txt 2>/dev/null"});
}

/// As a terminal of this width logs it.
std::string wrapped(const std::string& text, std::size_t width) {
    std::string result;
    for (const std::string& line : split(text, '\n')) {
        std::size_t at = 0;
        do result += line.substr(at, width) + "\r\n";
        while ((at += width) < line.size());
    }
    return result;
}

TEST(aSiteIsRecreatedWithItsQueuesStopped) {
    const Outcome outcome = import(sample());
    CHECK_EQUAL(0, outcome.exit_code);
    CHECK_CONTAINS(outcome.output, "Imported 6 queues, 3 forms, 2 characteristics and 3 logical names.");
    const std::string shown = listings();
    const std::string parts = R"(Terminal queue LASER, stopped, on PLANT1::LTA12:, mounted form MEMO (stock=DEFAULT)
  <Second floor, by the "quiet" room>
|/CHAR=(2) /DEFAULT=(FLAG=ONE,FORM=MEMO (stock=DEFAULT)) /LIBRARY=LN03 |/SCHEDULE=(NOSIZE) /SEPARATE=(TRAILER,RESET=(RESET,PORTRAIT))
|Printer queue LINE, stopped, autostart inactive, mounted form CHEQUES
  /AUTOSTART_ON=(PLANT1::LPA0:,PLANT2::LPA0:) /BASE_PRIORITY=4 /BLOCK_LIMIT=(100,"") /DEFAULT=(FEED,FORM=DEFAULT) |
Batch queue NIGHT, stopped, closed, on PLANT2::
  /BASE_PRIORITY=2 /CPUMAXIMUM=02:30:00 /JOB_LIMIT=2 |/PROTECTION=(S:M,O:D,G:R,W) /WSEXTENT=16384
|Logical queue POST, stopped, assigned to LASER
|Batch queue SYS$BATCH, stopped, on PLANT1::
  /BASE_PRIORITY=3 /JOB_LIMIT=5 |Generic printer queue SYS$PRINT, stopped
  /GENERIC=(LASER,LINE) |20   Wage cheques
    /LENGTH=22 /SETUP=(CHEQUE_FONT) /SHEET_FEED /STOCK=CHEQUES /WIDTH=80
|/LENGTH=60 /MARGIN=(TOP=2,BOTTOM=2,LEFT=5) /STOCK=DEFAULT /WIDTH=80 /WRAP
|SECOND_FLOOR                              2
|"PAY$DATA" = "PAY$ROOT:[DATA]")";
    for (const std::string& part : split(parts, '|')) CHECK_CONTAINS(shown, part);
    CHECK_CONTAINS(shown, "\t= \"PAY$ROOT:[OLD]\"\n");
    CHECK_EQUAL("TRUE\n", dcl(R"(WRITE SYS$OUTPUT F$TRNLNM("PAY$ROOT",,,,,"CONCEALED"))"));
    CHECK_EQUAL(0, import(sample()).exit_code);
    CHECK_EQUAL(shown, listings());
}

TEST(eachLineThatIsLeftBehindIsNamed) {
    const std::string output =
        import(sample() + "Welcome \x1b[1mback\n(LNM$JOB_80D1E2C0)\n  \"MINE\" = \"X\"\n").output;
    for (const char* remark :
         {"site.txt:15: warning: queue NIGHT: /OWNER_UIC=[PAY,CLERK] is not carried over: there is no such user",
          "site.txt:17: warning: queue NIGHT: (IDENTIFIER=",
          "site.txt:21: warning: jobs are not carried over: 412  WAGES",
          "site.txt:58: warning: logical name SYS$SYSTEM is not",
          "site.txt:60: warning: not understood, so not carried over: Welcome back",
          "site.txt:62: warning: logical name MINE is not", "0 errors and 6 warnings.",
          "other nodes: PLANT1, PLANT2"}) {
        CHECK_CONTAINS(output, remark);
    }
}

TEST(aDryRunChangesNothingAndItsCommandsDoTheSame) {
    const std::string before = listings();
    write_file("PLAN.COM", reading_of(sample()));
    CHECK_EQUAL(before, listings());
    CHECK(!exists(root_path("imported-names.cfg")));
    CHECK_EQUAL("", output_of({"dcl", "PLAN"}));
    const std::string by_commands = listings();
    begin_new_instance();
    import(sample());
    CHECK_EQUAL(by_commands, listings());
}

TEST(aCaptureReadsTheSameHoweverItWasSaved) {
    const std::string text = sample();
    const std::string expected = reading_of(text);
    std::string utf16 = "\xFF\xFE";
    std::string double_spaced;
    std::string logged;
    std::string unindented;
    std::string padded;
    for (const char c : text) utf16 += {c, '\0'};
    for (const std::string& line : split(text, '\n')) {
        double_spaced += line + "  \n\n";
        logged +=
            "\x1b[K" + (line.starts_with('$') ? "PLANT1>" + to_lower(line.substr(1)) : line) + std::string("\r\0\n", 3);
        padded += fmt::format("{:80}\n", line);
        unindented += std::string(trim(line)) + '\n';
    }
    for (const std::string& saved : {utf16, "\xEF\xBB\xBF" + text, double_spaced, logged, unindented, padded})
        CHECK_EQUAL(expected, reading_of(saved));
    const auto folded = [](const std::string& commands) { return join(split(to_lower(commands), '"'), ""); };
    CHECK_EQUAL(folded(expected), folded(reading_of(to_lower(text))));
}

TEST(aLineMayBeBrokenAnywhere) {
    constexpr std::string_view listing =
        R"(Server queue {0}, stopped, autostart inactive, on NODE::"host/raw: 9100", mounted form DEFAULT
  <{0} is the one by the window, next to the coffee machine and the plant, 2 up>
  /BASE_PRIORITY=4 /LIBRARY={0} /DEFAULT=(FEED,FORM=DEFAULT (stock=DEFAULT)) Lowercase /PROCESSOR=TCPIP$TELNETSYM
Form name                            Number   Description
LONG                                     77   {0} wide, on the green and white listing paper
    /LENGTH=66 /SETUP=({0},SECOND) /MARGIN=(TOP=1,BOTTOM=2) /STOCK=LONG /TRUNCATE /WIDTH=132
   "{0}X" [exec] = "DISK$USER:[ONE.TWO] and some more" [concealed] (LNM$SYSTEM_TABLE)
)";
    // The padding moves the break through every place in the long lines.
    for (std::size_t padding = 1; padding <= 31; ++padding) {
        const std::string text = fmt::format(listing, std::string(padding, 'Q'));
        CHECK_EQUAL(reading_of(text), reading_of(wrapped(text, 80)));
    }
}

TEST(aBroadcastDoesNotEndATable) {
    std::string text = sample();
    for (const char* row : {"MEMO (stock=DEFAULT)     ", "SECOND_FLOOR", "  \"PAY$QUEUE"}) {
        text.insert(text.find(row),
                    "\a%%%%%%%%%%%  OPCOM  27-JUN-2003 16:02:11.50  %%%%%%%%%%%\nRequest 12, from user CLERK\n");
    }
    CHECK_EQUAL(reading_of(sample()), reading_of(text));
}

TEST(listingsOfOlderVersionsAreRead) {
    const Outcome outcome = import(
        "Batch queue OLD, on VAX1::\n<From version 5>\n    /BASE_PRIORITY=3 /JOB_LIMIT=5 /OWNER=[1,4] "
        "/PROTECTION=(S:E,O:D,G:R,W:W)\n\n"
        "  Jobname         Username     Entry          Status\n  -------         --------     -----          ------\n"
        "  A_VERY_LONG_JOB_NAME\n                  SMITH          202          Holding\n    Submitted  1-APR-1989 "
        "01:00 /PRIORITY=100\n\n"
        "Printer queue LPB0, on LPB0:\n    /BASE_PRIORITY=4 /DEFAULT=(FLAG) /FORM=DEFAULT Lowercase /OWNER=[SYSTEM]\n");
    CHECK_CONTAINS(outcome.output,
                   "site.txt:7: warning: jobs are not carried over: A_VERY_LONG_JOB_NAME\n0 errors and 1 warning.");
    CHECK_CONTAINS(listings(),
                   "<From version 5>\n  /BASE_PRIORITY=3 /JOB_LIMIT=5 /OWNER=[SYSTEM] /PROTECTION=(S:M,O:D,G:R,W:S)");
    CHECK_CONTAINS(listings(), "on LPB0:, mounted form DEFAULT\n  /BASE_PRIORITY=4 /DEFAULT=(FLAG,FORM=DEFAULT)");
}

TEST(aHeadingMayBeLaidOutInSeveralWays) {
    const std::string expected =
        reading_of("Terminal queue Q, idle, on A::TXA7:, mounted form DEFAULT\n  <Text>\n  /BASE_PRIORITY=2 /RETAIN\n");
    CHECK_CONTAINS(expected, "/ON=A::TXA7: /FORM_MOUNTED=DEFAULT");
    for (const char* text :
         {"Terminal queue Q, idle, on A::TXA7:,\n  <Text>\n  mounted form DEFAULT (stock=DEFAULT)\n  /BASE_PRIORITY=2 "
          "/RETAIN\n",
          "Terminal queue Q, idle on A::TXA7:,\nmounted form DEFAULT\n<Text>\n/BASE_PRIORITY=2/RETAIN\n",
          "Terminal queue Q, stopped, A::TXA7:, mounted form DEFAULT <Text> /BASE_PRIORITY=2 /RETAIN\n====\n"}) {
        CHECK_EQUAL(expected, reading_of(text));
    }
}

TEST(namesOutlastTheMachineAndGiveWayToTheConfiguration) {
    import(sample());
    import("(LNM$SYSCLUSTER_TABLE)\n  \"PAY$ODD\" = \"a \"\"b\"\" \\ caf\xE9\"\n");
    output_of({"jobctl", "stop"});
    // Nothing in there counts after a restart of the machine.
    std::filesystem::remove_all(root_path("run"));
    CHECK_EQUAL("a \"b\" \\ caf\xE9\n", dcl(R"(WRITE SYS$OUTPUT F$TRNLNM("PAY$ODD"))"));
    write_file(root_path("jobctl.cfg"), R"(logical_names = ( { name = "PAY$ROOT"; value = "/srv/pay"; } );)");
    output_of({"jobctl", "restart"});
    CHECK_CONTAINS(listings(), "\"PAY$QUEUE\" = \"NIGHT\"\n  \"PAY$ROOT\" = \"/srv/pay\"");
    CHECK_CONTAINS(import(sample()).output, "PAY$ROOT is not carried over: it has another value here");
}

TEST(whatIsInUseIsLeftAloneAndADryRunForeseesIt) {
    submit("A.COM", "$ EXIT\n", {{SJC$_HOLD}});
    dcl("DEFINE/FORM LABELS 20\nDEFINE/CHARACTERISTIC EAST_WING 7\nINITIALIZE/QUEUE/BATCH/START "
        "NIGHT\nINITIALIZE/QUEUE/BATCH POST");
    for (const char* option : {"--dry-run", "--"}) {
        const Outcome outcome = import(sample(), option);
        CHECK_EQUAL(1, outcome.exit_code);
        for (const char* remark :
             {"error: queue SYS$BATCH is not carried over: it is started here", "error: queue NIGHT is not",
              "error: queue POST is not carried over: here that is another kind", "form LABELS has number 20 here",
              "characteristic EAST_WING has number 7 here", "/FORM_MOUNTED=CHEQUES is not carried over", "5 errors"}) {
            CHECK_CONTAINS(outcome.output, remark);
        }
    }
    CHECK_CONTAINS(dcl("SHOW QUEUE SYS$BATCH"), "Holding");
    CHECK_CONTAINS(dcl("SHOW QUEUE NIGHT"), "idle");
}

TEST(aBadSettingCostsOnlyItself) {
    const Outcome outcome = import(
        "Batch queue Q, idle\n  /JOB_LIMIT=300 /WSEXTENT=262144 /COLOUR=RED\n  /START /CHAR=(9) /RAD=77\n"
        "Generic batch queue G\n  /GENERIC=(Q,GONE)\nGeneric batch queue H\n  /GENERIC=(GONE)\n"
        "Bxtch queue LOST\n  /BASE_PRIORITY=1 /JOB_LIMIT=9\n");
    CHECK_EQUAL(1, outcome.exit_code);
    for (const char* remark : {":2: warning: queue Q: /WSEXTENT is not", ":2: warning: queue Q: /COLOUR=RED is not",
                               ":3: warning: queue Q: /START is not", ":3: warning: queue Q: /CHARACTERISTICS=9",
                               "/RAD=77 is not", ":5: warning: queue G: /GENERIC=GONE",
                               ":6: error: queue H is not carried over", ":9: error: these settings follow no queue"}) {
        CHECK_CONTAINS(outcome.output, remark);
    }
    CHECK_CONTAINS(listings(), "Batch queue Q, stopped\n  /BASE_PRIORITY=4 /JOB_LIMIT=300 ");
    CHECK_CONTAINS(listings(), "/GENERIC=(Q) ");
}

TEST(aCapturesTextIsNeverACommand) {
    const std::string description = "x\" ''F$SETPRV(\"NOALL\")' !/START -";
    const std::string capture =
        "Batch queue Q\n  <" + description + ">\n  /JOB_LIMIT=2 /OWNER=&P1\nBatch queue 'X';Y\n";
    CHECK_CONTAINS(import(capture).output, ":4: error: queue 'X';Y is not carried over");
    CHECK_CONTAINS(listings(), "Batch queue Q, stopped\n  <" + description + ">\n");
}

TEST(remoteTerminalAndOutputQueuesAreQueues) {
    const std::string reading = reading_of(R"(Remote terminal queue FAR, on VAX1::LTA1:, mounted form DEFAULT
    /BASE_PRIORITY=4

Output queue LOST, stopped, on VAX1::XXA0:
    /BASE_PRIORITY=4 /CPUMAXIMUM=1 02:00:00
)");
    CHECK_CONTAINS(reading, "FAR /DEVICE=TERMINAL /BASE_PRIORITY=4 /ON=VAX1::LTA1:");
    CHECK_CONTAINS(reading, "LOST /DEVICE=PRINTER /BASE_PRIORITY=4 /CPUMAXIMUM=1-02:00:00");
}

TEST(whatWouldMeanSomethingElseHereIsNamed) {
    const std::string output = import(R"(Batch queue TWICE, stopped
  /JOB_LIMIT=2
Batch queue TWICE, stopped
  /JOB_LIMIT=3 /OWNER=[200,10]
Batch queue TWICE, stopped
(LNM$SYSTEM_TABLE)
  "SYS$TIMEZONE_DIFFERENTIAL" = "3600"
)",
                                      "--dry-run")
                                   .output;
    CHECK_CONTAINS(output, "site.txt:1: warning: TWICE is listed again with other settings");
    CHECK_CONTAINS(output, "site.txt:4: warning: queue TWICE: /OWNER_UIC=[200,10] is not carried over");
    CHECK_CONTAINS(output, "site.txt:7: warning: logical name SYS$TIMEZONE_DIFFERENTIAL is not carried over");
    CHECK_CONTAINS(output, "3 warnings");
}

TEST(aQueueThatIsListedAgainAsGenericIsNamed) {
    CHECK_CONTAINS(import("Batch queue TWICE, stopped\nGeneric batch queue TWICE, stopped\n", "--dry-run").output,
                   "site.txt:1: warning: TWICE is listed again");
}

TEST(aFileWithNoListingIsRefused) {
    for (const std::string& text : {std::string(), std::string("Dear John,\n"), std::string(100'000, '(')}) {
        const Outcome outcome = import(text);
        CHECK_EQUAL(1, outcome.exit_code);
        CHECK_CONTAINS(outcome.output, "found no listing");
    }
    CHECK_CONTAINS(run({"jobctl", "import", "gone.txt"}).output, "gone.txt: No such file");
    CHECK(!exists(root_path("run")));
}

}  // namespace
}  // namespace vms::test
