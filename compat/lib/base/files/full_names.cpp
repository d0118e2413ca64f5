#include "base/files/full_names.h"

#include <fmt/core.h>
#include <rmsdef.h>
#include <sys/stat.h>

#include "base/files/versions.h"
#include "base/text/text.h"
#include "base/time/time.h"

namespace vms {
namespace {

/// Empty unless a later change to the directory is sure to give it another time stamp.
std::string settled_state_of(const VersionedPath& file) {
    struct stat directory {};
    if (stat(file.directory.c_str(), &directory) != 0) return {};
    const Ticks clock_step = directory.st_ctim.tv_nsec == 0 ? 2 * ticks_per_second : ticks_per_second / 20;
    const Instant changed = Instant::from_timespec(directory.st_ctim);
    return Instant::now() > changed.after(clock_step)
               ? fmt::format("{} {} {}", directory.st_ino, changed.ticks, file.plain())
               : "";
}

/// It takes a listing of the directory, so the last findings are kept for as long as that is unchanged.
std::string specification_of(const VersionedPath& file, const Disk& disk) {
    thread_local std::uint64_t known_state = 0;
    thread_local std::uint32_t newest = 0;
    thread_local bool has_one_spelling = false;
    const std::string state = settled_state_of(file);
    if (state.empty() || stable_hash(state) != known_state) {
        Directory directory(file.directory, Directory::Lock::shared);
        const Versions versions(directory, file.name);
        newest = versions.has_plain_name() ? versions.newest() : versions.newest() + 1;
        has_one_spelling = versions.has_one_spelling();
        known_state = stable_hash(state);
    }
    return to_specification(file, file.version.value_or(newest), has_one_spelling, disk);
}

}  // namespace

std::string to_specification(const std::string& path, const Disk& disk) try {
    if (path.ends_with('/') || !is_directory_at(path)) return specification_of(VersionedPath(path), disk);
    const std::size_t name_start = path.rfind('/') + 1;
    Directory directory(path.substr(0, name_start), Directory::Lock::none);
    const bool has_one_spelling = Versions(directory, path.substr(name_start)).has_one_spelling();
    return to_specification(VersionedPath(path + ".DIR"), 1, has_one_spelling, disk);
} catch (const Failure&) {
    return path;
}

std::string to_specification(const VersionedPath& file, std::uint32_t number, bool has_one_spelling, const Disk& disk) {
    // Programs look for `.COM` or `.LIS` in upper case.
    return fmt::format("{}{};{}", directory_specification(file.directory, disk),
                       name_specification(as_pattern(has_one_spelling ? to_upper(file.name) : file.name)), number);
}

Result<BoundFile> bind_file(const std::string& path) {
    Result<BoundFile> file = identify_for_good(path);
    if (file.ok()) file->specification = to_specification(path);
    return file;
}

}  // namespace vms
