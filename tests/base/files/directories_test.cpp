#include <fcntl.h>
#include <fmt/core.h>
#include <rmsdef.h>
#include <sys/file.h>
#include <sys/xattr.h>

#include <algorithm>
#include <array>
#include <csignal>
#include <filesystem>
#include <map>
#include <random>

#include "base/files/file_search.h"
#include "base/files/versions.h"
#include "base/linux/io.h"
#include "base/text/text.h"
#include "support/programs.h"
#include "support/test.h"

namespace vms::test {
namespace {

const FileTranslator no_names = [](std::string_view) { return std::vector<Equivalence>(); };

std::string at_home(const std::string& name) { return std::filesystem::current_path() / name; }

void add_version(const std::string& name, const std::string& text) {
    CHECK(write_all(create_version(at_home(name))->fd.get(), text));
}

std::vector<FoundFile> files_for(const std::string& spec) {
    const Result<std::vector<FoundFile>> files = search_files(spec, {}, no_names);
    return files.ok() ? *files : std::vector<FoundFile>();
}

std::string numbers_for(const std::string& spec) {
    std::string text;
    for (const FoundFile& file : files_for(spec)) text += fmt::format("{}={} ", file.version, contents_of(file.path));
    return text;
}

/// Returns once the directory is large enough to keep a summary.
void fill_directory() {
    for (int number = 0; number < 2500; ++number) write_file(fmt::format("Filler_{:06}.Dat", number), "");
    (void)files_for("NONE.DAT");
    if (getxattr(".", "user.vms.names", nullptr, 0) < 0) skip("this file system keeps no summary of a directory");
}

TEST(aSummaryNamesEverySpellingAndNumber) {
    std::mt19937 random(1);
    NameSummary summary;
    std::vector<std::pair<std::string, std::uint32_t>> entries;
    for (int count = 0; count < 400; ++count) {
        std::string name;
        while (name.empty() || random() % 9 != 0) name += "aAbB1."[random() % 6];
        summary.add(name, entries.emplace_back(name, random() % 100 + 1).second);
        for (const auto& [each, number] : entries) {
            const std::optional<std::vector<std::string>> spellings = summary.spellings_of(to_upper(each));
            CHECK(!spellings || std::ranges::count(*spellings, each) == 1);
            CHECK(summary.numbers_of(each).lowest <= number && number <= summary.numbers_of(each).highest);
        }
    }
}

TEST(aLargeDirectoryShowsWhatLinuxHasJustPutThere) {
    fill_directory();
    for (int round = 0; round < 20; ++round) {
        add_version("OURS.DAT", "");
        std::string name = fmt::format("theirs{}.dat", std::string(round, 'x'));
        name[round % 6] = to_upper(name[round % 6]);
        write_file(name + ";700", "old");
        add_version(to_upper(name), "new");
        CHECK_EQUAL("701=new 700=old ", numbers_for(to_upper(name) + ";*"));
        CHECK_EQUAL("new", contents_of(name));
    }
    CHECK_EQUAL(20U, files_for("OURS.DAT;*").size());
    CHECK_EQUAL(1U, files_for("FILLER_000007.DAT").size());
}

TEST(writersInALargeDirectoryGiveNoNumberTwice) {
    fill_directory();
    std::vector<pid_t> writers;
    for (int writer = 0; writer < 3; ++writer) {
        if (writers.emplace_back(fork()) != 0) continue;
        for (int round = 0; round < 100; ++round) {
            const CreatedFile file = *create_version(at_home("R.DAT"));
            if (!write_all(file.fd.get(), std::to_string(file.version))) _exit(1);
            if (round % 3 == 0 && !delete_file(identify_created(file)).ok()) _exit(1);
        }
        _exit(0);
    }
    for (const pid_t writer : writers) CHECK_EQUAL(0, wait_for(writer));
    const std::vector<FoundFile> files = files_for("R.*;*");
    CHECK_EQUAL(198U, files.size());
    for (const FoundFile& file : files) CHECK_EQUAL(std::to_string(file.version), contents_of(file.path));
    CHECK_EQUAL(at_home("R.DAT"), files.front().path);
}

/// Each step makes or deletes a version, or renames one with its number, and each file holds the number it was born
/// with.
[[noreturn]] void change_versions_for_ever(unsigned seed, int progress) {
    std::mt19937 random(seed);
    while (true) {
        const std::string name = random() % 2 == 0 ? "A" : "B";
        const std::vector<FoundFile> files = files_for(name + ".;*");
        if (files.size() < 2 || random() % 5 < 2) {
            const CreatedFile file = *create_version(at_home(name));
            (void)write_all(file.fd.get(), std::to_string(file.version));
        } else if (const FoundFile& file = files[random() % files.size()]; random() % 3 == 0) {
            (void)rename_file(file, at_home(fmt::format("{};{}", name == "A" ? "B" : "A", file.version)));
        } else {
            (void)delete_file(file);
        }
        (void)write_all(progress, ".");
    }
}

TEST(aKillAtAnyMomentChangesNoNumber) {
    for (unsigned round = 0; round < 150; ++round) {
        std::array<int, 2> ends{};
        CHECK(pipe(ends.data()) == 0);
        const UniqueFd reading(ends[0]);
        const UniqueFd writing(ends[1]);
        const pid_t child = fork();
        if (child == 0) change_versions_for_ever(round, writing.get());
        char step = 0;
        for (unsigned steps = 0; steps <= round % 5; ++steps) CHECK(read(reading.get(), &step, 1) == 1);
        kill(child, SIGKILL);
        wait_for(child);
        for (const FoundFile& file : files_for("%.;*")) {
            const std::string text = contents_of(file.path);
            if (!text.empty()) CHECK_EQUAL(std::to_string(file.version), text);
        }
    }
}

TEST(aFileThatCannotTakeAnAttributeKeepsItsNumberInALink) {
    for (const char* text : {"a", "b"}) add_version("R.DAT", text);
    // Its other name must not get the number too.
    write_file("other", "c");
    CHECK(link("other", "R.NEW") == 0);
    CHECK(rename_file(identify_file(at_home("R.NEW")), at_home("R.DAT;7")).ok());
    for (const FoundFile& file : files_for("R.DAT;*")) {
        if (file.age > 0) CHECK_STATUS(SS$_NORMAL, delete_file(file));
    }
    CHECK_EQUAL("1=c 7=c ", numbers_for("*.*;*"));
    CHECK_EQUAL("user.vms.version:1:7:0", std::filesystem::read_symlink(".R.DAT;").string());
    CHECK_STATUS(SS$_NORMAL, delete_file(files_for("R.DAT").front()));
    CHECK(!has_entry(".R.DAT;"));
}

TEST(aDirectoryThatAStrangerKeepsLockedCanStillBeUsed) {
    const UniqueFd stranger(open(".", O_RDONLY));
    CHECK(flock(stranger.get(), LOCK_SH) == 0);
    add_version("R.DAT", "a");
    CHECK_EQUAL("1=a ", numbers_for("R.DAT;*"));
}

}  // namespace
}  // namespace vms::test
