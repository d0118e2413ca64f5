#include <algorithm>
#include <filesystem>

#include "base/instance/instance.h"
#include "base/text/text.h"
#include "support/programs.h"
#include "support/test.h"

namespace vms::test {
namespace {

namespace fs = std::filesystem;

TEST(theCompatibilityPageIsUpToDate) {
    const std::string page =
        output_of({program_directory() + "/../suites/compatibility_page", source_path("compat/starlet/crtl")});
    CPPUNIT_ASSERT_MESSAGE("run ./dev generate", page == contents_of(source_path("docs/compatibility.md")));
}

/// As links name them.
std::vector<std::string> headings_of(const fs::path& page) {
    std::vector<std::string> names;
    for (const std::string& line : split(contents_of(page), '\n')) {
        if (!line.starts_with('#')) continue;
        std::string name = to_lower(line.substr(line.find(' ') + 1));
        std::ranges::replace(name, ' ', '-');
        std::erase_if(name, [](char c) { return c == '$' || (!is_name_character(c) && c != '-'); });
        names.push_back(name);
    }
    return names;
}

TEST(everyLinkLeadsToAFileAndItsHeading) {
    std::vector<fs::path> pages{source_path("README.md")};
    for (const auto& entry : fs::directory_iterator(source_path("docs"))) {
        if (entry.is_regular_file()) pages.push_back(entry.path());
    }
    for (const fs::path& page : pages) {
        const std::string text = contents_of(page);
        for (std::size_t at = 0; (at = text.find("](", at)) != std::string::npos;) {
            at += 2;
            const std::vector<std::string> link = split(text.substr(at, text.find(')', at) - at), '#');
            const fs::path target = link[0].empty() ? page : page.parent_path() / link[0];
            CPPUNIT_ASSERT_MESSAGE(
                page.string() + ": " + join(link, "#"),
                fs::exists(target) && (link.size() == 1 || std::ranges::count(headings_of(target), link[1]) != 0));
        }
    }
}

}  // namespace
}  // namespace vms::test
