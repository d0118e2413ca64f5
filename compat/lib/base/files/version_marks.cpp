#include "base/files/version_marks.h"

#include <dirent.h>
#include <fmt/core.h>
#include <sys/stat.h>
#include <sys/xattr.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <charconv>
#include <cstdio>
#include <memory>

#include "base/files/file_errors.h"
#include "base/text/text.h"

namespace vms {
namespace {

constexpr std::string_view mark_prefix = "user.vms.version:1:";

std::string mark_text(VersionMark mark) { return fmt::format("{}{}:{}", mark_prefix, mark.number, mark.limit); }

std::optional<VersionMark> parse_mark(std::string_view text) {
    constexpr std::uint32_t highest_in_a_name = 999'999'999;
    if (!text.starts_with(mark_prefix)) return std::nullopt;
    VersionMark mark;
    std::from_chars(text.begin() + mark_prefix.size(), text.end(), mark.number);
    std::from_chars(text.begin() + text.rfind(':') + 1, text.end(), mark.limit);
    if (mark.number == 0 || mark.number > highest_in_a_name || mark_text(mark) != text) return std::nullopt;
    return mark;
}

struct stat entry_at(const std::string& path) {
    struct stat facts {};
    lstat(path.c_str(), &facts);
    return facts;
}

std::string mark_link_of(const VersionedPath& file) { return file.directory + '.' + file.name + ';'; }

}  // namespace

std::vector<VersionMark> marks_in_attributes(const std::string& path) {
    constexpr std::size_t usual_size = 512;
    constexpr std::size_t largest_size = 65'536;
    std::string names(usual_size, '\0');
    ssize_t size = llistxattr(path.c_str(), names.data(), names.size());
    if (size < 0 && errno == ERANGE) {
        names.resize(largest_size);
        size = llistxattr(path.c_str(), names.data(), names.size());
    }
    names.resize(std::max<ssize_t>(size, 0));
    std::vector<VersionMark> marks;
    for (const std::string& name : split(names, '\0')) {
        if (const std::optional<VersionMark> mark = parse_mark(name)) marks.push_back(*mark);
    }
    return marks;
}

bool put_mark_in_attribute(const std::string& path, VersionMark mark) {
    // A file's other names have numbers of their own.
    if (const struct stat facts = entry_at(path); facts.st_nlink > 1 && !S_ISDIR(facts.st_mode)) return false;
    const std::vector<VersionMark> earlier = marks_in_attributes(path);
    bool is_stored = lsetxattr(path.c_str(), mark_text(mark).c_str(), "", 0, 0) == 0;
    for (const VersionMark old : earlier) {
        if (is_stored && old != mark) is_stored = lremovexattr(path.c_str(), mark_text(old).c_str()) == 0;
    }
    return is_stored;
}

std::optional<VersionMark> mark_in_link(const VersionedPath& file) {
    const std::string link = mark_link_of(file);
    std::array<char, 64> target{};
    if (readlink(link.c_str(), target.data(), target.size() - 1) <= 0) return std::nullopt;
    // In a directory such as /tmp, a stranger could set a limit that purges the file.
    const struct stat directory = entry_at(file.directory);
    const uid_t maker = entry_at(link).st_uid;
    const bool is_trusted =
        (directory.st_mode & S_ISVTX) == 0 || maker == geteuid() || maker == entry_at(file.plain()).st_uid;
    return is_trusted ? parse_mark(target.data()) : std::nullopt;
}

bool put_mark_in_link(const VersionedPath& file, VersionMark mark) {
    const std::string link = mark_link_of(file);
    if (!mark_in_link(file)) return symlink(mark_text(mark).c_str(), link.c_str()) == 0;
    const VersionedPath next(file.plain() + ';');
    remove_mark_link(next);
    return symlink(mark_text(mark).c_str(), mark_link_of(next).c_str()) == 0 &&
           rename(mark_link_of(next).c_str(), link.c_str()) == 0;
}

void remove_mark_link(const VersionedPath& file) {
    if (mark_in_link(file)) unlink(mark_link_of(file).c_str());
}

void remove_mark_links(const std::string& directory) {
    const std::unique_ptr<DIR, int (*)(DIR*)> listing(opendir(directory.c_str()), closedir);
    while (const dirent* entry = listing ? readdir(listing.get()) : nullptr) {
        const std::string name = entry->d_name;
        if (has_name_of_mark_link(name)) remove_mark_link(VersionedPath(directory + name.substr(1, name.size() - 2)));
    }
}

bool has_name_of_mark_link(std::string_view entry) { return entry.starts_with('.') && entry.ends_with(';'); }

std::uint32_t default_version_limit(const std::string& directory) {
    if (const std::optional<VersionMark> mark = mark_in_link(VersionedPath(directory))) return mark->limit;
    const std::vector<VersionMark> marks = marks_in_attributes(directory);
    return marks.empty() ? 0 : marks.front().limit;
}

Status set_default_version_limit(const std::string& directory, std::uint32_t limit) {
    const VersionedPath place(directory);
    if (default_version_limit(directory) == limit) return SS$_NORMAL;
    if (put_mark_in_attribute(directory, {.limit = limit})) {
        remove_mark_link(place);
        return SS$_NORMAL;
    }
    return errno == ENOTSUP && put_mark_in_link(place, {.limit = limit}) ? SS$_NORMAL : file_error_status(errno);
}

}  // namespace vms
