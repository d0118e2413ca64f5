#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "driver/options.h"

namespace vms::cc {

/// A place in the user's own text.
struct Location {
    std::string file;
    int line = 0;

    /// `FILE:LINE: KIND: TEXT`, safe to print.
    [[nodiscard]] std::string report(std::string_view text, std::string_view kind = "error") const;
};

/// The text of a source file, however it was saved. Throws `Error` for one that is not text.
std::string load_source(const std::string& path);

/// `text` in quotes, as a C string.
std::string c_string(std::string_view text);

/// In lower case, with its dot and without a version.
std::string file_type(const std::string& path);

std::string directory_of(const std::string& path);

/// The file that a VMS or Linux name leads to from one of the directories, with one of the default types or none.
/// Its path is relative if it lies below the working directory, since diagnostics read better so.
std::optional<std::string> find_source(const std::string& name, const Words& directories, const Words& types);

/// The same for what a source includes. A device or directory of the old machine may not exist here, so the bare
/// file name is tried next.
std::optional<std::string> find_included(const std::string& name, const std::string& includer, const Options& options,
                                         const Words& types);

}  // namespace vms::cc
