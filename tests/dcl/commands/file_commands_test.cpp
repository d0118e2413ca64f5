#include <sys/stat.h>

#include <filesystem>

#include "dcl/procedure.h"

namespace vms::test {
namespace {

namespace fs = std::filesystem;

/// With the test's own directory left out of file names.
std::string shown_by(std::string_view procedure) {
    const std::string home = printed_by("$ WRITE SYS$OUTPUT F$ENVIRONMENT(\"DEFAULT\") - \"]\"");
    std::string text = printed_by(procedure);
    for (std::size_t at = 0; (at = text.find(home.substr(0, home.size() - 1))) != std::string::npos;) {
        text.replace(at, home.size() - 1, "[");
    }
    return text;
}

void write_versions(const std::string& name, int count) {
    for (int version = 1; version <= count; ++version) {
        write_file(version == count ? name : name + ';' + std::to_string(version), std::to_string(version) + '\n');
    }
}

mode_t mode_of(const std::string& path) { return static_cast<mode_t>(fs::status(path).permissions()); }

TEST(copyJoinsIntoOneFileOrCopiesEachToItsOwn) {
    write_file("a.txt", "one");
    write_file("b.txt", "two\n");
    CHECK_EQUAL("one\ntwo\none\ntwo\ntwo\ntyped\n", shown_by(R"(
$ CREATE/DIRECTORY [.X.Y]
$ COPY A.TXT+B BOTH
$ COPY *.TXT [.X.Y]
$ COPY B.TXT *.OLD
$ COPY SYS$INPUT TYPED.DAT
typed
$ COPY NL: EMPTY.DAT
$ TYPE/NOHEADER BOTH.TXT, [.X.Y]BOTH, []B.OLD, TYPED.DAT, EMPTY
)"));
    CHECK_EQUAL("one", printed_by("$ COPY [.X.Y]A.TXT SYS$OUTPUT"));
}

TEST(aFileCanBeItsOwnInputWithoutEndOrLoss) {
    write_file("a.txt", "a\n");
    write_file("b.txt", "b\n");
    CHECK_EQUAL("", printed_by("$ APPEND A.TXT A.TXT\n$ COPY A.TXT,B.TXT B.TXT"));
    CHECK_EQUAL("a\na\nb\n", contents_of("b.txt"));
    CHECK_EQUAL("b\n", contents_of("b.txt;1"));
}

TEST(aCopyKeepsItsBytesAndIsNoMoreOpenThanItsOriginal) {
    const std::string bytes("\0\r\n\xFF\x1A", 5);
    write_file("secret.bin", bytes, 0700);
    CHECK_EQUAL("", printed_by("$ COPY SECRET.BIN ./Other"));
    CHECK_EQUAL(bytes, contents_of("Other"));
    CHECK_EQUAL(0700U, mode_of("Other"));
}

TEST(aCopyThatCannotBeWrittenIsAnError) {
    write_file("a.txt", "a\n");
    const Outcome outcome = run_procedure("$ COPY A.TXT /dev/full\n$ WRITE SYS$OUTPUT \"went on\"");
    CHECK_CONTAINS(outcome.output, "%COPY-E-WRITEERR");
    CHECK(outcome.output.find("went on") == std::string::npos);
    CHECK_STATUS(0x1067109A, run_procedure("$ COPY MISSING.TXT B.TXT").status);
}

TEST(aCopyThatBreaksOffLeavesTheEarlierVersionInPlace) {
    write_file("big.dat", std::string(8192, 'x'));
    write_file("out.dat", "earlier");
    const Outcome outcome = run({"sh", "-c", "trap '' XFSZ; ulimit -f 4; exec dcl -c 'COPY BIG.DAT OUT'"});
    CHECK_CONTAINS(outcome.output, "%COPY-E-WRITEERR");
    CHECK_EQUAL("earlier", contents_of("out.dat"));
}

TEST(appendNeedsItsOutputUnlessToldToMakeIt) {
    write_file("a.txt", "a\n");
    CHECK_CONTAINS(printed_by("$ APPEND A.TXT LOG"), "%APPEND-E-OPENOUT");
    CHECK_EQUAL("a\na\n", printed_by("$ APPEND/NEW A.TXT LOG\n$ APPEND/NEW A.TXT LOG\n$ TYPE LOG.TXT"));
}

TEST(versionsKeepTheirOrderWhenCopiedOrRenamed) {
    write_versions("a.txt", 3);
    CHECK_EQUAL("3\n2\n1\n3\n2\n1\n",
                printed_by("$ COPY A.TXT;* *.NEW\n$ RENAME A.TXT;* B\n$ TYPE/NOHEADER A.NEW;*, B.TXT;*"));
    CHECK(!exists("a.txt"));
    CHECK_CONTAINS(printed_by("$ RENAME/NONEW_VERSION A.NEW B.TXT"), "-RMS-E-FEX");
}

TEST(deleteNeedsAVersionAndTakesOnlyThatOne) {
    write_versions("a.txt", 3);
    write_versions("b.txt", 3);
    CHECK_CONTAINS(printed_by("$ DELETE B.TXT;*, A.TXT"), "%DELETE-E-DELVER");
    CHECK_EQUAL(lines(R"(
%DELETE-I-FILDEL, []A.TXT;3 deleted (1 block)
%DELETE-W-SEARCHFAIL, error searching for []C.TXT;*
-RMS-E-FNF, file not found
2
1
)"),
                shown_by("$ DELETE/LOG A.TXT;\n$ DELETE B.TXT;*, C;*\n$ TYPE/NOHEADER *.TXT;*"));
}

TEST(aRelativeDirectoryInAListStartsFromTheDefaultOne) {
    fs::create_directories("sub");
    fs::create_directories("other/sub");
    for (const char* name : {"sub/b.txt", "other/a.txt", "other/sub/b.txt"}) write_file(name, "");
    CHECK_EQUAL("", printed_by("$ DEFINE OTHER [.OTHER]\n$ DELETE OTHER:A.TXT;, [.SUB]B;"));
    CHECK(!exists("sub/b.txt") && exists("other/sub/b.txt"));
}

TEST(aDirectoryIsDeletedOnlyWhenEmpty) {
    fs::create_directory("queue");
    write_file("queue/form", "");
    CHECK_CONTAINS(printed_by("$ DELETE QUEUE.DIR;1"), "DIRNOTEMPTY");
    CHECK_EQUAL("", printed_by("$ DELETE " + fs::absolute("queue/form").string() + "\n$ DELETE QUEUE.DIR;*"));
    CHECK(!exists("queue"));
}

TEST(selectionsAndAnswersSpareFiles) {
    for (const char* name : {"keep.tmp", "new.tmp", "no.tmp", "old.tmp"}) write_file(name, "");
    for (const char* name : {"keep.tmp", "no.tmp", "old.tmp"}) {
        fs::last_write_time(name, fs::last_write_time(name) - std::chrono::hours(72));
    }
    CHECK_EQUAL("", output_of({"dcl", "-c", "DELETE/BEFORE=\"-2-\"/EXCLUDE=K*/CONFIRM *.TMP;*"}, "no\nyes\n"));
    CHECK(exists("keep.tmp") && exists("new.tmp") && exists("no.tmp") && !exists("old.tmp"));
}

TEST(purgeKeepsTheNewestHoweverTheFileIsNamed) {
    write_versions("a.txt", 5);
    CHECK_EQUAL("5\n4\n", printed_by("$ PURGE/KEEP=2 A.TXT, *.TXT\n$ TYPE/NOHEADER A.TXT;*"));
    CHECK_CONTAINS(printed_by("$ PURGE/KEEP=0"), "INVQUAVAL");
    CHECK_CONTAINS(printed_by("$ PURGE A.TXT;1"), "PURGEVER");
    CHECK_EQUAL("5\n", printed_by("$ PURGE\n$ TYPE/NOHEADER A.TXT;*"));
}

TEST(directoryListsInColumnsWithTotals) {
    fs::create_directories("top/sub");
    write_versions("top/a.txt", 2);
    write_file("top/a_name_that_is_rather_long.txt", std::string(513, 'x'), 0640);
    write_file("top/sub/b.txt", "");
    CHECK_EQUAL(lines(R"(

Directory [.top]

A.TXT;2             A.TXT;1             A_NAME_THAT_IS_RATHER_LONG.TXT;1
SUB.DIR;1

Total of 4 files.

Directory [.top.sub]

B.TXT;1

Total of 1 file.

Grand total of 2 directories, 5 files.
[.top]A_NAME_THAT_IS_RATHER_LONG.TXT;1
                           2  (RWED,RWD,R,)
)"),
                shown_by("$ DIRECTORY [.TOP...]\n$ DIR/NOHEAD/NOTRAIL/SIZE/PROT [.TOP]*LONG"));
}

TEST(searchFindsLinesAndTellsWhenThereAreNone) {
    write_file("a.lis", "Alpha\nbeta\ngamma\ndelta alpha\n");
    CHECK_EQUAL(lines(R"(
Alpha
delta alpha
%X00000001
     4	delta alpha
beta
gamma
delta alpha
[]A.LIS;1
%SEARCH-I-NOMATCHES, no strings matched
%X08D78053
)"),
                shown_by(R"(
$ SEARCH A ALPHA
$ WRITE SYS$OUTPUT $STATUS
$ SEARCH/NUMBERS/EXACT/MATCH=AND A "alpha", "delta"
$ SEARCH/WINDOW=3 A GAMMA
$ SEARCH/WINDOW=0 *.LIS BETA
$ SEARCH A OMEGA
$ WRITE SYS$OUTPUT $STATUS
)"));
}

TEST(protectionBecomesTheLinuxMode) {
    write_file("a.txt", "", 0644);
    CHECK_EQUAL("SYSTEM=RWED, OWNER=RWD, GROUP=RE, WORLD\n", printed_by(R"(
$ SET PROTECTION=(W) A.TXT
$ SET FILE/PROTECTION=G:RE A.TXT
$ CREATE/DIRECTORY/PROTECTION=(G:R,W) ./Private
$ WRITE SYS$OUTPUT F$FILE_ATTRIBUTES("A.TXT", "PRO")
)"));
    CHECK_EQUAL(0650U, mode_of("a.txt"));
    CHECK_EQUAL(0750U, mode_of("Private"));
}

TEST(fileLexicalsParseSearchAndDescribe) {
    fs::create_directory("sub");
    write_file("sub/a.txt", std::string(600, 'x'));
    CHECK_EQUAL(lines(R"(
[.sub]NAME.DAT;
||NOWHERE:|FAR::|.*|;7
[.sub]A.TXT;1||
2 88 FALSE TRUE
)"),
                shown_by(R"(
$ WRITE SYS$OUTPUT F$PARSE("name", ".DAT", "[.SUB]OTHER.TXT;4")
$ WRITE SYS$OUTPUT F$PARSE("[.NONE]X"), "|", F$PARSE("A["), "|", F$PARSE("NOWHERE:X",,,"DEVICE"), "|", -
  F$PARSE("FAR::X",,,"NODE"), "|", F$PARSE("X.*",,,"TYPE"), "|", F$PARSE("[.NONE]X;7",,,"VERSION","SYNTAX_ONLY")
$ WRITE SYS$OUTPUT F$SEARCH("[...]*.TXT"), "|", F$SEARCH("[...]*.TXT"), "|", F$SEARCH("")
$ F = "[.SUB]A.TXT"
$ WRITE SYS$OUTPUT F$FILE(F, "EOF"), " ", F$FILE(F, "FFB"), " ", F$FILE(F, "DIRECTORY"), " ", F$FILE("SUB.DIR", "DIRECTORY")
)"));
}

}  // namespace
}  // namespace vms::test
