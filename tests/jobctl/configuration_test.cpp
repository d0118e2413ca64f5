#include "base/instance/instance.h"
#include "config/listening.h"
#include "jobctl/client/client.h"

namespace vms::test {
namespace {

const std::string settings =
    "node = \"plant1\";\ndefault_priority = 42;\nlogical_names = ( { name = \"night\"; value = \"SYS$BATCH\"; } );\n";

void check_settings(const std::string& saved) {
    write_file(root_path("jobctl.cfg"), saved);
    const auto entry = submit("A.COM", "$ EXIT\n", {{SJC$_QUEUE, "NIGHT"}, {SJC$_HOLD}});
    CHECK_EQUAL(42U, job_info(entry, {QUI$_PRIORITY}).number(QUI$_PRIORITY));
    output_of({"jobctl", "stop"});
}

TEST(settingsTakeEffectHoweverTheFileWasSaved) {
    std::string windows = "\xEF\xBB\xBF";
    std::string utf16 = "\xFF\xFE";
    for (const char c : settings) {
        windows += c == '\n' ? "\r\n" : std::string(1, c);
        utf16 += {c, '\0'};
    }
    for (const std::string& saved : {settings, windows, utf16, "# caf\xE9\n" + settings}) check_settings(saved);
}

TEST(theFirstCallAfterAChangeSeesTheNewNames) {
    check_settings(settings);
    write_file(root_path("jobctl.cfg"), R"(logical_names = ( { name = "night"; value = "SYS$PRINT"; } );)");
    CHECK_CONTAINS(output_of({"dcl", "-c", "SHOW QUEUE NIGHT"}), "SYS$PRINT");
}

TEST(aFaultNamesItsFileAndLine) {
    const std::map<std::string, std::string> faults{
        {"node = ;", "jobctl.cfg:2: syntax error"},
        {"max_priority = 256;", "jobctl.cfg:2: max_priority must be a whole number from 0 to 255"},
        {"max_prority = 5;", "jobctl.cfg:2: unknown setting max_prority"},
        {R"(users = ( { name = "a"; privileges = ["OPR"]; } );)", "jobctl.cfg:2: privileges must be from"},
        {R"(users = ( { name = "a"; uic = "[9,9]"; } );)", "jobctl.cfg:2: uic must be in octal"}};
    for (const auto& [line, message] : faults) {
        write_file(root_path("jobctl.cfg"), "# first\n" + line + '\n');
        const Outcome outcome = run({"jobctl", "start"});
        CHECK_EQUAL(1, outcome.exit_code);
        CHECK_CONTAINS(outcome.output, message);
    }
    CHECK_STATUS(SS$_DEVOFFLINE, sndjbc(SJC$_STOP_ACCOUNTING).status);
}

TEST(theDocumentedExampleIsAccepted) {
    const std::string manual = contents_of(source_path("docs/configuration.md"));
    const std::size_t start = manual.find("```cfg\n") + sizeof "```cfg";
    write_file(root_path("jobctl.cfg"), manual.substr(start, manual.find("```", start) - start));
    const Info queue = getqui(QUI$_DISPLAY_QUEUE, {{QUI$_SEARCH_NAME, "NIGHTLY"}}, {QUI$_SCSNODE_NAME});
    CHECK_EQUAL("PLANT1", queue.text(QUI$_SCSNODE_NAME));
}

TEST(aLargeNumberDoesNotWrapAndCaseMakesNoSecondName) {
    const std::map<std::string, std::string> faults{
        {"max_queued_files = 4294967297;", "max_queued_files must be"},
        {"max_queued_files = 0x100000001;", "max_queued_files must be"},
        {"max_priority = -4294967295;", "max_priority must be"},
        {"max_priority = 99999999999999999999999;", "max_priority must be"},
        {R"(devices = { lpb0 = "cups:a"; LPB0 = "cups:b"; };)", "LPB0 is given twice"},
        {R"(node = "A"; NODE = "B";)", "NODE is given twice"},
        {R"(logical_names = ( { name = "a"; value = "1"; }, { name = "A"; value = "2"; } );)", "a is given twice"}};
    for (const auto& [line, message] : faults) {
        write_file("site.cfg", line);
        CHECK_CONTAINS(run({"jobctl", "check", "site.cfg"}).output, "site.cfg:1: " + message);
    }
    write_file(root_path("jobctl.cfg"),
               "/* \" */ logical_names = ( { name = \"N\"; value = \"\\\" 4294967297\"; } ); # \"");
    CHECK_CONTAINS(output_of({"dcl", "-c", "SHOW QUEUE\nWRITE SYS$OUTPUT F$TRNLNM(\"N\")"}), "\" 4294967297\n");
}

TEST(aNodeWhoseNameIsALoopbackAddressListensWhereOthersCanReachIt) {
    const auto listening = [](const std::string& own, const std::string& other, bool is_explicit = false) {
        const jobctl::Listening found = jobctl::listening_of(
            {.nodes = {{"A", {own}}, {"B", {other}}}, .listen = own, .has_own_listen = is_explicit}, "A");
        return found.address + (found.warning.empty() ? "" : " with a warning");
    };
    CHECK_EQUAL("0.0.0.0:7600 with a warning", listening("localhost:7600", "192.0.2.2:7600"));
    CHECK_EQUAL("127.0.0.1:7600 with a warning", listening("localhost:7600", "192.0.2.2:7600", true));
    CHECK_EQUAL("127.0.1.1:7600 with a warning", listening("127.0.1.1:7600", "192.0.2.2:7600"));
    CHECK_EQUAL("127.0.0.1:7600", listening("localhost:7600", "127.0.0.1:7601"));
    CHECK_EQUAL("192.0.2.1:7600", listening("192.0.2.1:7600", "192.0.2.2:7600"));
}

}  // namespace
}  // namespace vms::test
