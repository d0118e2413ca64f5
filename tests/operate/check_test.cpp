#include "operate/operating.h"

namespace vms::test {
namespace {

Outcome check(const std::string& settings) {
    write_file(root_path("jobctl.cfg"), settings);
    return run({"jobctl", "check"});
}

TEST(aSoundConfigurationPassesAndStartsNothing) {
    CHECK_CONTAINS(output_of({"jobctl", "check"}), "the defaults apply");
    const Outcome outcome = check("node = \"A\";\r\ndevices = { LPB0 = \"tcp:[::1]:9100\"; };\r\n");
    CHECK_EQUAL(0, outcome.exit_code);
    CHECK_EQUAL(root_path("jobctl.cfg") + ": OK\n", outcome.output);
    CHECK(!exists(root_path("run")));
}

TEST(whatWouldStopAStartOrAQueueIsAnError) {
    for (const auto& [settings, message] : std::map<std::string, std::string>{
             {"\nmax_prority = 1;", "jobctl.cfg:2: unknown setting max_prority"},
             {R"(devices = { LPB0 = "pdf:reports"; };)", "error: devices: LPB0: pdf:reports is not text:/DIRECTORY"},
             {R"(devices = { LPB0 = "tcp:printer:99999"; };)", "error: devices: LPB0"}}) {
        const Outcome outcome = check(settings);
        CHECK_EQUAL(1, outcome.exit_code);
        CHECK_CONTAINS(outcome.output, message);
    }
}

TEST(whatThisMachineLacksIsAWarning) {
    const Outcome outcome = check(R"(
        users = ( { name = "root"; uic = "[200,1]"; }, { name = "no\x1Bone"; uic = "[200,1]"; } );
        groups = ( { name = "no-such-group"; } );
        logical_names = ( { name = "PAY"; value = "/no/such/place"; } );
        devices = { LPB0 = "file:/no/such/file"; LPC0 = "text:/dev/null"; };)");
    CHECK_EQUAL(0, outcome.exit_code);
    for (const char* warning :
         {"no user no?one", "have the same UIC", "no group no-such-group", "PAY: /no/such/place does not exist",
          "there is no directory /no/such", "/dev/null is not a directory"}) {
        CHECK_CONTAINS(outcome.output, warning);
    }
}

TEST(aNamedFileIsCheckedInsteadAndMustExist) {
    write_file("new.cfg", "node = 7;\n");
    CHECK_CONTAINS(run({"jobctl", "check", "new.cfg"}).output, "new.cfg:1: node must be");
    CHECK_EQUAL(1, run({"jobctl", "check", "other.cfg"}).exit_code);
}

}  // namespace
}  // namespace vms::test
