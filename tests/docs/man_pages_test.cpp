#include <filesystem>
#include <regex>

#include "base/instance/instance.h"
#include "support/programs.h"
#include "support/test.h"

namespace vms::test {
namespace {

namespace fs = std::filesystem;

std::vector<std::string> programs() {
    std::vector<std::string> names;
    for (const auto& entry : fs::directory_iterator(program_directory())) {
        if (!entry.is_symlink()) names.push_back(entry.path().filename());
    }
    return names;
}

/// In lines so long that no word is divided.
std::string formatted(const fs::path& page) {
    return output_of({"groff", "-man", "-t", "-Tascii", "-P-cbou", "-rLL=2000n", page});
}

TEST(everyProgramHasHelpAVersionAndAPageWithAllItsOptions) {
    CHECK(programs().size() >= 8);
    for (const std::string& name : programs()) {
        CHECK_EQUAL(name + " (vmscompat) " VMSCOMPAT_VERSION "\n", output_of({name, "--version"}));
        const std::string help = output_of({name, "--help"});
        CHECK(std::regex_search(help, std::regex("^[Uu]sage: " + name)));
        const std::string stem = source_path("docs/man/" + name);
        const std::string page = formatted(exists(stem + ".8") ? stem + ".8" : stem + ".1");
        // Options, and the commands that start a line of jobctl's list.
        const std::regex option("(?:[ \\[](--?[a-zA-Z][-a-z0-9]*))|(?:\n  ([a-z]+) )");
        for (std::sregex_iterator each(help.begin(), help.end(), option); each != std::sregex_iterator(); ++each) {
            const std::string word = each->str(1) + each->str(2);
            CHECK_CONTAINS(page, word);
        }
    }
    CHECK(fs::is_empty(getenv("VMS_ROOT")));
}

TEST(everyManPageFormatsWithoutAWarning) {
    for (const auto& entry : fs::directory_iterator(source_path("docs/man"))) {
        CHECK_EQUAL("", output_of({"groff", "-man", "-t", "-Tutf8", "-ww", "-z", entry.path()}));
    }
}

}  // namespace
}  // namespace vms::test
