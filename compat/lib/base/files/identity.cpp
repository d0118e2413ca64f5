#include "base/files/identity.h"

#include <fcntl.h>
#include <linux/magic.h>
#include <rmsdef.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <sys/vfs.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <limits>

#include "base/files/file_errors.h"
#include "base/files/versions.h"

namespace vms {
namespace {

using Facts = struct statx;

/// A link that leads nowhere is a file itself, so that it can be deleted.
std::optional<Facts> facts_of(const std::string& path) {
    Facts facts{};
    for (const int flags : {0, AT_SYMLINK_NOFOLLOW}) {
        if (statx(AT_FDCWD, path.c_str(), flags, STATX_BASIC_STATS | STATX_BTIME, &facts) == 0) return facts;
    }
    return std::nullopt;
}

std::int64_t nanoseconds(const statx_timestamp& time) { return time.tv_sec * 1'000'000'000 + time.tv_nsec; }

std::int64_t birth_time_in(const Facts& facts) {
    return (facts.stx_mask & STATX_BTIME) != 0 ? nanoseconds(facts.stx_btime) : 0;
}

std::uint32_t blocks_in(const Facts& facts) {
    return std::min<std::uint64_t>((facts.stx_size + S_BLKSIZE - 1) / S_BLKSIZE, std::numeric_limits<int>::max());
}

/// Its type comes first.
std::string handle_of(const std::string& path, int from = AT_FDCWD) {
    alignas(file_handle) std::array<char, sizeof(file_handle) + MAX_HANDLE_SZ> room{};
    auto* handle = reinterpret_cast<file_handle*>(room.data());
    handle->handle_bytes = MAX_HANDLE_SZ;
    int mount = 0;
    if (name_to_handle_at(from, path.c_str(), handle, &mount, AT_SYMLINK_FOLLOW | AT_EMPTY_PATH) != 0) return {};
    // FUSE's last only while the kernel has the file in memory.
    constexpr int fuse_type = 0x81;
    if (handle->handle_type == fuse_type) return {};
    return static_cast<char>(handle->handle_type) +
           std::string(room.data() + sizeof(file_handle), handle->handle_bytes);
}

BoundFile identity_of(const std::string& path, const Facts& facts, std::string handle) {
    return {.path = path,
            .device = makedev(facts.stx_dev_major, facts.stx_dev_minor),
            .inode = facts.stx_ino,
            .directory_inode = facts_of(VersionedPath(path).directory).value_or(Facts{}).stx_ino,
            .birth_time = birth_time_in(facts),
            .blocks = blocks_in(facts),
            .handle = std::move(handle),
            .links = facts.stx_nlink};
}

/// An overlay file system gives a file a new birth time at its first change, so that change is made now.
bool copy_up(int fd) {
    struct statfs disk {};
    const std::array<timespec, 2> just_read{{{0, UTIME_NOW}, {0, UTIME_OMIT}}};
    return fstatfs(fd, &disk) == 0 && disk.f_type == OVERLAYFS_SUPER_MAGIC && futimens(fd, just_read.data()) == 0;
}

}  // namespace

BoundFile identify_file(const std::string& path) {
    const std::optional<Facts> facts = facts_of(path);
    return facts ? identity_of(path, *facts, handle_of(path)) : BoundFile{.path = path};
}

BoundFile identify_open_file(int fd, const std::string& path) {
    Facts facts{};
    if (statx(fd, "", AT_EMPTY_PATH, STATX_BASIC_STATS | STATX_BTIME, &facts) != 0) return identify_file(path);
    return identity_of(path, facts, handle_of("", fd));
}

Result<BoundFile> identify_for_good(const std::string& path) {
    struct stat entry {};
    if (lstat(path.c_str(), &entry) != 0) return file_error_status(errno);
    const Facts facts = facts_of(path).value_or(Facts{});
    if (facts.stx_ino == 0 || S_ISDIR(facts.stx_mode) || S_ISLNK(facts.stx_mode)) return Status{RMS$_FNF};
    if (!S_ISREG(facts.stx_mode)) return Status{RMS$_DEV};
    const UniqueFd fd(open(path.c_str(), O_RDONLY | O_NONBLOCK | O_CLOEXEC));
    if (!fd.is_open()) return file_error_status(errno);
    BoundFile file = identity_of(path, facts, handle_of("", fd.get()));
    file.modified = nanoseconds(facts.stx_mtime);
    file.is_symbolic_link = S_ISLNK(entry.st_mode);
    Facts copy{};
    if (file.handle.empty() && copy_up(fd.get()) && statx(fd.get(), "", AT_EMPTY_PATH, STATX_BTIME, &copy) == 0) {
        file.was_copied_up = std::exchange(file.birth_time, birth_time_in(copy)) != birth_time_in(copy);
    }
    return file;
}

// Device numbers are left out, since they can change when the machine restarts.
bool is_at(const BoundFile& file, const std::string& path) {
    const std::optional<Facts> facts = facts_of(path);
    if (!facts) return false;
    const bool has_same_birth = birth_time_in(*facts) == file.birth_time;
    const bool is_unchanged = nanoseconds(facts->stx_mtime) == file.modified && blocks_in(*facts) == file.blocks;
    if (facts->stx_ino != file.inode) return file.was_copied_up && has_same_birth && is_unchanged;
    // A disk's server and its clients have handles of different types.
    const std::string handle = file.handle.empty() ? "" : handle_of(path);
    if (!handle.empty() && handle.front() == file.handle.front()) return handle == file.handle;
    return is_unchanged || (has_same_birth && (file.birth_time != 0 || file.modified == 0));
}

std::optional<std::uint32_t> number_among(const Versions& versions, const BoundFile& file) {
    const std::optional<std::uint32_t> as_bound = VersionedPath(file.path).version;
    if (as_bound && is_at(file, versions.path_of(*as_bound))) return as_bound;
    for (const std::uint32_t number : versions.numbers()) {
        if (is_at(file, versions.path_of(number))) return number;
    }
    return std::nullopt;
}

Result<std::string> locate_file(const BoundFile& file) try {
    if (is_at(file, file.path)) return file.path;
    if (!has_entry(file.path) && errno == EACCES) return Status{RMS$_PRV};
    const VersionedPath place(file.path);
    Directory directory(place.directory, Directory::Lock::shared);
    for (const Depth depth : {Depth::highest_two, Depth::all}) {
        const Versions versions(directory, place.name, depth);
        if (const std::optional<std::uint32_t> number = number_among(versions, file)) return versions.path_of(*number);
    }
    return Status{RMS$_FNF};
} catch (const Failure& failure) {
    return failure.status;
}

Result<UniqueFd> open_located(const BoundFile& file, int flags, Locator locate) {
    // A file changes its name when it is superseded and when the version above it is deleted.
    constexpr int most_tries = 100;
    for (int tries = 0; tries < most_tries; ++tries) {
        const Result<std::string> path = locate(file);
        if (!path.ok()) return path.status();
        UniqueFd fd(open(path->c_str(), flags | O_NOCTTY | O_CLOEXEC));
        if (!fd.is_open() && errno != ENOENT) return file_error_status(errno);
        struct stat opened {};
        struct stat named {};
        const bool is_still_there =
            fstat(fd.get(), &opened) == 0 && is_at(file, *path) &&
            (opened.st_ino == file.inode || (stat(path->c_str(), &named) == 0 && opened.st_ino == named.st_ino));
        if (is_still_there) return fd;
    }
    return Status{RMS$_FNF};
}

}  // namespace vms
