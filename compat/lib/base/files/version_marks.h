#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/files/versioned_path.h"
#include "base/status/status.h"

// The number of the version that has the plain name, as the text `user.vms.version:1:NUMBER:LIMIT`; 1 is the format.
// It is the name of an extended attribute, which even those who may not read the file can list. Where the file
// cannot take one, it is the target of a symbolic link named `.NAME.TYPE;`, which then counts instead.

namespace vms {

struct VersionMark {
    std::uint32_t number = 1;
    std::uint32_t limit = 0;  ///< Of the versions of the name; 0 for none.

    bool operator==(const VersionMark&) const = default;
};

/// There is more than one only if a change was cut short.
std::vector<VersionMark> marks_in_attributes(const std::string& path);
[[nodiscard]] bool put_mark_in_attribute(const std::string& path, VersionMark mark);

std::optional<VersionMark> mark_in_link(const VersionedPath& file);
[[nodiscard]] bool put_mark_in_link(const VersionedPath& file, VersionMark mark);
void remove_mark_link(const VersionedPath& file);
/// Those that Linux programs have left behind in a directory whose files they removed.
void remove_mark_links(const std::string& directory);
bool has_name_of_mark_link(std::string_view entry);

/// The limit that the files and subdirectories of a directory get when they are made. Its path ends with a slash.
std::uint32_t default_version_limit(const std::string& directory);
Status set_default_version_limit(const std::string& directory, std::uint32_t limit);

}  // namespace vms
