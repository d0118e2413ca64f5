#pragma once

#include <limits>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/files/file_spec.h"

namespace vms {

constexpr int every_version = std::numeric_limits<int>::min();

/// One meaning of a specification, after logical names and defaults. Names are as Linux has them.
struct Expansion {
    Status status;  ///< RMS$_DEV for a device that does not exist.
    std::string unknown_device;
    std::vector<std::string> root;  ///< The device's top directory, from `/` down.
    bool has_device = false;
    std::optional<DirectoryField> directory;
    std::string name;
    std::optional<std::string> type;  ///< Without its dot.
    std::optional<int> version;       ///< 0 is the newest, and -1 the one before.
    /// The last part of a Linux path is a whole name, and takes a default type only if no such file exists.
    bool is_whole_name = false;
    bool has_default_type = false;

    [[nodiscard]] std::string file_name() const { return type && !type->empty() ? name + '.' + *type : name; }
};

/// One for each member of a search list, in order. Fails with the RMS status.
std::vector<Expansion> expand_specification(std::string_view spec, const std::vector<std::string>& defaults,
                                            const Translator& translate, Wildcards wildcards = Wildcards::refused);

}  // namespace vms
