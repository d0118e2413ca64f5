#include "vmsscan/source_files.h"

#include <algorithm>
#include <filesystem>
#include <map>

#include "base/files/versioned_path.h"
#include "base/text/text.h"
#include "driver/sources.h"

namespace vms::scan {
namespace {

namespace fs = std::filesystem;

struct Types {
    std::string_view list;
    Language language;
    std::string_view obstacle;
};

constexpr Types known_types[] = {
    {".c .h", Language::c},
    {".for .f .ftn .f77 .fpp .inc .fin .cmn", Language::fortran},
    {".f90 .f95", Language::free_form_fortran},
    {".cob .cbl .cobol .lib .cpy", Language::cobol},
    {".com .dcl", Language::dcl},
    {".cxx .cpp .cc", Language::none, "C++ compiles only in the native model"},
    {".mar .m64", Language::none, "there is no compiler for MACRO"},
    {".pas", Language::none, "there is no compiler for Pascal"},
    {".bas", Language::none, "there is no compiler for BASIC"},
    {".bli .b32", Language::none, "there is no compiler for BLISS"},
    {".pli", Language::none, "there is no compiler for PL/I"},
    {".ada", Language::none, "there is no compiler for Ada"},
    {".dbl", Language::none, "there is no compiler for DIBOL"},
    {".cld", Language::none, "there is no compiler for command definitions"},
    {".sc .sco .sfo .sqlmod", Language::none, "there is no compiler for SQL"},
};

class Finder {
public:
    explicit Finder(Report& report) : report_(report) {}

    void add(const fs::path& path) {
        std::error_code error;
        const fs::file_status status = fs::status(path, error);
        if (error) throw fs::filesystem_error("", path, error);
        fs::is_directory(status) ? add_directory(path) : add_file(path, true);
    }

    std::vector<SourceFile> files;

private:
    void add_file(const std::string& path, bool is_named) {
        const std::string type = cc::file_type(path);
        const Types* types = std::ranges::find_if(
            known_types, [&](const Types& each) { return std::ranges::count(split(each.list, ' '), type) != 0; });
        const bool is_known = types != std::end(known_types);
        files.push_back({path, is_known ? types->language : Language::none});
        if (is_known && !types->obstacle.empty()) report_.skipped.push_back({path, std::string(types->obstacle)});
        if (!is_known && is_named) report_.skipped.push_back({path, "its type is not one of C, Fortran, COBOL or DCL"});
    }

    /// Links to directories are not followed, since they may lead in a circle.
    void add_directory(const fs::path& directory) {
        std::map<std::string, std::pair<std::uint32_t, fs::path>> newest;
        std::error_code error;
        for (fs::directory_iterator entry(directory, error), end; entry != end; entry.increment(error)) {
            const VersionedPath file(entry->path().string());
            auto& [version, path] = newest[file.name];
            if (file.version.value_or(UINT32_MAX) < version) continue;
            version = file.version.value_or(UINT32_MAX);
            path = directory == "." ? entry->path().filename() : entry->path();
        }
        if (error) report_.skipped.push_back({directory, error.message()});
        report_.has_unreadable_file = report_.has_unreadable_file || error;
        for (const auto& [name, file] : newest) {
            if (name.starts_with('.')) continue;
            if (fs::is_directory(fs::symlink_status(file.second, error))) add_directory(file.second);
            if (fs::is_regular_file(file.second, error)) add_file(file.second, false);
        }
    }

    Report& report_;
};

}  // namespace

std::vector<SourceFile> find_files(const std::vector<std::string>& paths, Report& report) {
    Finder finder(report);
    for (const std::string& path : paths) finder.add(path);
    return std::move(finder.files);
}

}  // namespace vms::scan
