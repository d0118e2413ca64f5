#include "names/file_ids.h"

#include <deque>
#include <map>
#include <set>

#include "base/files/places.h"
#include "base/files/versioned_path.h"
#include "base/linux/fork_safe_mutex.h"
#include "base/text/text.h"

namespace vms {
namespace {

constexpr std::size_t most_remembered = 65'536;

struct KnownFiles {
    std::map<std::string, BoundFile> files;
    std::deque<std::string> oldest_first;
    std::set<std::string> noted_directories;
};

ForkSafeMutex known_mutex;
// Never destroyed: the library's threads outlive static destructors.
KnownFiles& known = *new KnownFiles;

/// Programs add a colon to the device's name, drop its underscore, or leave the count in front.
std::string standard_device_id(std::string_view device) {
    if (!device.empty() && static_cast<unsigned char>(device.front()) < device_id_size) {
        device = device.substr(1, device.front());
    }
    if (device.starts_with('_')) device.remove_prefix(1);
    const std::string name = '_' + to_upper(device.substr(0, device.find_first_of(std::string_view(": \0", 3))));
    std::string bytes = static_cast<char>(name.size()) + name;
    bytes.resize(device_id_size);
    return bytes;
}

std::string key_of(const std::string& identification) {
    return identification.substr(0, device_id_size + file_id_size);
}

std::optional<BoundFile> remembered(const std::string& identification) {
    const std::lock_guard lock(known_mutex);
    const auto found = known.files.find(key_of(identification));
    return found != known.files.end() ? std::optional(found->second) : std::nullopt;
}

/// `numbers` are the file's and its directory's.
Result<std::string> present_path(std::string_view device, std::string_view numbers) {
    const std::string identification = standard_device_id(device).append(numbers);
    const std::optional<BoundFile> file = remembered(identification);
    if (!file) return search_for_identification(identification);
    Result<std::string> path = trace_file(*file);
    return path.ok() ? path : Status{SS$_NOSUCHFILE};
}

}  // namespace

std::string remember_file(const BoundFile& file) {
    std::string identification = file_identification(file);
    const std::string directory = VersionedPath(file.path).directory;
    const std::lock_guard lock(known_mutex);
    if (known.noted_directories.size() > most_remembered) known.noted_directories.clear();
    const bool is_on_a_disk = directory.starts_with('/') && directory != "/dev/";
    if (is_on_a_disk && known.noted_directories.insert(directory).second) note_place(directory, PlaceKind::identified);
    if (file.inode == 0) return identification;
    const std::string key = key_of(identification);
    if (known.files.insert_or_assign(key, file).second) known.oldest_first.push_back(key);
    if (known.files.size() > most_remembered) {
        known.files.erase(known.oldest_first.front());
        known.oldest_first.pop_front();
    }
    return identification;
}

Result<std::string> path_of_file_id(std::string_view device, std::string_view file_id) {
    return present_path(device, std::string(file_id).append(file_id_size, '\0'));
}

Result<std::string> path_of_identification(std::string_view identification) {
    return present_path(identification.substr(0, device_id_size), identification.substr(device_id_size));
}

}  // namespace vms
