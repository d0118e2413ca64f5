#include "base/files/places.h"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/stat.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <climits>
#include <ctime>

#include "base/files/directory.h"
#include "base/instance/instance.h"
#include "base/linux/io.h"
#include "base/text/text.h"

namespace vms {
namespace {

struct Note {
    std::string file;
    NotedPlace place;
    std::time_t last_used = 0;
};

std::string notes_directory() { return Instance::current().places_directory() + '/'; }

std::vector<Note> read_notes() {
    std::vector<Note> notes;
    Directory directory(notes_directory(), Directory::Lock::none);
    for (const Directory::Entry& entry : directory.entries()) {
        const std::string file = directory.path() + entry.name;
        // Every user can write here.
        const UniqueFd fd(open(file.c_str(), O_RDONLY | O_NOFOLLOW | O_NONBLOCK | O_NOCTTY | O_CLOEXEC));
        struct stat facts {};
        if (!entry.name.substr(1).starts_with("1-") || fstat(fd.get(), &facts) != 0) continue;
        const std::string path = S_ISREG(facts.st_mode) && facts.st_size < PATH_MAX ? load_contents(fd.get()) : "";
        if (!path.starts_with('/') || !path.ends_with('/')) continue;
        notes.push_back({file, {path, static_cast<PlaceKind>(entry.name.front())}, facts.st_mtime});
    }
    std::ranges::sort(notes, std::greater(), &Note::last_used);
    return notes;
}

/// A job may wait for years, so the note of a rename stays for as long as its directory does.
void remove_spent_notes() {
    constexpr std::size_t most_identified = 4096;
    constexpr std::time_t time_for_a_disk_to_return = std::time_t{30} * 24 * 60 * 60;
    std::size_t identified = 0;
    for (const Note& note : read_notes()) {
        const bool is_gone = !has_entry(note.place.directory) && errno == ENOENT;
        const bool is_spent = note.place.kind == PlaceKind::identified
                                  ? is_gone || ++identified > most_identified
                                  : is_gone && std::time(nullptr) - note.last_used > time_for_a_disk_to_return;
        if (is_spent) unlink(note.file.c_str());
    }
}

/// A note is for those who can reach its directory.
void protect_note(int note, const std::string& directory) {
    struct stat facts {};
    bool is_open_to_all = true;
    for (std::size_t slash = 0; slash != std::string::npos; slash = directory.find('/', slash + 1)) {
        is_open_to_all &= stat(directory.substr(0, slash + 1).c_str(), &facts) == 0 && (facts.st_mode & S_IXOTH) != 0;
    }
    const bool has_its_group = fchown(note, facts.st_uid, facts.st_gid) == 0 || fchown(note, -1, facts.st_gid) == 0;
    const bool is_for_group = is_open_to_all || (has_its_group && (facts.st_mode & S_IXGRP) != 0);
    fchmod(note, S_IRUSR | S_IWUSR | (is_for_group ? S_IRGRP : 0) | (is_open_to_all ? S_IROTH : 0));
}

}  // namespace

void note_place(const std::string& directory, PlaceKind kind) try {
    constexpr std::uint64_t notes_between_sweeps = 128;
    const std::uint64_t hash = stable_hash(directory);
    const std::string file =
        fmt::format("{}{}1-{}-{:016x}", notes_directory(), static_cast<char>(kind), geteuid(), hash);
    struct stat present {};
    if (lstat(file.c_str(), &present) == 0 && static_cast<std::size_t>(present.st_size) == directory.size()) {
        utimensat(AT_FDCWD, file.c_str(), nullptr, AT_SYMLINK_NOFOLLOW);
        return;
    }
    if (!Instance::current().is_system()) (void)make_directories(Instance::current().places_directory(), 0700);
    if ((hash >> 32U) % notes_between_sweeps == 0) remove_spent_notes();
    unlink(file.c_str());
    const UniqueFd fd(open(file.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0600));
    if (!write_all(fd.get(), directory)) return;
    protect_note(fd.get(), directory);
    // The rename that follows must not outlive its note.
    if (kind != PlaceKind::identified) fsync(fd.get());
} catch (const Failure&) {
    return;
}

std::vector<NotedPlace> noted_places() {
    std::vector<NotedPlace> places;
    for (Note& note : read_notes()) places.push_back(std::move(note.place));
    return places;
}

}  // namespace vms
