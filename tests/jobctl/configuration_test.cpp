#include "base/instance/instance.h"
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

}  // namespace
}  // namespace vms::test
