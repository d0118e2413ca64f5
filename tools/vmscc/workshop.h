#pragma once

#include <string>
#include <string_view>

#include "vmscc/options.h"

namespace vms::cc {

/// A directory for intermediate files, and the running of the tools that make them.
class Workshop {
public:
    explicit Workshop(bool is_verbose);
    ~Workshop();
    Workshop(const Workshop&) = delete;
    Workshop& operator=(const Workshop&) = delete;

    [[nodiscard]] const std::string& directory() const { return directory_; }
    /// A new path whose name ends as given.
    std::string new_path(std::string_view ending);
    /// Returns whether the command succeeded. Its standard error goes to `error_file` if one is named.
    [[nodiscard]] bool try_run(const Words& command, const std::string& error_file = {}) const;
    void run(const Words& command) const;

private:
    std::string directory_;
    int file_count_ = 0;
    bool is_verbose_;
};

/// These two throw `Error`.
std::string load(const std::string& path);
void save(const std::string& path, std::string_view contents);

std::string header_directory();
std::string library_directory();

}  // namespace vms::cc
