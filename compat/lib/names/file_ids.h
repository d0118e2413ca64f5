#pragma once

#include <string>
#include <string_view>

#include "base/files/tracing.h"
#include "base/status/status.h"

// The library remembers the file behind each identification that it hands to the program, and notes its directory
// for other processes.

namespace vms {

/// Returns `file_identification(file)`. A path that ends with a slash stands for a directory with no file.
std::string remember_file(const BoundFile& file);

/// The present path of the file with this 28-byte identification, or SS$_NOSUCHFILE.
Result<std::string> path_of_identification(std::string_view identification);

Result<std::string> path_of_file_id(std::string_view device, std::string_view file_id);

}  // namespace vms
