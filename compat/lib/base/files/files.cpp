#include "base/files/files.h"

#include <fcntl.h>
#include <fmt/core.h>
#include <rmsdef.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <limits>

#include "base/files/file_search.h"
#include "base/files/spec_syntax.h"
#include "base/files/versions.h"
#include "base/text/text.h"
#include "base/time/time.h"

namespace vms {
namespace {

/// Each try fails only because another process got on, so this is never reached by chance.
constexpr int most_tries = 1000;

using Facts = struct statx;

std::optional<Facts> facts_of(const std::string& path) {
    Facts facts{};
    if (statx(AT_FDCWD, path.c_str(), 0, STATX_BASIC_STATS | STATX_BTIME, &facts) != 0) return std::nullopt;
    return facts;
}

std::int64_t nanoseconds(const statx_timestamp& time) { return time.tv_sec * 1'000'000'000 + time.tv_nsec; }

std::int64_t birth_time(const Facts& facts) {
    return (facts.stx_mask & STATX_BTIME) != 0 ? nanoseconds(facts.stx_btime) : 0;
}

/// Device numbers are left out, since they can change when the machine restarts.
bool is_at(const BoundFile& file, const std::string& path) {
    const std::optional<Facts> facts = facts_of(path);
    return facts && facts->stx_ino == file.inode && birth_time(*facts) == file.birth_time;
}

/// Whether a later change to the directory is sure to give it another time stamp.
bool has_settled(const Facts& directory) {
    const Ticks clock_step = directory.stx_ctime.tv_nsec == 0 ? 2 * ticks_per_second : ticks_per_second / 20;
    const Instant changed = Instant::from_timespec({directory.stx_ctime.tv_sec, directory.stx_ctime.tv_nsec});
    return Instant::now() > changed.after(clock_step);
}

std::string specification_of(const VersionedPath& path, std::uint32_t plain_version, bool has_one_spelling) {
    // Programs look for `.COM` or `.LIS` in upper case.
    return fmt::format("{}{};{}", directory_specification(path.directory),
                       name_specification(has_one_spelling ? to_upper(path.name) : path.name),
                       path.version.value_or(plain_version));
}

/// It takes a listing of the directory, so the last findings are kept for as long as that is unchanged.
std::string specification_of(const VersionedPath& path, const std::optional<Facts>& directory) {
    thread_local std::size_t known_state = 0;
    thread_local std::uint32_t plain_version = 0;
    thread_local bool has_one_spelling = false;
    const std::size_t state =
        directory && has_settled(*directory)
            ? std::hash<std::string>()(
                  fmt::format("{} {} {}", directory->stx_ino, nanoseconds(directory->stx_ctime), path.plain()))
            : 0;
    if (state == 0 || state != known_state) {
        const Versions versions(path);
        plain_version = versions.highest_numbered() + 1;
        has_one_spelling = versions.has_one_spelling();
    }
    known_state = state;
    return specification_of(path, plain_version, has_one_spelling);
}

VersionedPath with_directory_type(const std::string& path) {
    const std::optional<Facts> facts = facts_of(path);
    return VersionedPath(facts && S_ISDIR(facts->stx_mode) && !path.ends_with('/') ? path + ".DIR" : path);
}

BoundFile identity_of(const std::string& path, const Facts& facts, const std::optional<Facts>& directory) {
    const std::uint64_t blocks = (facts.stx_size + 511) / 512;
    return {.path = path,
            .device = makedev(facts.stx_dev_major, facts.stx_dev_minor),
            .inode = facts.stx_ino,
            .directory_inode = directory ? directory->stx_ino : 0,
            .birth_time = birth_time(facts),
            .blocks = static_cast<std::uint32_t>(std::min<std::uint64_t>(blocks, std::numeric_limits<int>::max()))};
}

bool rename_unless_taken(const std::string& from, const std::string& to) {
    if (renameat2(AT_FDCWD, from.c_str(), AT_FDCWD, to.c_str(), RENAME_NOREPLACE) == 0) return true;
    // NFS has no such rename.
    return errno == EINVAL && link(from.c_str(), to.c_str()) == 0 && unlink(from.c_str()) == 0;
}

void put_back(const std::string& held, const std::string& path) {
    std::string target = path;
    for (int tries = 0; tries < most_tries && !rename_unless_taken(held, target); ++tries) {
        const Versions versions{VersionedPath(path)};
        target = versions.file().numbered(versions.highest_numbered() + 1);
    }
}

void promote_next_version(const std::string& deleted) {
    const Versions versions{VersionedPath(deleted)};
    if (versions.has_plain_name() || versions.newest() == 0) return;
    rename_unless_taken(versions.file().numbered(versions.newest()), versions.file().plain());
}

/// Devices, pipes and the process's own streams are written where they are.
bool has_no_versions(const std::string& path) {
    const std::optional<Facts> facts = facts_of(path);
    const bool is_stream = path.starts_with("/dev/std") || path.starts_with("/dev/fd/") || path.starts_with("/proc/");
    return is_stream || (facts && !S_ISREG(facts->stx_mode));
}

Result<CreatedFile> open_in_place(const std::string& path) {
    // Without a reader, a pipe is an error and not an endless wait.
    UniqueFd fd(open(path.c_str(), O_WRONLY | O_NONBLOCK | O_NOCTTY | O_CLOEXEC));
    if (!fd.is_open()) return file_error_status(errno);
    fcntl(fd.get(), F_SETFL, O_APPEND);
    return CreatedFile{std::move(fd), path};
}

}  // namespace

Result<BoundFile> bind_file(const std::string& path) {
    const std::optional<Facts> facts = facts_of(path);
    if (!facts) return file_error_status(errno);
    if (!S_ISREG(facts->stx_mode)) return S_ISDIR(facts->stx_mode) ? Status{RMS$_FNF} : Status{RMS$_DEV};
    if (!UniqueFd(open(path.c_str(), O_RDONLY | O_NONBLOCK | O_CLOEXEC)).is_open()) return file_error_status(errno);
    const VersionedPath parts(path);
    const std::optional<Facts> directory = facts_of(parts.directory);
    BoundFile file = identity_of(path, *facts, directory);
    file.specification = specification_of(parts, directory);
    return file;
}

BoundFile identify_file(const std::string& path) {
    return identity_of(path, facts_of(path).value_or(Facts{}), facts_of(VersionedPath(path).directory));
}

Result<std::string> locate_file(const BoundFile& file) {
    if (is_at(file, file.path)) return file.path;
    if (!facts_of(file.path) && errno == EACCES) return Status{RMS$_PRV};
    // A listing can miss a file that is renamed meanwhile.
    for (int pass = 0; pass < 3; ++pass) {
        for (const std::string& path : Versions(VersionedPath(file.path)).newest_first()) {
            if (is_at(file, path)) return path;
        }
    }
    return Status{RMS$_FNF};
}

Status delete_file(const BoundFile& file) {
    for (int tries = 0; tries < most_tries; ++tries) {
        const Result<std::string> path = locate_file(file);
        if (!path.ok()) return path.status();
        if (has_no_versions(*path)) {
            const bool is_directory = S_ISDIR(facts_of(*path).value_or(Facts{}).stx_mode);
            return !is_directory ? RMS$_IOP : rmdir(path->c_str()) == 0 ? SS$_NORMAL : RMS$_MKD;
        }
        // A newer version can take the name at any moment, so the file is checked under a name of our own.
        const std::string held =
            fmt::format("{}.deleting-{}-{}", VersionedPath(*path).directory, gettid(), Instant::now().ticks);
        if (rename(path->c_str(), held.c_str()) != 0) {
            if (errno == ENOENT) continue;
            // A full disk may have no room for the longer name.
            const bool is_full = errno == ENOSPC || errno == EDQUOT;
            if (!is_full || !is_at(file, *path) || unlink(path->c_str()) != 0) return file_error_status(errno);
        } else if (!is_at(file, held)) {
            put_back(held, *path);
            continue;
        } else if (unlink(held.c_str()) != 0) {
            return file_error_status(errno);
        }
        promote_next_version(*path);
        return SS$_NORMAL;
    }
    return RMS$_FLK;
}

Status rename_file(const std::string& path, const std::string& new_path) {
    const BoundFile file = identify_file(path);
    if (has_no_versions(path) || has_no_versions(new_path)) {
        return rename_unless_taken(path, new_path) ? SS$_NORMAL : file_error_status(errno);
    }
    // An empty file holds the place, and may push this very file to a number.
    const Result<CreatedFile> place = create_version(new_path);
    if (!place.ok()) return place.status();
    const Result<std::string> present = locate_file(file);
    if (!present.ok() || rename(present->c_str(), place->path.c_str()) != 0) {
        const Status cause = present.ok() ? file_error_status(errno) : present.status();
        (void)delete_file(identify_file(place->path));
        return cause;
    }
    promote_next_version(*present);
    return SS$_NORMAL;
}

std::string file_identification(const BoundFile& file) {
    constexpr std::size_t device_size = 16;
    constexpr std::size_t number_size = 6;
    const std::string device = fmt::format("_FS{}", static_cast<std::uint32_t>(file.device));
    std::string bytes = static_cast<char>(device.size()) + device;
    bytes.resize(device_size);
    bytes.append(reinterpret_cast<const char*>(&file.inode), number_size);
    return bytes.append(reinterpret_cast<const char*>(&file.directory_inode), number_size);
}

Result<CreatedFile> create_version(const std::string& path) {
    if (has_no_versions(path)) return open_in_place(path);
    const VersionedPath wanted(path);
    for (int tries = 0; tries < most_tries; ++tries) {
        const Versions versions(wanted);
        const VersionedPath& file = versions.file();
        const std::uint32_t number = wanted.version.value_or(versions.newest() + 1);
        if (versions.path_of(number)) return Status{RMS$_FEX};
        if (versions.has_plain_name() && has_no_versions(file.plain())) return open_in_place(file.plain());
        const bool supersedes = versions.has_plain_name() && number > versions.newest();
        if (!supersedes || rename_unless_taken(file.plain(), file.numbered(versions.newest()))) {
            std::string target = number == versions.newest() + 1 ? file.plain() : file.numbered(number);
            UniqueFd fd(open(target.c_str(), O_RDWR | O_CREAT | O_EXCL | O_CLOEXEC, 0666));
            if (fd.is_open()) return CreatedFile{std::move(fd), std::move(target)};
            if (errno != EEXIST) return errno == ENOENT ? Status{RMS$_DNF} : file_error_status(errno);
        } else if (errno != EEXIST && errno != ENOENT) {
            return file_error_status(errno);
        }
    }
    return Status{RMS$_FLK};
}

std::string to_specification(const std::string& path) {
    const VersionedPath parts = with_directory_type(path);
    return specification_of(parts, facts_of(parts.directory));
}

std::vector<std::string> to_specifications(const std::vector<std::string>& paths) {
    if (paths.size() == 1) return {to_specification(paths.front())};
    std::vector<std::string> specifications;
    std::string directory;
    Listing listing;
    for (const std::string& path : paths) {
        const VersionedPath parts = with_directory_type(path);
        if (parts.directory != directory) listing = list_directory(directory = parts.directory);
        const Versions versions(parts, &listing);
        specifications.push_back(specification_of(parts, versions.highest_numbered() + 1, versions.has_one_spelling()));
    }
    return specifications;
}

Status file_error_status(int error) {
    switch (error) {
        case ENOENT: return RMS$_FNF;
        case ENOTDIR:
        case ELOOP: return RMS$_DNF;
        case EACCES:
        case EPERM: return RMS$_PRV;
        case EEXIST: return RMS$_FEX;
        case EXDEV: return RMS$_DEV;
        case EROFS: return RMS$_WLK;
        case ENOSPC:
        case EFBIG:
        case EDQUOT: return RMS$_FUL;
        case EISDIR:
        case ENAMETOOLONG: return RMS$_FNM;
        case EBUSY:
        case ETXTBSY: return RMS$_FLK;
        case ENXIO:
        case ENODEV: return RMS$_DNR;
        case EMFILE:
        case ENFILE:
        case ENOMEM: return RMS$_DME;
        default: return RMS$_ACC;
    }
}

}  // namespace vms
