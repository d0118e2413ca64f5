#include "base/files/versions.h"

#include <fcntl.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstdio>

namespace vms {

Versions::Versions(Directory& directory, const std::string& name, Depth depth)
    : directory_(directory), file_(directory.path()) {
    Families families = directory.families_named(name, depth);
    has_one_spelling_ = directory.can_be_listed() && families.size() <= 1;
    file_.name = families.empty() || families.contains(name) ? name : families.begin()->first;
    adopt(std::move(families[file_.name]));
}

Versions::Versions(Directory& directory, const std::string& spelling, Family family, bool has_one_spelling)
    : directory_(directory), file_(directory.path()), has_one_spelling_(has_one_spelling) {
    file_.name = spelling;
    adopt(std::move(family));
}

void Versions::adopt(Family family) {
    numbered_ = std::move(family.numbers);
    is_new_name_ = !family.has_plain_name && numbered_.empty();
    if (!family.has_plain_name) return;
    plain_ = highest_numbered() + 1;
    const std::optional<VersionMark> linked = mark_in_link(file_);
    for (const VersionMark found : linked ? std::vector{*linked} : marks_in_attributes(file_.plain())) {
        plain_ = std::max(*plain_, found.number);
        limit_ = found.limit;
    }
}

std::vector<std::uint32_t> Versions::numbers() const {
    std::vector<std::uint32_t> all = numbered_;
    if (plain_) all.insert(all.begin(), *plain_);
    return all;
}

bool Versions::has(std::uint32_t number) const {
    return number == plain_ || (number != 0 && has_entry(file_.numbered(number)));
}

std::string Versions::path_of(std::uint32_t number) const {
    return number == plain_ ? file_.plain() : file_.numbered(number);
}

bool Versions::mark(const std::string& path, std::uint32_t number, bool follows_from_below) {
    const VersionMark wanted{number, limit_};
    const std::vector<VersionMark> present = marks_in_attributes(path);
    const bool can_do_without = follows_from_below && limit_ == 0 && present.empty();
    // A mark that is not needed yet keeps the number when a Linux program removes the older versions.
    if (present == std::vector{wanted} || (can_do_without && number == 1) || put_mark_in_attribute(path, wanted) ||
        can_do_without) {
        remove_mark_link(file_);
        return true;
    }
    if (mark_in_link(file_) == wanted) return true;
    directory_.note_change({});
    return put_mark_in_link(file_, wanted);
}

bool Versions::vacate_plain_name() {
    if (!plain_) return true;
    if (!rename_unless_taken(file_.plain(), file_.numbered(*plain_))) return false;
    note_entry(file_.numbered(*plain_));
    numbered_.insert(numbered_.begin(), *std::exchange(plain_, std::nullopt));
    return true;
}

void Versions::fill_plain_name() {
    if (plain_) return;
    if (numbered_.empty()) return remove_mark_link(file_);
    const std::uint32_t number = numbered_.front();
    const bool follows_from_below = number == (numbered_.size() > 1 ? numbered_[1] : 0) + 1;
    const std::string path = file_.numbered(number);
    // Where no mark can be kept, the number matters more than the name.
    if (!mark(path, number, follows_from_below) && !follows_from_below) return;
    if (!rename_unless_taken(path, file_.plain())) return;
    note_entry(file_.plain());
    numbered_.erase(numbered_.begin());
    plain_ = number;
}

void Versions::prepare_to_remove(std::uint32_t number) {
    if (plain_ && number == highest_numbered() && !mark(file_.plain(), *plain_, false)) (void)vacate_plain_name();
}

bool Versions::set_limit(std::uint32_t limit) {
    limit_ = limit;
    fill_plain_name();
    return mark(path_of(newest()), newest(), newest() == highest_numbered() + 1);
}

std::string Versions::path_for_new(std::uint32_t number) const {
    return number > newest() ? file_.plain() : file_.numbered(number);
}

void Versions::note_added(std::uint32_t number, const std::string& path) {
    if (std::exchange(is_new_name_, false)) limit_ = default_version_limit(file_.directory);
    note_entry(path);
    if (path != file_.plain()) {
        numbered_.insert(std::ranges::upper_bound(numbered_, number, std::greater()), number);
        return;
    }
    plain_ = number;
    const bool follows_from_below = number == highest_numbered() + 1;
    if (!mark(path, number, follows_from_below) && !follows_from_below) (void)vacate_plain_name();
}

void Versions::note_removed(std::uint32_t number) {
    directory_.note_change({});
    if (number == plain_) plain_.reset();
    std::erase(numbered_, number);
}

std::vector<std::string> paths_of_versions(const std::string& path) {
    const VersionedPath file(path);
    Directory directory(file.directory, Directory::Lock::shared);
    const Versions versions(directory, file.name, Depth::all);
    std::vector<std::string> paths;
    for (const std::uint32_t number : versions.numbers()) paths.push_back(versions.path_of(number));
    return paths;
}

bool rename_unless_taken(const std::string& from, const std::string& to) {
    if (renameat2(AT_FDCWD, from.c_str(), AT_FDCWD, to.c_str(), RENAME_NOREPLACE) == 0) return true;
    if (errno != EINVAL) return false;
    // NFS has no such rename. A directory, and another user's file, cannot be linked either.
    if (link(from.c_str(), to.c_str()) == 0) return unlink(from.c_str()) == 0;
    if (errno == EEXIST || has_entry(to)) {
        errno = EEXIST;
        return false;
    }
    return rename(from.c_str(), to.c_str()) == 0;
}

}  // namespace vms
