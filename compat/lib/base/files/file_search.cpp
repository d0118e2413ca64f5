#include "base/files/file_search.h"

#include <rmsdef.h>

#include <algorithm>
#include <filesystem>
#include <map>
#include <span>

#include "base/files/spec_expansion.h"
#include "base/files/versions.h"
#include "base/text/text.h"

namespace vms {
namespace {

namespace fs = std::filesystem;
using Paths = std::vector<std::string>;

bool is_wild(const std::string& name) { return name == any_directories || has_wildcard(name); }

/// In VMS's order, which ignores case.
std::vector<fs::directory_entry> entries_of(const std::string& directory) {
    std::multimap<std::string, fs::directory_entry> sorted;
    std::error_code error;
    for (fs::directory_iterator entry(directory, error), end; entry != end; entry.increment(error)) {
        sorted.emplace(to_upper(entry->path().filename().string()), *entry);
    }
    std::vector<fs::directory_entry> entries;
    entries.reserve(sorted.size());
    for (auto& [key, entry] : sorted) entries.push_back(std::move(entry));
    return entries;
}

void add_directories(const std::string& path, std::span<const std::string> names, Paths& found) {
    std::error_code ignored;
    if (!fs::is_directory(path, ignored)) return;
    if (names.empty()) return found.push_back(fs::path(path).lexically_normal());
    const std::string& name = names.front();
    if (!is_wild(name))
        return add_directories(path + find_entry(path, name).value_or(name) + '/', names.subspan(1), found);
    const bool descends = name == any_directories;
    if (descends) add_directories(path, names.subspan(1), found);
    for (const fs::directory_entry& entry : entries_of(path)) {
        // A link could lead round in a circle.
        if (descends ? entry.is_symlink(ignored) : !matches_wildcard(name, entry.path().filename().string())) continue;
        add_directories(entry.path().string() + '/', names.subspan(descends ? 0 : 1), found);
    }
}

Paths directories_of(const Expansion& file) {
    Paths names = file.root;
    names.insert(names.end(), file.directory->names.begin(), file.directory->names.end());
    Paths found;
    if (file.status.ok()) add_directories("/", names, found);
    return found;
}

bool matches(const Expansion& wanted, std::string_view name, bool is_directory) {
    const std::size_t dot = is_directory || name.ends_with('.') ? std::string_view::npos : name.rfind('.');
    const std::string_view type = is_directory ? "DIR" : dot == std::string_view::npos ? "" : name.substr(dot + 1);
    const bool is_name_as_given =
        wanted.is_whole_name && wanted.has_default_type && matches_wildcard(wanted.name, name);
    return is_name_as_given ||
           (matches_wildcard(wanted.name, name.substr(0, dot)) && matches_wildcard(wanted.type.value_or(""), type));
}

void add_versions(const Expansion& wanted, const VersionedPath& file, std::vector<std::uint32_t> numbers,
                  Paths& found) {
    // The plain name was listed as 0.
    std::ranges::sort(numbers, std::greater());
    const std::uint32_t plain = numbers.back() == 0 ? numbers.front() + 1 : 0;
    if (plain != 0) {
        numbers.pop_back();
        numbers.insert(numbers.begin(), plain);
    }
    const int version = wanted.version.value_or(0);
    for (int age = 0; age < std::ssize(numbers); ++age) {
        const std::uint32_t number = numbers[age];
        const bool is_wanted =
            version == every_version || (version > 0 ? std::cmp_equal(version, number) : -version == age);
        if (is_wanted) found.push_back(number == plain ? file.plain() : file.numbered(number));
    }
}

void add_files(const Expansion& wanted, const std::string& directory, Paths& found) {
    std::map<std::pair<std::string, std::string>, std::vector<std::uint32_t>> versions;
    for (const fs::directory_entry& entry : entries_of(directory)) {
        const VersionedPath path(entry.path().string());
        std::error_code ignored;
        const bool is_directory = entry.is_directory(ignored);
        if (!matches(wanted, path.name, is_directory)) continue;
        versions[{to_upper(path.name) + (is_directory ? ".DIR" : ""), path.plain()}].push_back(
            path.version.value_or(0));
    }
    // A name without wildcards means one file, even if others differ from it in case alone.
    if (!has_wildcard(wanted.file_name()) && versions.size() > 1) {
        const auto exact = std::ranges::find_if(
            versions, [&](const auto& each) { return each.first.second == directory + wanted.file_name(); });
        versions = {exact != versions.end() ? *exact : *versions.begin()};
    }
    for (auto& [names, numbers] : versions)
        add_versions(wanted, VersionedPath(names.second), std::move(numbers), found);
}

}  // namespace

Result<std::vector<std::string>> search_files(std::string_view spec, const Defaults& defaults,
                                              const Translator& translate) try {
    Paths found;
    Status status = RMS$_DNF;
    for (const Expansion& wanted : expand_specification(spec, defaults, translate, Wildcards::allowed)) {
        if (!wanted.status.ok() && status != RMS$_FNF) status = wanted.status;
        for (const std::string& directory : directories_of(wanted)) {
            status = RMS$_FNF;
            add_files(wanted, directory, found);
        }
    }
    if (found.empty()) return status;
    return found;
} catch (const Failure& failure) {
    return failure.status;
}

Result<ParsedName> parse_name(std::string_view spec, const Defaults& defaults, const Translator& translate) try {
    const Expansion file = expand_specification(spec, defaults, translate, Wildcards::allowed).front();
    const Paths& names = file.directory->names;
    const bool has_wild_directory = std::ranges::any_of(names, is_wild);
    const Paths existing = has_wild_directory ? Paths() : directories_of(file);
    const std::string written = '/' + join(file.root, "/") + '/' + join(names, "/");
    const std::string place = directory_specification(
        existing.empty() ? fs::path(written).lexically_normal().string() : existing.front(), Wildcards::allowed);
    const std::string name = name_specification(to_upper(file.file_name()), Wildcards::allowed);
    const int version = file.version.value_or(0);
    ParsedName parsed{or_fail(parse_file_spec(place + name + ';')), file.status};
    if (version != 0) parsed.fields.version += version == every_version ? "*" : std::to_string(version);
    if (!file.status.ok()) parsed.fields.device = file.unknown_device;
    if (file.status.ok() && existing.empty() && !has_wild_directory) parsed.place = RMS$_DNF;
    return parsed;
} catch (const Failure& failure) {
    return failure.status;
}

}  // namespace vms
