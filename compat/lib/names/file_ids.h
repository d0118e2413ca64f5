#pragma once

#include <string>
#include <string_view>

#include "base/files/files.h"
#include "base/status/status.h"

// Linux cannot open a file by its number without privilege, so the library remembers the file behind each
// identification that it hands to the program.

namespace vms {

/// Returns `file_identification(file)`.
std::string remember_file(const BoundFile& file);

/// The present path of the file with this 28-byte identification, or SS$_NOSUCHFILE.
Result<std::string> path_of_identification(std::string_view identification);

constexpr std::size_t file_id_size = 6;
Result<std::string> path_of_file_id(std::string_view device, std::string_view file_id);

}  // namespace vms
