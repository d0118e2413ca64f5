#include <fmt/format.h>

#include <cmath>
#include <ctime>
#include <filesystem>

#include "operate/operating.h"

namespace vms::test {
namespace {

TEST(aDeltaIsAsLongInTheLastHourOfSummerTimeAsInAnyOther) {
    const std::time_t change = std::time(nullptr) + 5400;
    std::tm parts{};
    gmtime_r(&change, &parts);
    // The clocks go back half an hour from now.
    setenv(
        "TZ",
        fmt::format("STD0DST,{},{}/{}:{:02}", (parts.tm_yday + 180) % 365, parts.tm_yday, parts.tm_hour, parts.tm_min)
            .c_str(),
        1);
    if (output_of({"date", "+%Z"}) != "DST\n") skip("the year ends too soon");
    write_file("A.COM", "$ EXIT\n");
    dcl("SUBMIT/NOPRINTER/RETAIN=ALWAYS/AFTER=\"-0:0:1\" A\nSYNCHRONIZE/ENTRY=1\nSUBMIT/AFTER=\"+0:10\" "
        "A\nSUBMIT/AFTER=\"+1:00\" A");
    const std::string json = output_of({"jobctl", "status", "--json"});
    const auto minutes_to = [&](int entry, const std::string& member) {
        const std::size_t at =
            json.find('"' + member + "\":\"", json.find(fmt::format("\"entry\":{},", entry))) + member.size() + 4;
        const std::time_t time = std::stol(output_of({"date", "+%s", "-d", json.substr(at, json.find('"', at) - at)}));
        return std::lround(std::difftime(time, change - 5400) / 60);
    };
    CHECK_EQUAL(std::vector({0L, 10L, 60L}),
                std::vector({minutes_to(2, "submitted"), minutes_to(2, "after"), minutes_to(3, "after")}));
}

TEST(aFileThatIsTooLargeIsRefusedByName) {
    write_file("huge.c", "");
    std::filesystem::resize_file("huge.c", 65 << 20);
    for (const std::vector<std::string>& command : std::vector<std::vector<std::string>>{{"jobctl", "import", "huge.c"},
                                                                                         {"jobctl", "check", "huge.c"},
                                                                                         {"vmsscan", "huge.c"},
                                                                                         {"vmscc", "-c", "huge.c"}}) {
        const Outcome outcome = run(command);
        CHECK_EQUAL(1, outcome.exit_code);
        CHECK_CONTAINS(outcome.output, "huge.c");
        CHECK_CONTAINS(outcome.output, "it is larger than the limit of 64 MB");
    }
#if !defined(__SANITIZE_ADDRESS__) && !defined(__SANITIZE_THREAD__)
    CHECK_CONTAINS(run({"sh", "-c", "ulimit -v 200000; vmsconvert - </dev/zero"}).output,
                   "-: there is not enough memory");
#endif
}

}  // namespace

}  // namespace vms::test
