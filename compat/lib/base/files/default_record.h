#pragma once

#include <optional>
#include <string>
#include <vector>

#include "base/files/file_translator.h"
#include "base/files/spec_syntax.h"

namespace vms {

/// The default as it was last set. It holds only while the Linux working directory is the one that it was set with,
/// since a shell or a native program can change that without a word.
struct DefaultRecord {
    /// Nothing if the default was never set, and is simply the working directory.
    static std::optional<DefaultRecord> read(const FileTranslator& translate);

    /// For the logical name, with the working directory as it is now.
    [[nodiscard]] std::vector<Equivalence> to_values() const;

    /// SYS$DISK has been defined as a search list, and stays so.
    [[nodiscard]] bool keeps_device() const { return device == std::string(default_device_name) + ':'; }

    std::string device;  ///< The value that SYS$DISK was given.
    std::vector<Pattern> directory;
    bool holds = true;
};

}  // namespace vms
