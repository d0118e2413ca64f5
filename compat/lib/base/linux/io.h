#pragma once

#include <sys/types.h>

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace vms {

// These carry on after a signal, and leave the cause of a failure in errno.

[[nodiscard]] bool write_all(int fd, std::string_view bytes);
[[nodiscard]] bool write_at(int fd, std::size_t offset, std::string_view bytes);
std::optional<std::string> read_all(int fd);
/// A file's whole contents, wherever its position is. The first gives "" on an error.
std::string load_contents(int fd);
[[nodiscard]] bool replace_contents(int fd, std::string_view bytes);
std::optional<std::string> read_file(const std::string& path);
/// Like `mkdir -p`; `mode` applies to each directory made.
[[nodiscard]] bool make_directories(const std::string& path, mode_t mode);

/// The text of an errno value.
std::string error_text(int error);

/// The variable's value, or "" if it is not set.
std::string environment_value(const char* name);

/// This process's environment, with these `NAME=value` entries in place of any of the same name.
std::vector<std::string> environment_with(const std::vector<std::string>& replacements);

/// An `argv` or `envp` that points into `strings`.
std::vector<char*> c_string_array(const std::vector<std::string>& strings);

}  // namespace vms
