#pragma once

#include <string>

namespace vms::cc {

/// Assembly for a source of the Message utility: its symbols, and its texts, which it hands to the library as the
/// program starts. Throws `Error` with the file and line.
std::string compile_messages(const std::string& path);

}  // namespace vms::cc
