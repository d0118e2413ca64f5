#include "base/files/expansion.h"

#include <rmsdef.h>
#include <sys/stat.h>

#include <algorithm>
#include <cerrno>
#include <span>

#include "base/files/directory.h"
#include "base/files/file_errors.h"
#include "base/files/versioned_path.h"
#include "base/text/text.h"

namespace vms {
namespace {

Status directory_status(const std::string& path) {
    struct stat found {};
    if (stat(path.c_str(), &found) == 0) return SS$_NORMAL;
    return errno == ENOENT ? RMS$_DNF : file_error_status(errno);
}

std::string joined(std::string path, std::span<const Pattern> names) {
    for (const Pattern& name : names) path += as_name(name) + '/';
    return path;
}

std::string respelled(std::string path, std::span<const Pattern> names) {
    for (const Pattern& pattern : names) {
        const std::string name = as_name(pattern);
        path += find_entry(path, name).value_or(name) + '/';
    }
    return path;
}

}  // namespace

bool Expansion::has_wild_directory() const {
    return directory && std::ranges::any_of(directory->names, is_wild_directory);
}

bool Expansion::is_wild() const {
    return has_wild_directory() || has_wildcard(file_name()) || version == every_version;
}

Place place_of(const Expansion& file) {
    const std::vector<Pattern>& all = file.directory->names;
    const std::span names(all.begin(), std::ranges::find_if(all, is_wild_directory));
    Place place{.disk = {file.device->name, joined("/", file.device->root)}, .status = file.device->status};
    place.path = joined(place.disk.root, names);
    if (!place.status.ok() || directory_status(place.path).ok()) return place;
    place.disk.root = respelled("/", file.device->root);
    place.path = respelled(place.disk.root, names);
    place.status = directory_status(place.path);
    return place;
}

Expansion expansion_of(const std::string& path, const Disk& disk) {
    const VersionedPath parts(path);
    const Disk holder = parts.directory.starts_with(disk.root) ? disk : Disk();
    const std::size_t dot = parts.name.ends_with('.') ? std::string::npos : parts.name.rfind('.');
    return {.device = FileDevice{.name = holder.concealed_name, .root = names_in_path(holder.root)},
            .directory = DirectoryField{names_in_path(parts.directory.substr(holder.root.size()))},
            .name = as_pattern(parts.name.substr(0, dot)),
            .type = dot == std::string::npos ? "" : as_pattern(parts.name.substr(dot + 1))};
}

}  // namespace vms
