#include "base/files/file_search.h"

#include <dirent.h>
#include <rmsdef.h>
#include <sys/stat.h>

#include <algorithm>
#include <map>
#include <set>
#include <span>

#include "base/files/versions.h"
#include "base/text/text.h"

namespace vms {
namespace {

bool leads_to_directory(const std::string& directory, const Directory::Entry& entry, bool follows_links) {
    struct stat facts {};
    if (entry.type != DT_UNKNOWN && (entry.type != DT_LNK || !follows_links)) return entry.type == DT_DIR;
    return (follows_links ? stat : lstat)((directory + entry.name).c_str(), &facts) == 0 && S_ISDIR(facts.st_mode);
}

/// In VMS's order, which ignores case.
std::map<std::pair<std::string, std::string>, std::string> subdirectories_of(const std::string& path,
                                                                             const Pattern& wanted) {
    std::map<std::pair<std::string, std::string>, std::string> sorted;
    Directory directory(path, Directory::Lock::none);
    for (const Directory::Entry& entry : directory.entries()) {
        // A link could lead round in a circle.
        const bool is_any = wanted == any_directories;
        if ((is_any || matches_wildcard(wanted, as_pattern(entry.name))) && leads_to_directory(path, entry, !is_any))
            sorted[{to_upper(entry.name), entry.name}] = path + entry.name + '/';
    }
    return sorted;
}

void add_directories(const std::string& path, std::span<const Pattern> names, std::vector<std::string>& found) {
    if (names.empty()) return found.push_back(path);
    const Pattern& name = names.front();
    if (!is_wild_directory(name)) {
        const std::string next = path + find_entry(path, as_name(name)).value_or(as_name(name)) + '/';
        if (has_entry(next)) add_directories(next, names.subspan(1), found);
        return;
    }
    const bool descends = name == any_directories;
    if (descends) add_directories(path, names.subspan(1), found);
    for (const auto& [order, next] : subdirectories_of(path, name))
        add_directories(next, names.subspan(descends ? 0 : 1), found);
}

std::vector<std::string> directories_of(const Expansion& wanted, const Place& top) {
    const std::vector<Pattern>& names = wanted.directory->names;
    std::vector<std::string> directories;
    add_directories(top.path, {std::ranges::find_if(names, is_wild_directory), names.end()}, directories);
    return directories;
}

bool matches(const Expansion& wanted, const Pattern& name, bool is_directory) {
    const std::size_t dot = is_directory ? std::string::npos : name.rfind('.');
    const Pattern type = is_directory ? "DIR" : dot == std::string::npos ? "" : name.substr(dot + 1);
    const bool is_name_as_given =
        wanted.is_whole_name && wanted.has_default_type && matches_wildcard(wanted.name, name);
    const bool is_name_with_dot = type.empty() && matches_wildcard(wanted.name, name);
    return is_name_as_given || ((is_name_with_dot || matches_wildcard(wanted.name, name.substr(0, dot))) &&
                                matches_wildcard(wanted.type.value_or(""), type));
}

Result<std::vector<FoundFile>> list_matches(const Expansion& wanted, const Place& place) {
    Directory directory(place.path, Directory::Lock::shared);
    if (!directory.can_be_listed()) return Status{RMS$_PRV};
    std::set<std::string, std::less<>> subdirectories;
    for (const Directory::Entry& entry : directory.entries()) {
        if (entry.type != DT_REG && leads_to_directory(place.path, entry, true)) subdirectories.insert(entry.name);
    }
    std::map<std::string, Families> sorted;
    for (auto& [name, family] : directory.families(
             [&](std::string_view name) { return matches(wanted, as_pattern(name), subdirectories.contains(name)); })) {
        sorted[to_upper(name) + (subdirectories.contains(name) ? ".DIR" : "")][name] = std::move(family);
    }
    std::vector<FoundFile> found;
    for (auto& [order, spellings] : sorted) {
        for (auto& [name, family] : spellings) {
            const Versions versions(directory, name, std::move(family), spellings.size() == 1);
            for (FoundFile& file : choose_versions(versions, wanted, place)) found.push_back(std::move(file));
        }
    }
    if (found.empty()) return Status{RMS$_FNF};
    return found;
}

Result<std::vector<FoundFile>> matches_in(const Expansion& wanted, const Place& place) {
    if (has_wildcard(wanted.file_name())) return list_matches(wanted, place);
    Result<std::vector<FoundFile>> found = look_up_versions(wanted, place, Naming::in_full);
    const bool may_be_directory = wanted.is_whole_name || equal_ignoring_case(wanted.type.value_or(""), "DIR");
    if (found.ok() && found->front().is_directory && !may_be_directory) return Status{RMS$_FNF};
    return found;
}

Status add_matches(const Expansion& wanted, std::vector<FoundFile>& found) {
    const Place top = place_of(wanted);
    if (!top.status.ok()) return top.status;
    const std::vector<std::string> directories = directories_of(wanted, top);
    Status status = directories.empty() ? RMS$_DNF : RMS$_FNF;
    for (const std::string& directory : directories) {
        Result<std::vector<FoundFile>> here = matches_in(wanted, {directory, top.disk});
        if (!here.ok() && !wanted.has_wild_directory()) status = here.status();
        if (!here.ok()) continue;
        for (FoundFile& file : *here) {
            file.wild_directories = names_in_path(directory.substr(top.path.size()));
            found.push_back(std::move(file));
        }
    }
    return status;
}

std::string version_text(std::optional<int> version) {
    const int number = version.value_or(0);
    if (number == every_version) return ";*";
    if (number == oldest_version) return ";-0";
    return number == 0 ? ";" : ';' + std::to_string(number);
}

}  // namespace

Result<std::vector<FoundFile>> search_files(std::string_view spec, const Defaults& defaults,
                                            const FileTranslator& translate, Reach reach) try {
    return search_files(expand_specification(spec, defaults, translate, Wildcards::allowed), reach);
} catch (const Failure& failure) {
    return failure.status;
}

Result<std::vector<FoundFile>> search_files(const std::vector<Expansion>& meanings, Reach reach) try {
    const bool takes_all = reach == Reach::every_place || std::ranges::any_of(meanings, &Expansion::is_wild);
    std::vector<FoundFile> found;
    Status status;
    for (const Expansion& wanted : meanings) {
        if (found.empty() || takes_all) status = worse_failure(status, add_matches(wanted, found));
    }
    if (found.empty()) return status;
    return found;
} catch (const Failure& failure) {
    return failure.status;
}

Result<std::vector<Place>> search_directories(std::string_view spec, const FileTranslator& translate) try {
    std::vector<Place> places;
    for (const Expansion& wanted :
         expand_specification(as_place(std::string(spec)), {}, translate, Wildcards::allowed)) {
        require(!wanted.given.name && !wanted.given.type, RMS$_DIR);
        const Place top = place_of(wanted);
        if (!top.status.ok() || (!places.empty() && !wanted.has_wild_directory())) continue;
        for (std::string& path : directories_of(wanted, top)) places.push_back({std::move(path), top.disk});
    }
    require(!places.empty(), RMS$_DNF);
    return places;
} catch (const Failure& failure) {
    return failure.status;
}

std::optional<FoundFile> FileScan::next() {
    while (position_ < files_.size()) {
        FoundFile file = std::move(files_[position_++]);
        Result<std::string> path = locate_file(file);
        if (!path.ok()) continue;
        file.path = *std::move(path);
        return file;
    }
    return std::nullopt;
}

ParsedName parse_name(const std::vector<Expansion>& meanings, Concealment concealment) {
    const Expansion& file = meanings.front();
    ParsedName parsed{.place = place_of(file),
                      .expansion = file,
                      .is_wild = std::ranges::any_of(meanings, &Expansion::is_wild),
                      .is_search_list = meanings.size() > 1};
    const Disk& disk = parsed.place.disk;
    const std::vector<Pattern>& written = file.directory->names;
    std::vector<Pattern> names = names_in_path(parsed.place.path.substr(disk.root.size()));
    names.insert(names.end(), written.begin() + std::ssize(names), written.end());
    const bool is_removed = concealment == Concealment::removed && file.device->status.ok();
    Expansion shown = file;
    if (file.has_blanks) shown.name = std::string(trim(file.name));
    parsed.fields =
        or_fail(parse_file_spec((is_removed ? disk.unconcealed() : disk).text() + directory_field(names) +
                                name_specification(to_upper(shown.file_name())) + version_text(file.version)));
    const bool is_too_high = std::cmp_greater(file.version.value_or(0), last_version);
    require(!is_too_high || look_up_versions(file, parsed.place, Naming::in_full).ok(), RMS$_VER);
    if (std::any_of(meanings.begin() + 1, meanings.end(),
                    [](const Expansion& other) { return place_of(other).status.ok(); }))
        parsed.place.status = SS$_NORMAL;
    return parsed;
}

Result<ParsedName> parse_name(std::string_view spec, const Defaults& defaults, const FileTranslator& translate,
                              Concealment concealment) try {
    return parse_name(expand_specification(spec, defaults, translate, Wildcards::allowed), concealment);
} catch (const Failure& failure) {
    return failure.status;
}

std::string name_last_tried(const std::string& spec, const Defaults& defaults, const FileTranslator& translate) try {
    return is_linux_path(spec)
               ? spec
               : parse_name({expand_specification(spec, defaults, translate, Wildcards::allowed).back()}).text();
} catch (const Failure&) {
    return spec;
}

}  // namespace vms
