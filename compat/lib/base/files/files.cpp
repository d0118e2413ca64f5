#include "base/files/files.h"

#include <fcntl.h>
#include <fmt/core.h>
#include <rmsdef.h>
#include <sys/stat.h>

#include <cerrno>
#include <cstdio>

#include "base/files/inheritance.h"
#include "base/files/places.h"
#include "base/files/versions.h"
#include "base/text/text.h"
#include "base/time/time.h"

namespace vms {
namespace {

/// Each try fails only because a process without the directory's lock got on, so this is never reached by chance.
constexpr int most_tries = 1000;

std::optional<mode_t> mode_at(const std::string& path) {
    struct stat facts {};
    return stat(path.c_str(), &facts) == 0 ? std::optional(facts.st_mode) : std::nullopt;
}

/// Devices, pipes and the process's own streams are written where they are.
bool has_no_versions(const std::string& path) {
    const bool is_stream = path.starts_with("/dev/std") || path.starts_with("/dev/fd/") || path.starts_with("/proc/");
    return is_stream || !S_ISREG(mode_at(path).value_or(S_IFREG));
}

CreatedFile open_in_place(const std::string& path) {
    // Without a reader, a pipe is an error and not an endless wait.
    UniqueFd fd(open(path.c_str(), O_WRONLY | O_NONBLOCK | O_NOCTTY | O_CLOEXEC));
    require(fd.is_open(), file_error_status(errno));
    fcntl(fd.get(), F_SETFL, O_APPEND);
    return {std::move(fd), path};
}

/// A file, among the versions of its name.
struct Member {
    Versions versions;
    std::uint32_t number;
};

Member find_member(Directory& directory, const BoundFile& file) {
    for (const Depth depth : {Depth::highest_two, Depth::all}) {
        Versions versions(directory, VersionedPath(file.path).name, depth);
        if (const std::optional<std::uint32_t> number = number_among(versions, file))
            return {std::move(versions), *number};
    }
    fail(!has_entry(file.path) && errno == EACCES ? RMS$_PRV : RMS$_FNF);
}

/// A Linux program can put another file under the name at any moment, so it is checked under a name of our own.
/// Returns false if it was another.
bool unlink_if_same(const BoundFile& file, const std::string& path) {
    const VersionedPath place(path);
    const std::string held = fmt::format("{}.deleting-{}-{}", place.directory, gettid(), Instant::now().ticks);
    if (rename(path.c_str(), held.c_str()) != 0) {
        if (errno == ENOENT) return false;
        // A full disk may have no room for the longer name.
        require((errno == ENOSPC || errno == EDQUOT) && unlink(path.c_str()) == 0, file_error_status(errno));
        return true;
    }
    if (is_at(file, held)) {
        require(unlink(held.c_str()) == 0, file_error_status(errno));
        return true;
    }
    std::string target = path;
    for (std::uint32_t number = 1; !rename_unless_taken(held, target) && errno == EEXIST; ++number)
        target = place.numbered(number);
    return false;
}

void remove_directory(const std::string& path) {
    if (rmdir(path.c_str()) == 0 || (errno == ENOTDIR && unlink(path.c_str()) == 0)) return;
    require(errno == ENOTEMPTY, file_error_status(errno));
    require(Directory(path + '/', Directory::Lock::none).entries().empty(), SS$_DIRNOTEMPTY);
    remove_mark_links(path + '/');
    require(rmdir(path.c_str()) == 0, errno == ENOTEMPTY ? Status{SS$_DIRNOTEMPTY} : file_error_status(errno));
}

enum class IfBeingWritten : std::uint8_t { deleted, kept };

/// Leaves the plain name empty if the version had it. Returns false if the version is no longer that file.
bool remove_version(Versions& versions, std::uint32_t number, const BoundFile& file, IfBeingWritten if_written) {
    require(if_written == IfBeingWritten::deleted || !is_claimed_for_writing(versions.path_of(number)), RMS$_FLK);
    versions.prepare_to_remove(number);
    if (!unlink_if_same(file, versions.path_of(number))) return false;
    versions.note_removed(number);
    return true;
}

Status remove_file(const BoundFile& file, IfBeingWritten if_written) try {
    if (is_at(file, file.path) && has_no_versions(file.path)) {
        require(is_directory_at(file.path), RMS$_IOP);
        remove_directory(file.path.ends_with('/') ? file.path.substr(0, file.path.size() - 1) : file.path);
        return SS$_NORMAL;
    }
    for (int tries = 0; tries < most_tries; ++tries) {
        Directory directory(VersionedPath(file.path).directory, Directory::Lock::exclusive);
        auto [versions, number] = find_member(directory, file);
        if (!remove_version(versions, number, file, if_written)) continue;
        versions.fill_plain_name();
        return SS$_NORMAL;
    }
    return RMS$_FLK;
} catch (const Failure& failure) {
    return failure.status;
}

/// As on OpenVMS, one version goes for each that comes. One that cannot be deleted stays.
bool keep_to_limit(Directory& directory, const Versions& present, std::uint32_t newcomer) try {
    if (present.limit() == 0) return false;
    Versions versions(directory, present.file().name, Depth::all);
    const std::vector<std::uint32_t> numbers = versions.numbers();
    if (numbers.size() <= present.limit() || numbers.back() == newcomer) return false;
    return remove_version(versions, numbers.back(), identify_file(versions.path_of(numbers.back())),
                          IfBeingWritten::kept);
} catch (const Failure&) {
    return false;
}

std::uint32_t number_for_new(const Versions& versions, std::optional<std::uint32_t> asked, const Creation& how) {
    require(!how.must_be_first || versions.newest() == 0, RMS$_FEX);
    if (asked && (!how.maximizes_version || *asked > versions.newest())) return *asked;
    require(versions.newest() != last_version || how.may_pass_last_version, SS$_BADFILEVER);
    return versions.newest() + 1;
}

/// Nothing if a process without the lock has taken a name meanwhile.
std::optional<CreatedFile> try_to_create(const VersionedPath& wanted, const Creation& how) {
    Directory directory(wanted.directory, Directory::Lock::exclusive);
    Versions versions(directory, wanted.name);
    if (versions.has_plain_name() && has_no_versions(versions.file().plain()))
        return open_in_place(versions.file().plain());
    CreatedFile file{.version = number_for_new(versions, wanted.version, how)};
    const std::optional<Inheritance> inheritance =
        how.mode.value_or(ACCESSPERMS) != ACCESSPERMS || versions.newest() == 0
            ? std::nullopt
            : Inheritance::from(versions.path_of(versions.newest()));
    if (versions.has(file.version)) {
        require(how.supersedes, RMS$_FEX);
        const BoundFile old = identify_file(versions.path_of(file.version));
        if (!remove_version(versions, file.version, old, IfBeingWritten::kept)) return std::nullopt;
        file.has_superseded = true;
    }
    file.has_one_spelling = versions.has_one_spelling();
    file.has_higher_version = file.version < versions.newest();
    file.has_lower_version = versions.newest() != 0 && versions.numbers().back() < file.version;
    file.path = versions.path_for_new(file.version);
    if (file.has_higher_version || versions.vacate_plain_name()) {
        const mode_t mode = inheritance ? S_IRUSR | S_IWUSR : how.mode.value_or(DEFFILEMODE);
        file.fd = UniqueFd(open(file.path.c_str(), O_RDWR | O_CREAT | O_EXCL | O_CLOEXEC, mode));
    }
    if (!file.fd.is_open()) {
        const int cause = errno;
        const bool is_race = cause == EEXIST || (cause == ENOENT && has_entry(wanted.directory));
        if (is_race) return std::nullopt;
        versions.fill_plain_name();
        fail(cause == ENOENT ? Status{RMS$_DNF} : file_error_status(cause));
    }
    const Status claimed = how.sharing ? claim_new_file(file.fd.get(), *how.sharing) : SS$_NORMAL;
    versions.note_added(file.version, file.path);
    if (inheritance) inheritance->give_to(file.fd.get());
    or_fail(claimed);
    file.path = versions.path_of(file.version);
    file.has_purged = keep_to_limit(directory, versions, file.version);
    return file;
}

std::string rename_directory(const std::string& path, VersionedPath target) {
    require(target.version.value_or(1) == 1, RMS$_VER);
    if (to_upper(target.name).ends_with(".DIR")) target.name.resize(target.name.rfind('.'));
    const std::optional<std::string> taken = find_entry(target.directory, target.name);
    if (path == target.plain()) return path;
    require(!taken || target.directory + *taken == path, RMS$_FEX);
    require(!target.directory.starts_with(path + '/'), RMS$_DIR);
    note_place(target.plain() + '/', PlaceKind::renamed_tree);
    require(rename_unless_taken(path, target.plain()), file_error_status(errno));
    return target.plain();
}

/// `source` and `target` may be one and the same.
std::uint32_t move_version(Versions& source, std::uint32_t old_number, Versions& target,
                           std::optional<std::uint32_t> asked) {
    const bool is_same_name = &source == &target;
    std::vector<std::uint32_t> others = target.numbers();
    if (is_same_name) std::erase(others, old_number);
    const std::uint32_t highest = others.empty() ? 0 : others.front();
    const std::uint32_t number = asked.value_or(highest + 1);
    if (is_same_name && number == old_number) return number;
    require(asked || highest != last_version, SS$_BADFILEVER);
    require(!target.has(number), RMS$_FEX);
    require(!target.has_plain_name() || !has_no_versions(target.file().plain()), RMS$_FEX);
    source.prepare_to_remove(old_number);
    // The numbered name carries the new number until the file is marked with it.
    const bool needs_no_mark = others.empty() && number == 1 && !is_same_name &&
                               marks_in_attributes(source.path_of(old_number)).empty() && !mark_in_link(target.file());
    const std::string path = needs_no_mark ? target.file().plain() : target.file().numbered(number);
    const bool has_room = number < target.newest() || target.vacate_plain_name();
    const bool has_moved = has_room && rename_unless_taken(source.path_of(old_number), path);
    const int cause = errno;
    if (has_moved) {
        source.note_removed(old_number);
        target.note_added(number, path);
    }
    source.fill_plain_name();
    target.fill_plain_name();
    require(has_moved, cause == ENOENT ? Status{RMS$_DNF} : file_error_status(cause));
    return number;
}

bool is_same_directory(const std::string& one, const std::string& other) {
    struct stat first {};
    struct stat second {};
    return one == other || (stat(one.c_str(), &first) == 0 && stat(other.c_str(), &second) == 0 &&
                            first.st_dev == second.st_dev && first.st_ino == second.st_ino);
}

std::string rename_between(Directory& from, const BoundFile& file, Directory& to, const VersionedPath& wanted) {
    auto [source, old_number] = find_member(from, file);
    Versions other(to, wanted.name);
    const bool is_same_name = &from == &to && other.file().name == source.file().name;
    if (is_same_name && wanted.name != source.file().name && source.numbers().size() == 1 && !wanted.version) {
        // Only the letter case changes.
        Versions respelled(to, wanted.name, Family(), true);
        return respelled.path_of(move_version(source, old_number, respelled, std::nullopt));
    }
    Versions& target = is_same_name ? source : other;
    const std::uint32_t number = move_version(source, old_number, target, wanted.version);
    if (!is_same_name) keep_to_limit(to, target, number);
    return target.path_of(number);
}

}  // namespace

std::string CreatedFile::specification() const {
    return version == 0 ? to_specification(path, disk)
                        : to_specification(VersionedPath(path), version, has_one_spelling, disk);
}

Result<CreatedFile> create_version(const std::string& path, const Creation& how) try {
    if (has_no_versions(path)) return open_in_place(path);
    for (int tries = 0; tries < most_tries; ++tries) {
        if (std::optional<CreatedFile> file = try_to_create(VersionedPath(path), how)) return *std::move(file);
    }
    return Status{RMS$_FLK};
} catch (const Failure& failure) {
    return failure.status;
}

Status delete_file(const BoundFile& file) { return remove_file(file, IfBeingWritten::deleted); }

Status erase_file(const BoundFile& file) { return remove_file(file, IfBeingWritten::kept); }

Result<std::string> rename_file(const BoundFile& file, const std::string& new_path) try {
    const VersionedPath wanted(new_path);
    if (is_at(file, file.path) && has_no_versions(file.path)) {
        const std::string path = file.path.ends_with('/') ? file.path.substr(0, file.path.size() - 1) : file.path;
        if (is_directory_at(path)) return rename_directory(path, wanted);
        require(rename_unless_taken(path, new_path), file_error_status(errno));
        return new_path;
    }
    const std::string from = VersionedPath(file.path).directory;
    if (is_same_directory(from, wanted.directory)) {
        Directory both(from, Directory::Lock::exclusive);
        return wanted.directory + rename_between(both, file, both, wanted).substr(from.size());
    }
    note_place(wanted.directory, PlaceKind::renamed_into);
    // Everyone takes two locks in the same order.
    Directory first(std::min(from, wanted.directory), Directory::Lock::exclusive);
    Directory second(std::max(from, wanted.directory), Directory::Lock::exclusive);
    return first.path() == from ? rename_between(first, file, second, wanted)
                                : rename_between(second, file, first, wanted);
} catch (const Failure& failure) {
    return failure.status;
}

std::uint32_t version_limit(const std::string& path) {
    if (is_directory_at(path)) return default_version_limit(path.ends_with('/') ? path : path + '/');
    const VersionedPath file(path);
    Directory directory(file.directory, Directory::Lock::none);
    return Versions(directory, file.name, Family{true}, true).limit();
}

Status set_version_limit(const std::string& path, std::uint32_t limit) try {
    if (is_directory_at(path)) return set_default_version_limit(path.ends_with('/') ? path : path + '/', limit);
    const VersionedPath file(path);
    Directory directory(file.directory, Directory::Lock::exclusive);
    Versions versions(directory, file.name);
    require(versions.newest() != 0, RMS$_FNF);
    return versions.set_limit(limit) ? SS$_NORMAL : file_error_status(errno);
} catch (const Failure& failure) {
    return failure.status;
}

Status create_directory(const std::string& path, std::optional<mode_t> mode, std::optional<std::uint32_t> limit) {
    std::string parent = "/";
    for (std::size_t slash = path.find('/', 1); slash != std::string::npos; slash = path.find('/', slash + 1)) {
        const std::string each = path.substr(0, slash + 1);
        if (!is_directory_at(each)) {
            const mode_t inherited = (mode_at(parent).value_or(0) & ACCESSPERMS) | S_IRWXU;
            if (mkdir(each.c_str(), mode.value_or(inherited)) != 0 && !(errno == EEXIST && is_directory_at(each)))
                return file_error_status(errno);
            const Status limited = set_default_version_limit(each, limit.value_or(default_version_limit(parent)));
            if (!limited.ok() && limit) return limited;
        }
        parent = each;
    }
    return SS$_NORMAL;
}

}  // namespace vms
