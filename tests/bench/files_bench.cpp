#include <filesystem>

#include "bench/measuring.h"
#include "support/programs.h"
#include "support/test.h"

namespace vms::test {
namespace {

/// Names in mixed case, a tenth of them with an older version, as a directory of reports has.
void fill_with_reports(const std::string& directory, int count) {
    std::filesystem::create_directory(directory);
    for (int number = 0; number < count; ++number) {
        write_file(fmt::format("{}/Report_{}.lis{}", directory, number - (number % 10 == 1 ? 1 : 0),
                               number % 10 == 1 ? ";1" : ""),
                   "");
    }
}

/// The time among 50,000 files over that among 500.
double compare_directories(std::string_view what, int rounds, int processes, int files_each) {
    write_file("work.com", fmt::format(R"($ SET DEFAULT [.'P1']
$ COUNT = 0
$ AGAIN:
$ NAME = "REPORT_9999''COUNT'.LIS"
$ OPEN/WRITE F 'NAME'
$ WRITE F "text"
$ CLOSE F
$ TYPE 'NAME'
$ DELETE 'NAME';*
$ COUNT = COUNT + 1
$ IF COUNT .LT. {} THEN GOTO AGAIN
)",
                                       files_each));
    Rounds large;
    Rounds small;
    for (int round = 0; round < rounds; ++round) {
        large.add(microseconds_each(processes, [] { output_of({"dcl", "work.com", "large"}); }) / files_each);
        small.add(microseconds_each(processes, [] { output_of({"dcl", "work.com", "small"}); }) / files_each);
    }
    fmt::print("{}: {:.0f} us among 50,000 files, {:.0f} us among 500\n", what, large.median(), small.median());
    return large.median() / small.median();
}

TEST(largeDirectories) {
    fill_with_reports("small", 500);
    fill_with_reports("large", 50'000);
    report_at_most("50,000 / 500", compare_directories("Create, type and delete a file, in one procedure", 9, 1, 200),
                   2);
    report_at_most("50,000 / 500", compare_directories("The same, with a new dcl for each file", 9, 20, 1), 2);
    Rounds after_linux;
    for (int round = 0; round < 9; ++round) {
        write_file(fmt::format("large/linux{}", round), "");
        after_linux.add(microseconds_each(1, [] { output_of({"dcl", "work.com", "large"}); }));
    }
    fmt::print("The first command after a Linux program has changed the large directory: {:.0f} us\n",
               after_linux.median());
}

}  // namespace
}  // namespace vms::test
