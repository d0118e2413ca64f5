#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace vms {

/// Takes `;N` off the end of a Linux name.
std::optional<std::uint32_t> take_version(std::string_view& name);

/// An absolute path in three parts.
struct VersionedPath {
    explicit VersionedPath(std::string_view path);

    [[nodiscard]] std::string plain() const { return directory + name; }
    [[nodiscard]] std::string numbered(std::uint32_t number) const { return plain() + ';' + std::to_string(number); }

    std::string directory;  ///< With its final slash.
    std::string name;
    std::optional<std::uint32_t> version;
};

}  // namespace vms
