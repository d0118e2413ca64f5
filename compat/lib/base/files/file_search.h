#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "base/files/file_spec.h"

// Specifications with wildcards: `*` and `%` in any field but the device, `...` in a directory, and `;*`.

namespace vms {

/// The paths of all that match, by directory, then name, then newest version first. A directory matches as
/// `NAME.DIR`. Fails with RMS$_FNF or RMS$_DNF rather than find nothing.
Result<std::vector<std::string>> search_files(std::string_view spec, const Defaults& defaults,
                                              const Translator& translate);

/// As `to_specification` of each, but with one listing of a directory for all its files.
std::vector<std::string> to_specifications(const std::vector<std::string>& paths);

struct ParsedName {
    FileSpec fields;  ///< Every one but the node. The name is in upper case, and wildcards are still there.
    Status place;     ///< RMS$_DEV or RMS$_DNF if the device or directory does not exist.

    [[nodiscard]] std::string text() const {
        return fields.device + fields.directory + fields.name + fields.type + fields.version;
    }
};

/// As `$PARSE` and `F$PARSE` do: the first meaning of a specification, whether or not such a file exists.
Result<ParsedName> parse_name(std::string_view spec, const Defaults& defaults, const Translator& translate);

}  // namespace vms
