#pragma once

#include <optional>
#include <string>
#include <vector>

namespace vms {

/// How to start a job's file if it is a Linux executable or a `#!` script, which needs no execute
/// permission. Nothing for any other file. `fd` is the file, open for reading.
std::optional<std::vector<std::string>> image_command(const std::string& path, int fd);

}  // namespace vms
