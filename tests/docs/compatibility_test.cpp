#include <set>

#include "base/instance/instance.h"
#include "base/text/text.h"
#include "catalogue/catalogue.h"
#include "support/programs.h"
#include "support/test.h"

namespace vms::test {
namespace {

TEST(aPartialRowWithoutANoteCannotReachThePage) {
    CHECK_EQUAL("partial | No X.", support_cells("F$A", Support::partial, "No X."));
    CPPUNIT_ASSERT_THROW(support_cells("F$A", Support::partial, " "), std::logic_error);
    CPPUNIT_ASSERT_THROW(support_cells({.name = "OPEN", .support = Support::partial}), std::logic_error);
    dcl::CommandSpec command{.name = "OPEN", .qualifiers = {{.name = "SHARE", .support = Support::absent}}};
    CHECK_EQUAL("partial | Some qualifiers are absent.", support_cells(command));
    command.support = Support::partial;
    CPPUNIT_ASSERT_THROW(support_cells(command), std::logic_error);
}

/// As a program spells them, in lower case.
std::set<std::string> exported_functions() {
    std::set<std::string> names;
    for (const std::string& line :
         split(output_of({"nm", "-DP", "--defined-only", program_directory() + "/../lib/libvms32.so"}), '\n')) {
        if (line.find(" T ") == std::string::npos && line.find(" W ") == std::string::npos) continue;
        const std::string name = to_lower(line.substr(0, line.find_first_of(" @")));
        names.insert(name);
        if (name.starts_with("decc$")) names.insert(name.substr(name.find('$') + 1));
    }
    return names;
}

TEST(whatLinksIsWhatThePageSays) {
    const std::string page = to_lower(contents_of(source_path("docs/compatibility.md")));
    const std::set<std::string> exported = exported_functions();
    std::vector<std::string> unlisted;
    for (const std::string& name : exported) {
        const std::string prefix = name.substr(0, name.find('$') + 1);
        const bool is_for_drivers = prefix == "for$" || prefix == "cob$" || prefix == "decc$" || prefix == "vms$" ||
                                    name.ends_with("$counted") || name.ends_with("$extended") || name == "start" ||
                                    name == "uncounted_call";
        if (!is_for_drivers && page.find('`' + name + '`') == std::string::npos &&
            page.find("`decc$" + name + '`') == std::string::npos)
            unlisted.push_back(name);
    }
    CHECK_EQUAL("", join(unlisted, " "));

    std::vector<std::string> missing;
    for (const auto& [header, text] : headers_in(source_path("compat/starlet/crtl"))) {
        for (const std::string& name : functions_declared_in(text)) {
            if (!exported.contains(name)) missing.push_back(name);
        }
    }
    CHECK_EQUAL("", join(missing, " "));
}

}  // namespace
}  // namespace vms::test
