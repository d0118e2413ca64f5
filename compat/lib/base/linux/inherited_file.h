#pragma once

#include <optional>
#include <string>

#include "base/linux/unique_fd.h"

namespace vms {

/// A file in memory that a process hands down to its children, and names in an environment variable.
class InheritedFile {
public:
    explicit InheritedFile(const char* variable);

    [[nodiscard]] int fd() const { return file_.get(); }
    /// `VARIABLE=...`, for the child's environment.
    [[nodiscard]] std::string environment_entry() const;

    /// The child's side. Nothing if the descriptor has been closed, or reused for another file.
    static std::optional<int> find(const char* variable);
    /// Grandchildren inherit the file too, but only a child is listened to.
    static bool is_from_parent(int fd);

private:
    const char* variable_;
    UniqueFd file_;
};

/// Carries the process logical names between `dcl` and the images that it runs.
constexpr const char* process_names_variable = "VMS_PROCESS_NAMES";

}  // namespace vms
