// Each folder's CMakeLists.txt names the folders that it may use.

#include <fmt/core.h>

#include <algorithm>
#include <filesystem>
#include <map>
#include <set>

#include "base/text/text.h"
#include "support/programs.h"
#include "support/test.h"

namespace vms::test {
namespace {

namespace fs = std::filesystem;

using Names = std::vector<std::string>;

struct Tree {
    std::map<std::string, Names> uses;  ///< By each folder's path.
    std::map<std::string, std::string> files;
};

const Names roots{"compat/lib/", "jobctl/", "tools/"};

std::string folder_of(const std::string& path) { return path.substr(0, path.rfind('/')); }

/// The folder that holds a header or declares its routines, or "" for one that belongs to none.
std::string folder_of_header(const Tree& tree, const std::string& header) {
    const std::string routines = "generated/routines/";
    if (header.starts_with(routines))
        return roots[0] + fs::path(header.substr(routines.size())).replace_extension().string();
    const auto root =
        std::ranges::find_if(roots, [&](const std::string& each) { return tree.files.contains(each + header); });
    return root != roots.end() ? folder_of(*root + header) : "";
}

bool stands_for(const std::string& name, const std::string& folder) {
    return std::ranges::any_of(roots, [&](const std::string& root) { return root + name == folder; }) ||
           (name == "base" && folder.starts_with("compat/lib/base/"));
}

/// The controller and the tools reach the library's routines as any program does.
bool may_ever_use(const std::string& folder, const std::string& used) {
    const bool is_shared = used.starts_with("compat/lib/base/") || used == "compat/lib/wire";
    return is_shared || folder.substr(0, folder.find('/')) == used.substr(0, used.find('/'));
}

Names wrong_includes(const Tree& tree) {
    Names faults;
    for (const auto& [path, text] : tree.files) {
        const std::string folder = folder_of(path);
        for (const std::string& line : split(text, '\n')) {
            if (!line.starts_with("#include \"")) continue;
            const std::string header = split(line, '"')[1];
            const std::string used = folder_of_header(tree, header);
            if (used == folder || (used.empty() && header.starts_with("generated/"))) continue;
            const auto names_it = [&](const std::string& name) { return stands_for(name, used); };
            if (!tree.uses.contains(folder) || std::ranges::none_of(tree.uses.at(folder), names_it) ||
                !may_ever_use(folder, used))
                faults.push_back(fmt::format("{} may not include {}", path, header));
        }
    }
    return faults;
}

/// What is left once the folders that use nothing have been taken away, again and again.
Names folders_on_cycles(const Tree& tree) {
    Names left;
    left.reserve(tree.uses.size());
    for (const auto& [folder, names] : tree.uses) left.push_back(folder);
    for (Names before; std::exchange(before, left) != left;) {
        std::erase_if(left, [&](const std::string& folder) {
            return std::ranges::find_first_of(tree.uses.at(folder), before, stands_for) == tree.uses.at(folder).end();
        });
    }
    return left;
}

Tree real_tree() {
    Tree tree;
    for (const std::string& line : split(contents_of(LAYERS), '\n')) {
        if (!line.empty()) tree.uses[line.substr(0, line.find(':'))] = split(line.substr(line.find(':') + 2), ' ');
    }
    for (const std::string& root : roots) {
        for (const fs::directory_entry& file : fs::recursive_directory_iterator(source_path(root))) {
            if (file.path().extension() == ".h" || file.path().extension() == ".cpp")
                tree.files[root + file.path().string().substr(source_path(root).size())] = contents_of(file.path());
        }
    }
    CHECK(tree.files.contains("jobctl/queues/model/state.h") && tree.uses.contains("jobctl/queues/model"));
    return tree;
}

TEST(aFolderIncludesOnlyWhatItsTargetNames) { CHECK_EQUAL(Names(), wrong_includes(real_tree())); }

TEST(noFolderDependsOnItself) { CHECK_EQUAL(Names(), folders_on_cycles(real_tree())); }

TEST(aRoutineIsInTheFolderThatHasItsTablesName) {
    const Tree tree = real_tree();
    const std::string tables = source_path("compat/starlet/tables/routines/");
    for (const fs::directory_entry& table : fs::recursive_directory_iterator(tables)) {
        if (!table.is_regular_file()) continue;
        const std::string folder =
            roots[0] + fs::path(table.path().string().substr(tables.size())).replace_extension().string();
        std::string sources;
        for (const auto& [path, text] : tree.files) sources += folder_of(path) == folder ? text : "";
        for (const std::string& row : split(contents_of(table.path()), '\n')) {
            if (row.empty() || row.starts_with('#')) continue;
            std::string function = row.substr(0, row.find(' ')) + '(';
            std::ranges::replace(function, '$', '_');
            CPPUNIT_ASSERT_MESSAGE(
                fmt::format("{} is not in {}", function, folder),
                count_in(sources, "\nStatus " + function) + count_in(sources, "\nStatus routines::" + function) == 1);
        }
    }
}

TEST(theChecksFindAWrongIncludeAndACycle) {
    const Tree tree{.uses = {{"compat/lib/low", {"high"}},
                             {"compat/lib/high", {"low"}},
                             {"jobctl/alone", {}},
                             {"tools/tool", {"low"}}},
                    .files = {{"compat/lib/low/a.h", "#include \"high/b.h\"\n"},
                              {"compat/lib/high/b.h", "#include \"../low/a.h\"\n"},
                              {"jobctl/alone/c.h", "#include \"generated/routines/low.h\"\n"},
                              {"tools/tool/d.h", "#include \"low/a.h\"\n"}}};
    CHECK_EQUAL(
        (Names{"compat/lib/high/b.h may not include ../low/a.h",
               "jobctl/alone/c.h may not include generated/routines/low.h", "tools/tool/d.h may not include low/a.h"}),
        wrong_includes(tree));
    CHECK_EQUAL((Names{"compat/lib/high", "compat/lib/low", "tools/tool"}), folders_on_cycles(tree));
}

}  // namespace

}  // namespace vms::test
