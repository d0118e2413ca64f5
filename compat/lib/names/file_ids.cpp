#include "names/file_ids.h"

#include <deque>
#include <map>

#include "base/linux/fork_safe_mutex.h"
#include "base/text/text.h"

namespace vms {
namespace {

constexpr std::size_t device_size = 16;
constexpr std::size_t most_remembered = 65'536;

struct KnownFiles {
    std::map<std::string, BoundFile> files;
    std::deque<std::string> oldest_first;
};

ForkSafeMutex known_mutex;
// Never destroyed: the library's threads outlive static destructors.
KnownFiles& known = *new KnownFiles;

/// Programs add a colon to the device's name, drop its underscore, or leave the count in front.
std::string key_of(std::string_view device, std::string_view file_number) {
    if (!device.empty() && static_cast<unsigned char>(device.front()) < device_size) {
        device = device.substr(1, device.front());
    }
    if (device.starts_with('_')) device.remove_prefix(1);
    return to_upper(device.substr(0, device.find_first_of(std::string_view(": \0", 3)))) + ':' +
           std::string(file_number);
}

std::string key_of(std::string_view identification) {
    return key_of(identification.substr(0, device_size), identification.substr(device_size, file_id_size));
}

Result<std::string> present_path(const std::string& key) {
    const std::lock_guard lock(known_mutex);
    const auto found = known.files.find(key);
    if (found == known.files.end()) return Status{SS$_NOSUCHFILE};
    Result<std::string> path = locate_file(found->second);
    return path.ok() ? path : Status{SS$_NOSUCHFILE};
}

}  // namespace

std::string remember_file(const BoundFile& file) {
    std::string identification = file_identification(file);
    const std::string key = key_of(identification);
    const std::lock_guard lock(known_mutex);
    if (known.files.insert_or_assign(key, file).second) known.oldest_first.push_back(key);
    if (known.files.size() > most_remembered) {
        known.files.erase(known.oldest_first.front());
        known.oldest_first.pop_front();
    }
    return identification;
}

Result<std::string> path_of_file_id(std::string_view device, std::string_view file_id) {
    return present_path(key_of(device, file_id));
}

Result<std::string> path_of_identification(std::string_view identification) {
    return present_path(key_of(identification));
}

}  // namespace vms
