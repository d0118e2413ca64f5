#include "base/files/files.h"

#include <rmsdef.h>
#include <sys/stat.h>

#include <algorithm>
#include <filesystem>
#include <map>
#include <random>
#include <set>

#include "base/files/file_search.h"
#include "base/linux/io.h"
#include "base/text/text.h"
#include "support/programs.h"
#include "support/test.h"

namespace vms::test {
namespace {

std::map<std::string, std::vector<std::string>> logical_names;

const FileTranslator translate =
    without_attributes([](std::string_view name) { return logical_names[to_upper(name)]; });

std::string here(const std::string& name = "") { return std::filesystem::current_path() / name; }

std::string found(const std::string& spec, const std::string& defaults = "") {
    const Result<std::string> path = find_file(spec, defaults, translate);
    CHECK_STATUS(SS$_NORMAL, path.status());
    return path->substr(here().size());
}

Status refusal(const std::string& spec) { return find_file(spec, "", translate).status(); }

void create(const std::string& name, const std::string& text) {
    CHECK(write_all(create_version(here(name))->fd.get(), text));
}

TEST(aSpecificationFindsItsFileInAnyCase) {
    std::filesystem::create_directories("Pay/Runs");
    write_file("Pay/Runs/June.com", "");
    logical_names = {
        {"ROOTED", {directory_specification(here()).insert(directory_specification(here()).size() - 1, ".")}},
        {"LINUX", {here("Pay")}},
        {"LIST", {"LINUX:", "NOWHERE:", "ROOTED:[PAY.RUNS]"}},
        {"ALIAS", {"LIST"}},
        {"FILE", {"LIST:JUNE"}}};
    for (const std::string spec :
         {"[.PAY.RUNS]JUNE", "<.pay.runs>june.COM;1", "[.PAY.-.PAY.RUNS]JUNE.COM;0", "ROOTED:[PAY.RUNS]JUNE",
          "LINUX:[RUNS]JUNE", "LINUX:[.RUNS]JUNE.COM.1", "list:june", "ALIAS:JUNE", "FILE", "FILE:", "Pay/Runs/June",
          "./pay/runs/june.com", " [-.HOME.PAY.RUNS]JUNE "}) {
        CHECK_EQUAL("Pay/Runs/June.com", found(spec, ".COM"));
    }
    CHECK_EQUAL("Pay/Runs/June.com", found("JUNE", "LIST:.COM"));
    CHECK_EQUAL("Pay/Runs", found("[.PAY]RUNS.DIR"));
    CHECK_EQUAL(here("Pay/NEW.LOG"), *path_for_new_file("LIST:NEW", ".LOG", translate));
}

TEST(olderAndExtendedFormsOfANameFindItsFile) {
    std::filesystem::create_directories("200007");
    for (const char* name : {"200007/a.dat", "PAY.DAT", "OLD .DAT", "NOTES.;4", "caf\xC3\xA9.txt"})
        write_file(name, "");
    logical_names = {{"DISK", {here()}}};
    CHECK_EQUAL("200007/a.dat", found("DISK:[200,7]A.DAT"));
    CHECK_EQUAL("PAY.DAT", found("DISK:[0,0]PAY     .DAT"));
    CHECK_EQUAL("OLD .DAT", found("OLD .DAT"));
    CHECK_EQUAL(here("NEW.DAT"), *path_for_new_file("NEW     .DAT", "", translate));
    CHECK_EQUAL("NOTES.;4", found("NOTES."));
    CHECK_EQUAL("caf\xC3\xA9.txt", found("CAF^U00E9.TXT"));
}

TEST(eachFaultHasItsStatus) {
    logical_names = {{"LOOP", {"LOOP:"}}, {"WIDE", std::vector<std::string>(100, "WIDE:")}};
    const std::map<std::string, Status> faults{{"NO.DAT", RMS$_FNF},  {"", RMS$_FNF},
                                               {"[.NO]A", RMS$_DNF},  {"DUA9:[A]B", RMS$_DEV},
                                               {"[A", RMS$_DIR},      {"[A..B]C", RMS$_DIR},
                                               {"A*.B", RMS$_WLD},    {"[A...]B", RMS$_WLD},
                                               {"A.B;X", RMS$_VER},   {"FAR::A", RMS$_NOD},
                                               {"LOOP:A", RMS$_LNE},  {"WIDE:A", RMS$_LNE},
                                               {"A^2FB", RMS$_FNM},   {"[^.^.]A", RMS$_DIR},
                                               {"A\nB", RMS$_SYN},    {std::string(5000, 'A'), RMS$_SYN},
                                               {"A;32768", RMS$_VER}, {"[000000.-]A", RMS$_DIR},
                                               {"A?", RMS$_WLD}};
    for (const auto& [spec, status] : faults) CHECK_STATUS(status, refusal(spec));
}

TEST(anyLinuxNameSurvivesTheTripThroughVmsForm) {
    std::mt19937 random(1);
    constexpr std::string_view alphabet = "aA0.-^_ ;:[]<>*%\"\xE9\n";
    const auto name = [&] {
        std::string text;
        while (text.empty() || text == "." || text == ".." || random() % 4 != 0)
            text += alphabet[random() % alphabet.size()];
        return text;
    };
    for (int round = 0; round < 500; ++round) {
        const std::string directory = here(std::to_string(round / 50) + '/' + name());
        std::filesystem::create_directories(directory);
        const std::string path = directory + '/' + name();
        write_file(path, "");
        const std::string spec = to_specification(path);
        CHECK_EQUAL(path, here(found(spec)));
        const Result<std::vector<FoundFile>> matches = search_files(spec, {}, translate);
        CHECK(matches.ok() && matches->size() == 1 && matches->front().path == path);
        CHECK(std::ranges::count(spec, ']') == 1 && std::ranges::count(spec, ';') == 1);
    }
}

std::string matches_of(const std::string& spec, const Defaults& defaults = {}) {
    const Result<std::vector<FoundFile>> files = search_files(spec, defaults, translate);
    std::string all = files.ok() ? "" : std::to_string(files.status().value());
    for (const FoundFile& file : files.ok() ? *files : std::vector<FoundFile>())
        all += file.path.substr(here().size()) + ' ';
    return all;
}

TEST(wildcardsMatchInVmsOrder) {
    std::filesystem::create_directories("a/deep");
    std::filesystem::create_directory_symlink("..", "a/loop");
    for (const char* name : {"b.dat", "A.DAT", "A.DAT;1", "A.DAT;9", "c", "a/x.dat", "a/deep/y.dat"})
        write_file(name, "");
    CHECK_EQUAL("A.DAT b.dat ", matches_of("*.DAT"));
    CHECK_EQUAL("A.DAT A.DAT;9 A.DAT;1 a ", matches_of("A", {".*;*"}));
    CHECK_EQUAL("A.DAT;9 ", matches_of("%.DAT;-1"));
    CHECK_EQUAL("A.DAT;1 b.dat ", matches_of("./*.dat;1"));
    CHECK_EQUAL("c ", matches_of("*."));
    CHECK_EQUAL("A.DAT b.dat a/x.dat a/deep/y.dat ", matches_of("[...]*.DAT"));
    CHECK_EQUAL("a/deep/y.dat ", matches_of("[.*.D%EP]", {"*", "Z.DAT"}));
    CHECK_EQUAL(std::to_string(RMS$_FNF), matches_of("*.NONE"));
    CHECK_EQUAL(std::to_string(RMS$_DNF), matches_of("[.NONE]*.*"));
}

TEST(parsingFillsInFieldsAndSaysWhatIsMissing) {
    CHECK_EQUAL("DKA0:[tmp]A*.LIS;", parse_name("[TMP]a*", {".lis"}, translate)->text());
    CHECK_EQUAL("DKA0:[A...B].;*", parse_name("[A...B];*", {}, translate)->text());
    CHECK_STATUS(RMS$_DNF, parse_name("[NO.SUCH]X", {}, translate)->place.status);
    const ParsedName far = *parse_name("dua1:[A.B.-]X.Y;3", {}, translate);
    CHECK(far.text() == "DUA1:[A]X.Y;3" && far.place.status == RMS$_DEV);
}

TEST(versionsCountUpAndTheNextTakesOverFromADeletedOne) {
    for (const char* text : {"1", "2", "3"}) create(text[0] == '1' ? "r.dat" : "R.DAT", text);
    CHECK_EQUAL("321", contents_of("r.dat") + contents_of(found("R.DAT;-1")) + contents_of(found("R.DAT;1")));
    CHECK_EQUAL("r.dat", found("R.DAT;3"));
    CHECK_STATUS(RMS$_FNF, refusal("R.DAT;4"));
    CHECK_STATUS(RMS$_FEX, create_version(here("r.dat;2")).status());
    const BoundFile third = *bind_file(here("r.dat"));
    CHECK(third.specification.ends_with("]R.DAT;3"));
    create("r.dat", "4");
    CHECK_EQUAL(here("r.dat;3"), *locate_file(third));
    CHECK_STATUS(SS$_NORMAL, delete_file(*bind_file(here("r.dat"))));
    CHECK_EQUAL("3", contents_of("r.dat"));
    CHECK_STATUS(SS$_NORMAL, rename_file(identify_file(here("r.dat;1")), here("r.dat")).status());
    CHECK_EQUAL("1", contents_of("r.dat"));
    CHECK_STATUS(SS$_NORMAL, delete_file(third));
    CHECK_STATUS(RMS$_FNF, delete_file(third));
}

TEST(writersAndDeletersAtOnceLoseNoVersion) {
    std::vector<pid_t> writers;
    for (int writer = 0; writer < 4; ++writer) {
        if (writers.emplace_back(fork()) != 0) continue;
        for (int round = 0; round < 50; ++round) {
            const CreatedFile file = *create_version(here("r"));
            const BoundFile bound = identify_created(file);
            if (round % 2 == 0 ? !write_all(file.fd.get(), std::to_string(writer * 50 + round))
                               : !delete_file(bound).ok())
                _exit(1);
        }
        _exit(0);
    }
    for (const pid_t writer : writers) CHECK_EQUAL(0, wait_for(writer));
    std::multiset<std::string> contents;
    for (const auto& entry : std::filesystem::directory_iterator(".")) contents.insert(contents_of(entry.path()));
    CHECK(contents.size() == 100 && !contents.contains(""));
}

}  // namespace
}  // namespace vms::test
