#include "base/files/tracing.h"

#include <dirent.h>
#include <fcntl.h>
#include <fmt/core.h>
#include <rmsdef.h>
#include <sys/stat.h>

#include <algorithm>
#include <deque>
#include <functional>
#include <set>

#include "base/files/directory.h"
#include "base/files/places.h"
#include "base/files/versioned_path.h"
#include "base/text/text.h"

namespace vms {
namespace {

/// Goes through directories on one file system, each once, until an entry is the one wanted.
class Hunt {
public:
    using Test = std::function<bool(const std::string& directory, const Directory::Entry& entry)>;

    explicit Hunt(Test is_wanted) : is_wanted_(std::move(is_wanted)) {}

    std::optional<std::string> in_directory(const std::string& path) { return in_tree(path, 0); }

    /// The nearest directories come first, and no more are begun once so many entries have been seen.
    std::optional<std::string> in_tree(const std::string& top, std::size_t most_entries) {
        struct stat disk {};
        if (stat(top.c_str(), &disk) != 0) return std::nullopt;
        std::size_t seen = 0;
        for (std::deque waiting{top}; !waiting.empty() && seen <= most_entries; waiting.pop_front()) {
            const std::string path = waiting.front();
            struct stat facts {};
            const bool is_new = searched_.insert(path).second;
            if ((!is_new && most_entries == 0) || stat(path.c_str(), &facts) != 0 || facts.st_dev != disk.st_dev)
                continue;
            Directory directory(path, Directory::Lock::shared);
            for (const Directory::Entry& entry : directory.entries()) {
                if (is_new && is_wanted_(path, entry)) return path + entry.name;
                if (entry.type == DT_DIR && most_entries != 0) waiting.push_back(path + entry.name + '/');
                ++seen;
            }
        }
        return std::nullopt;
    }

