#include "base/files/directory.h"

#include <dirent.h>
#include <fcntl.h>
#include <sys/file.h>

#include <algorithm>
#include <cerrno>
#include <chrono>
#include <thread>

#include "base/files/file_errors.h"
#include "base/files/version_marks.h"
#include "base/text/text.h"
#include "base/time/time.h"

namespace vms {
namespace {

/// About a thousand entries, below which a listing costs little.
constexpr off_t large_directory_size = 32'768;
/// About as dear as the listing of a directory that is barely large.
constexpr int most_probes = 256;

bool lock_directory(int fd, int operation) {
    using namespace std::chrono_literals;
    const auto deadline = std::chrono::steady_clock::now() + 3s;
    for (auto pause = 50us; flock(fd, operation | LOCK_NB) != 0; pause = std::min(pause * 2, 2000us)) {
        if (errno != EWOULDBLOCK || std::chrono::steady_clock::now() > deadline) return false;
        std::this_thread::sleep_for(pause);
    }
    return true;
}

/// Without a listing, only an unbroken run of numbers from 1, or from just under a marked one, can be found.
Family family_by_guessing(const VersionedPath& file) {
    Family family{has_entry(file.plain())};
    const std::vector<VersionMark> marks = marks_in_attributes(file.plain());
    std::uint32_t highest = marks.empty() ? 0 : marks.front().number - 1;
    while (has_entry(file.numbered(highest + 1))) ++highest;
    for (; highest > 0 && has_entry(file.numbered(highest)); --highest) family.numbers.push_back(highest);
    return family;
}

}  // namespace

Directory::Directory(std::string path, Lock lock)
    : path_(std::move(path)), fd_(open(path_.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC)) {
    if (!fd_.is_open()) return;
    is_locked_ = lock != Lock::none && lock_directory(fd_.get(), lock == Lock::shared ? LOCK_SH : LOCK_EX);
    struct stat facts {};
    is_large_ = fstat(fd_.get(), &facts) == 0 && facts.st_size >= large_directory_size;
    if (is_large_) summary_ = KeptSummary::load(fd_.get(), facts);
}

Directory::~Directory() {
    const int cause = errno;
    if (has_changed_ && is_locked_ && summary_ && summary_->seal(fd_.get())) {
        if (summary_->changed_at == 0) summary_->changed_at = Instant::now().ticks;
        summary_->store(fd_.get());
    }
    // A child that another thread has forked meanwhile would hold the lock on.
    if (is_locked_) flock(fd_.get(), LOCK_UN);
    errno = cause;
}

void Directory::list() {
    std::vector<Entry> entries;
    std::vector<std::uint64_t> buffer(4096);
    lseek(fd_.get(), 0, SEEK_SET);
    while (const ssize_t size = getdents64(fd_.get(), buffer.data(), buffer.size() * sizeof buffer.front())) {
        if (size < 0 && errno == ENOENT) break;
        require(size > 0, file_error_status(errno));
        for (ssize_t offset = 0; offset < size;) {
            const auto* entry =
                reinterpret_cast<const dirent64*>(reinterpret_cast<const char*>(buffer.data()) + offset);
            offset += entry->d_reclen;
            const std::string_view name = entry->d_name;
            const bool is_mark = has_name_of_mark_link(name) &&
                                 mark_in_link(VersionedPath(path_ + std::string(name.substr(1, name.size() - 2))));
            if (name != "." && name != ".." && !is_mark)
                entries.push_back({std::string(name), entry->d_ino, entry->d_type});
        }
    }
    entries_ = std::move(entries);
}

const std::vector<Directory::Entry>& Directory::entries() {
    if (!fd_.is_open()) entries_.emplace();
    if (entries_) return *entries_;
    const bool needs_summary = is_large_ && (!summary_ || summary_->changed_at != 0 || has_changed_);
    if (needs_summary) summary_ = KeptSummary::begin(fd_.get());
    list();
    struct stat facts {};
    if (summary_ && (fstat(fd_.get(), &facts) != 0 || !summary_->has_whole_seal(facts))) summary_.reset();
    if (needs_summary && summary_) {
        for (const Entry& entry : *entries_) {
            std::string_view name = entry.name;
            const std::optional<std::uint32_t> version = take_version(name);
            summary_->names.add(name, version);
        }
        summary_->store(fd_.get());
        has_changed_ = false;
    }
    return *entries_;
}

Families Directory::families(const std::function<bool(std::string_view name)>& is_wanted) {
    Families found;
    for (const Entry& entry : entries()) {
        std::string_view name = entry.name;
        const std::optional<std::uint32_t> number = take_version(name);
        if (!is_wanted(name)) continue;
        Family& family = found[std::string(name)];
        family.has_plain_name |= !number;
        if (number) family.numbers.push_back(*number);
    }
    for (auto& [name, family] : found) std::ranges::sort(family.numbers, std::greater());
    return found;
}

std::optional<Families> Directory::probe(const std::string& name, Depth depth) const {
    std::optional<std::vector<std::string>> spellings = summary_->names.spellings_of(name);
    if (!spellings) return std::nullopt;
    if (std::ranges::count(*spellings, name) == 0) spellings->push_back(name);
    const auto exists = [&](const std::string& entry) {
        struct stat facts {};
        return fstatat(fd_.get(), entry.c_str(), &facts, AT_SYMLINK_NOFOLLOW) == 0;
    };
    Families found;
    int probes = 0;
    for (const std::string& spelling : *spellings) {
        Family family{exists(spelling)};
        const NameSummary::Range range = summary_->names.numbers_of(spelling);
        for (std::uint32_t number = range.highest; number != 0 && number >= range.lowest; --number) {
            if (depth == Depth::highest_two && family.numbers.size() == 2) break;
            if (++probes > most_probes) return std::nullopt;
            if (exists(spelling + ';' + std::to_string(number))) family.numbers.push_back(number);
        }
        if (family.has_plain_name || !family.numbers.empty()) found[spelling] = std::move(family);
    }
    return found;
}

Families Directory::families_named(const std::string& name, Depth depth) {
    if (!fd_.is_open()) {
        Family family = family_by_guessing(VersionedPath(path_ + name));
        return family.has_plain_name || !family.numbers.empty() ? Families{{name, std::move(family)}} : Families();
    }
    std::optional<Families> found = summary_ && !entries_ ? probe(name, depth) : std::nullopt;
    return found ? *std::move(found) : families([&](std::string_view each) { return equal_ignoring_case(each, name); });
}

void Directory::note_change(std::string_view entry) {
    has_changed_ = true;
    entries_.reset();
    const std::optional<std::uint32_t> version = take_version(entry);
    if (summary_) summary_->names.add(entry, version);
}

bool has_entry(const std::string& path) {
    struct stat entry {};
    return lstat(path.c_str(), &entry) == 0;
}

bool is_directory_at(const std::string& path) {
    struct stat facts {};
    return stat(path.c_str(), &facts) == 0 && S_ISDIR(facts.st_mode);
}

std::optional<std::string> find_entry(const std::string& directory, const std::string& name) {
    if (has_entry(directory + name)) return name;
    for (const auto& [spelling, family] :
         Directory(directory, Directory::Lock::none).families_named(name, Depth::highest_two)) {
        if (family.has_plain_name) return spelling;
    }
    return std::nullopt;
}

}  // namespace vms
