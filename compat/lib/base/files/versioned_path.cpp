#include "base/files/versioned_path.h"

#include <charconv>

namespace vms {

std::optional<std::uint32_t> take_version(std::string_view& name) {
    constexpr std::size_t most_digits = 9;
    const std::size_t semicolon = name.rfind(';');
    if (semicolon == std::string_view::npos) return std::nullopt;
    const std::string_view digits = name.substr(semicolon + 1);
    std::uint32_t number = 0;
    if (digits.empty() || digits.size() > most_digits || digits.front() == '0' ||
        std::from_chars(digits.begin(), digits.end(), number).ptr != digits.end()) {
        return std::nullopt;
    }
    name = name.substr(0, semicolon);
    return number;
}

VersionedPath::VersionedPath(std::string_view path) : directory(path.substr(0, path.rfind('/') + 1)) {
    path.remove_prefix(directory.size());
    version = take_version(path);
    name = path;
}

}  // namespace vms