    std::optional<std::string> in_place(const NotedPlace& place) {
        constexpr std::size_t most_entries_in_a_tree = 2'000'000;
        return in_tree(place.directory, place.kind == PlaceKind::renamed_tree ? most_entries_in_a_tree : 0);
    }

private:
    Test is_wanted_;
    std::set<std::string> searched_;
};

bool has_lost_no_link(const BoundFile& file, const std::string& path) {
    struct stat facts {};
    return stat(path.c_str(), &facts) == 0 && facts.st_nlink >= file.links;
}

Hunt hunt_for(const BoundFile& file) {
    return Hunt([&file](const std::string& directory, const Directory::Entry& entry) {
        const bool could_be =
            file.is_symbolic_link ? entry.type == DT_LNK : entry.inode == file.inode || file.was_copied_up;
        // Another hard link is not a new name for one that was deleted.
        return could_be && is_at(file, directory + entry.name) && has_lost_no_link(file, directory + entry.name);
    });
}

/// Inode numbers mean nothing on another file system.
bool is_on_same_disk(const std::string& directory, std::string path) {
    struct stat one {};
    struct stat other {};
    do {
        path.resize(path.rfind('/', path.size() - 2) + 1);
    } while (stat(path.c_str(), &other) != 0 && path.size() > 1);
    return stat(directory.c_str(), &one) == 0 && one.st_dev == other.st_dev;
}

std::optional<std::string> hunt_nearby(Hunt& hunt, const BoundFile& file) {
    constexpr int levels = 3;
    constexpr std::size_t most_entries = 10'000;
    std::string top = VersionedPath(file.path).directory;
    for (int level = 0; level < levels && top.size() > 1; ++level) {
        std::optional<std::string> path =
            is_on_same_disk(top, file.path) ? hunt.in_tree(top, most_entries) : std::nullopt;
        if (path) return path;
        top.resize(top.rfind('/', top.size() - 2) + 1);
    }
    return std::nullopt;
}

Result<std::string> find_renamed(const BoundFile& file, bool looks_nearby) try {
    Result<std::string> unmoved = locate_file(file);
    if (unmoved.status() != RMS$_FNF || file.inode == 0) return unmoved;
    // A file that is renamed again meanwhile can go from a directory still to come to one already searched.
    for (int pass = 0; pass < 2; ++pass) {
        Hunt hunt = hunt_for(file);
        std::optional<std::string> path = hunt.in_directory(VersionedPath(file.path).directory);
        for (const NotedPlace& place : path ? std::vector<NotedPlace>() : noted_places()) {
            const bool is_likely = place.kind != PlaceKind::identified && is_on_same_disk(place.directory, file.path);
            if (!path && is_likely) path = hunt.in_place(place);
        }
        if (!path && looks_nearby && pass > 0) path = hunt_nearby(hunt, file);
        if (path) return *path;
    }
    return Status{RMS$_FNF};
} catch (const Failure& failure) {
    return failure.status;
}

std::uint32_t folded(std::uint64_t inode) { return static_cast<std::uint32_t>(inode ^ inode >> 32U); }

/// As on OpenVMS: the low word of a number, a sequence that differs when the number is used again, and the high word.
std::string file_number(std::uint64_t inode, std::uint16_t sequence) {
    const std::array<std::uint16_t, 3> words{static_cast<std::uint16_t>(folded(inode)), sequence,
                                             static_cast<std::uint16_t>(folded(inode) >> 16U)};
    return {reinterpret_cast<const char*>(words.data()), sizeof words};
}

std::string device_identification(std::uint64_t device) {
    const std::string name = fmt::format("_FS{}", static_cast<std::uint32_t>(device));
    std::string bytes = static_cast<char>(name.size()) + name;
    bytes.resize(device_id_size);
    return bytes;
}

}  // namespace

Result<std::string> follow_file(const BoundFile& file) { return find_renamed(file, false); }

Result<std::string> trace_file(const BoundFile& file) { return find_renamed(file, true); }

Result<UniqueFd> open_bound_file(const BoundFile& file, int flags) {
    // A FIFO put in its place must not block us.
    Result<UniqueFd> fd = open_located(file, flags | O_NONBLOCK, trace_file);
    struct stat opened {};
    if (fd.ok() && (fstat(fd->get(), &opened) != 0 || !S_ISREG(opened.st_mode))) return Status{RMS$_FNF};
    return fd;
}

std::string fate_of(const BoundFile& file) {
    return std::string("the file that was submitted has been deleted, or moved away by a Linux program") +
           (has_entry(file.path) ? "; a new one has replaced it" : "");
}

std::string file_identification(const BoundFile& file) {
    const std::uint64_t generation = stable_hash(file.handle.empty() ? std::to_string(file.birth_time) : file.handle);
    return device_identification(file.device) +
           file_number(file.inode, file.inode == 0 ? 0 : (generation >> 32U) % UINT16_MAX + 1) +
           file_number(file.directory_inode, file.directory_inode == 0 ? 0 : 1);
}

Result<std::string> search_for_identification(std::string_view identification) try {
    const std::string_view device = identification.substr(0, device_id_size);
    const std::string_view number = identification.substr(device_id_size, file_id_size);
    std::deque<NotedPlace> places;
    for (const NotedPlace& place : noted_places()) {
        struct stat facts {};
        if (stat(place.directory.c_str(), &facts) != 0 || device_identification(facts.st_dev) != device) continue;
        const bool is_its_directory = identification.ends_with(file_number(facts.st_ino, 1));
        if (is_its_directory && number == file_number(0, 0)) return place.directory;
        is_its_directory ? places.push_front(place) : places.push_back(place);
    }
    const auto sequence = static_cast<std::uint16_t>(static_cast<unsigned char>(number[2]) | number[3] << 8U);
    Hunt hunt([&](const std::string& directory, const Directory::Entry& entry) {
        return (file_number(entry.inode, sequence) == number || entry.type == DT_LNK) &&
               file_identification(identify_file(directory + entry.name))
                   .starts_with(identification.substr(0, device_id_size + file_id_size));
    });
    for (const NotedPlace& place : places) {
        if (std::optional<std::string> path = hunt.in_place(place)) return *path;
    }
    return Status{SS$_NOSUCHFILE};
} catch (const Failure& failure) {
    return failure.status;
}

}  // namespace vms
