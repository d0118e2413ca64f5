#include <sys/stat.h>
#include <sys/xattr.h>

#include "base/text/text.h"
#include "files/application_disk.h"

namespace vms::test {
namespace {

const std::string three_versions = R"($ CREATE X.DAT
one
$ CREATE X.DAT
two
$ CREATE X.DAT
three
)";

TEST(aVersionKeepsItsNumberWhenOthersGo) {
    CHECK_EQUAL("one\nAPP:[000000]X.DAT;3\nAPP:[000000]X.DAT;2\n[]\nAPP:[000000]X.DAT;3\nAPP:[000000]X.DAT;4\n",
                printed_on_disk(three_versions + R"($ TYPE X.DAT;-0
$ DELETE X.DAT;-0
$ DIRECTORY/NOHEADING/NOTRAILING
$ PREVIOUS = F$SEARCH("X.DAT;-1")
$ PURGE
$ SAY "[", F$SEARCH(PREVIOUS), "]"
$ SAY F$SEARCH("X.DAT")
$ COPY NL: X.DAT
$ SAY F$SEARCH("X.DAT")
)"));
    CHECK_EQUAL("three\n", contents_of("disk/X.DAT;3"));
}

TEST(renameNumbersAsTheDictionarySays) {
    CHECK_EQUAL(lines(R"(
APP:[000000]Y.DAT;3
APP:[000000]Y.DAT;2
APP:[000000]Y.DAT;1
APP:[000000]Y.DAT;2
APP:[000000]Y.DAT;1
APP:[000000]Y.OLD;1
APP:[000000]Y.DAT;1
APP:[000000]Y.OLD;9
two
)"),
                printed_on_disk(three_versions + "$ RENAME X.DAT;* Y\n" + list_all + "$ RENAME Y.DAT .OLD\n" +
                                list_all + R"($ PURGE
$ RENAME Y.DAT ;1
$ RENAME Y.DAT ;1
$ RENAME Y.OLD ;9
)" + list_all + "$ TYPE Y.DAT\n"));
    CHECK_EQUAL("three\n", contents_of("disk/Y.OLD"));
    CHECK_CONTAINS(printed_on_disk("$ RENAME Y.DAT Y.OLD;9\n"), "-RMS-E-FEX");
    CHECK_EQUAL("two\n", contents_of("disk/Y.DAT"));
}

TEST(copyNumbersAsTheDictionarySays) {
    lay_out({"A/", "B/"});
    CHECK_EQUAL(lines(R"(
APP:[000000]X.DAT;3
APP:[000000]X.DAT;2
APP:[000000]Y.DAT;1
APP:[A]X.DAT;4
APP:[A]X.DAT;3
APP:[B]X.DAT;3
APP:[B]X.DAT;2
)"),
                printed_on_disk(three_versions + R"($ DELETE X.DAT;1
$ COPY X.DAT Y
$ COPY X.DAT [A]
$ COPY X.DAT [A]
$ COPY X.DAT;* [B]
)" + list_all));
    CHECK_CONTAINS(printed_on_disk("$ COPY X.DAT [B]*.*;*\n"), "-RMS-E-FEX");
    CHECK_CONTAINS(printed_on_disk("$ COPY X.DAT [B];1\n"), "%COPY-W-HIGHVER");
    CHECK_EQUAL("", printed_on_disk("$ COPY/REPLACE Y.DAT [B]X.DAT;3\n"));
}

TEST(aLimitPurgesOneVersionForEachThatComes) {
    CHECK_EQUAL(
        "32767\n2\nAPP:[000000]X.DAT;4\nAPP:[000000]X.DAT;3\nAPP:[000000]X.DAT;2\nAPP:[000000]X.DAT;6\nAPP:[000000]X."
        "DAT;5\n",
        printed_on_disk(three_versions + R"($ SAY F$FILE_ATTRIBUTES("X.DAT","VERLIMIT")
$ SET FILE/VERSION_LIMIT=2 X.DAT
$ COPY NL: X.DAT
$ SAY F$FILE_ATTRIBUTES("X.DAT;2","VERLIMIT")
)" + list_all + R"($ DELETE X.DAT;4,;3
$ COPY NL: X.DAT;4
$ COPY NL: X.DAT
$ COPY NL: Y.DAT
$ RENAME Y.DAT X.DAT
)" + list_all));
}

TEST(aDirectoryGivesItsLimitToWhatIsMadeThereAfterwards) {
    CHECK_EQUAL("APP:[A.B]NEW.;3\nAPP:[A.B]NEW.;2\nAPP:[A.B]OLD.;2\n", printed_on_disk(R"(
$ CREATE/DIRECTORY/VERSION_LIMIT=1 [A]
$ CREATE/DIRECTORY [A.B]
$ COPY NL: [A.B]OLD
$ SET DIRECTORY/VERSION_LIMIT=2 [A...]
$ COPY NL: [A.B]OLD
$ COPY NL: [A.B]NEW
$ COPY NL: [A.B]NEW
$ COPY NL: [A.B]NEW
)" + list_all));
    CHECK_CONTAINS(printed_on_disk("$ SET DIRECTORY/VERSION_LIMIT=32768 [A]\n"), "32768");
}

TEST(noVersionFollowsTheLast) {
    CHECK_CONTAINS(printed_on_disk("$ COPY NL: X.DAT;32767\n$ COPY NL: X.DAT\n"), "BADFILEVER");
    CHECK_CONTAINS(printed_on_disk("$ COPY NL: X.DAT;32768\n"), "-RMS-F-VER");
    CHECK_EQUAL("APP:[000000]X.DAT;32767\n", printed_on_disk(list_all));
}

TEST(aNewVersionTakesTheProtectionOfTheOneBefore) {
    umask(022);
    lay_out({"public.dat", "private/"});
    write_file("disk/salary.dat", "", 0600);
    chmod("disk/private", 0750);
    for (const char* command : {"$ CREATE SALARY.DAT\n", "$ OPEN/WRITE F SALARY\n", "$ COPY PUBLIC.DAT SALARY.DAT\n"}) {
        CHECK_EQUAL("", printed_on_disk(command));
        CHECK_EQUAL(0600, static_cast<int>(std::filesystem::status("disk/salary.dat").permissions()));
    }
    CHECK_EQUAL("", printed_on_disk("$ CREATE/DIRECTORY [PRIVATE.SUB]\n"));
    CHECK_EQUAL(0750, static_cast<int>(std::filesystem::status("disk/private/SUB").permissions()));
}

TEST(aFileThatLinuxReplacesFollowsTheVersionsLeft) {
    CHECK_EQUAL("", printed_on_disk(three_versions + "$ DELETE X.DAT;2\n"));
    write_file("disk/X.DAT", "edited in place\n");
    CHECK_EQUAL("APP:[000000]X.DAT;3\nAPP:[000000]X.DAT;1\n", printed_on_disk(list_all));
    output_of({"sed", "-i", "s/in place/anew/", "disk/X.DAT"});
    CHECK_EQUAL("APP:[000000]X.DAT;2\nAPP:[000000]X.DAT;1\n", printed_on_disk(list_all));
    std::filesystem::remove("disk/X.DAT");
    CHECK_EQUAL("one\n", printed_on_disk("$ TYPE X.DAT\n"));
}

/// `make.com` wrote each of these directories, under the release whose format it is.
TEST(theDirectoriesOfEveryReleaseKeepTheirNumbers) {
    for (const std::string format : {"1", "2"}) {
        const std::string stem = source_path("tests/files/formats/" + format);
        std::filesystem::remove_all("disk");
        output_of({"tar", "--xattrs", "--xattrs-include=user.*", "-xf", stem + ".tar"});
        if (format != "1" && listxattr("disk/GAP.DAT", nullptr, 0) <= 0)
            skip("this file system has no extended attributes");
        std::string listed = contents_of(stem + ".txt");
        CHECK_EQUAL(listed, printed_on_disk(list_all));
        std::string newest;
        for (const std::string& line : split(listed, '\n')) {
            if (!line.empty() && newest.find(line.substr(0, line.find(';') + 1)) == std::string::npos)
                newest += line + '\n';
        }
        CHECK_EQUAL(newest, printed_on_disk("$ PURGE\n" + list_all));
    }
}

TEST(aFileSystemWithoutAttributesKeepsNumbersAndLimits) {
    lay_out({});
    write_file("MAIN.COM", on_application_disk + three_versions + R"($ PURGE
$ CREATE/DIRECTORY/VERSION_LIMIT=1 [SUB]
$ COPY X.DAT [SUB]
$ COPY X.DAT [SUB]
)" + list_all + "$ DELETE [SUB]*.*;*\n$ DELETE [000000]SUB.DIR;1\n");
    const Outcome outcome = run({"unshare", geteuid() == 0 ? "-m" : "-rm", "sh", "-c",
                                 "mount -t ramfs none disk && echo mounted && dcl MAIN && cat disk/X.DAT"});
    if (!outcome.output.starts_with("mounted")) skip("it needs the right to mount");
    CHECK_EQUAL("mounted\nAPP:[000000]X.DAT;3\nAPP:[SUB]X.DAT;4\nthree\n", outcome.output);
}

TEST(aConvertedTreeKeepsItsNumbersAndItsNamesWithoutAType) {
    std::filesystem::create_directory("old");
    for (const char* name : {"old/NOTES.;4", "old/PAY.COM;7", "old/PAY.COM;3"})
        write_file(name, "text\n" + std::string(2043, '\0'));
    output_of({"vmsconvert", "old", "disk"});
    CHECK_EQUAL("text\ntext\n", contents_of("disk/NOTES") + contents_of("disk/PAY.COM"));
    CHECK_EQUAL("APP:[000000]NOTES.;4\nAPP:[000000]PAY.COM;7\nAPP:[000000]PAY.COM;3\n", printed_on_disk(list_all));
    CHECK_EQUAL(1, run({"vmsconvert", "old", "disk"}).exit_code);
    CHECK(!exists("disk/PAY.COM;7"));
}

}  // namespace
}  // namespace vms::test
