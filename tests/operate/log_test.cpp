#include <fcntl.h>
#include <fmt/core.h>
#include <sys/stat.h>

#include <array>
#include <regex>

#include "base/linux/io.h"
#include "operate/operating.h"

namespace vms::test {
namespace {

/// The log of a controller that is run as systemd would, while a user sends one message.
std::string log_with(bool variable_names_the_stream) {
    CHECK_EQUAL(0, mkfifo("stream", 0600));
    struct stat stream {};
    CHECK_EQUAL(0, stat(variable_names_the_stream ? "stream" : ".", &stream));
    const pid_t controller = start({"env", fmt::format("JOURNAL_STREAM={}:{}", stream.st_dev, stream.st_ino), "sh",
                                    "-c", "exec jobctl run 2>stream"});
    const UniqueFd log(open("stream", O_RDONLY | O_CLOEXEC));
    std::array<char, 1> first{};
    CHECK_EQUAL(1L, read(log.get(), first.data(), 1));
    dcl("TEXT = \"one?<0>two\"\nTEXT[24,8] = 10\nREQUEST &TEXT\nSET NOON\nINITIALIZE/QUEUE/START/PROCESSOR=NONE "
        "Q\nEXIT 1");
    output_of({"jobctl", "stop"});
    CHECK_EQUAL(0, wait_for(controller));
    return first[0] + read_all(log.get()).value_or("");
}

TEST(theJournalGetsPrioritiesAndNoTimes) {
    const std::string log = log_with(true);
    CHECK(log.starts_with("<6>job controller "));
    CHECK_CONTAINS(log, "\n<5>message from user ");
    CHECK_CONTAINS(log, "one?<0>two\n");
    CHECK_CONTAINS(log, "\n<4>queue Q stopped: cannot run");
    CHECK(log.ends_with("\n<6>job controller stopped\n"));
}

TEST(anInheritedVariableChangesNothing) {
    CHECK(std::regex_search(log_with(false), std::regex(R"(^\d{4}-\d\d-\d\d \d\d:\d\d:\d\d job controller)")));
}

TEST(aFailedStartIsAnErrorInTheJournal) {
    write_file(root_path("jobctl.cfg"), "node = ;\n");
    run({"sh", "-c", ": >log; JOURNAL_STREAM=$(stat -c %d:%i log) jobctl run 2>log"});
    CHECK(contents_of("log").starts_with("<3>jobctl: "));
}

}  // namespace
}  // namespace vms::test
