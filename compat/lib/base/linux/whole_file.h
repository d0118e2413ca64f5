#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace vms {

/// A file that a tool keeps in memory.
struct WholeFile {
    std::optional<std::string> bytes;
    std::string problem;  ///< Why there are none, for a message that has named the file.
};

/// For a source, a listing or a configuration.
constexpr std::size_t largest_text_megabytes = 64;
constexpr std::string_view out_of_memory = "there is not enough memory for it";

WholeFile read_whole(int fd, std::size_t megabytes);
/// Leaves errno as `open` did, if that failed.
WholeFile read_whole(const std::string& path, std::size_t megabytes);

}  // namespace vms
