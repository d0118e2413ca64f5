#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "driver/options.h"

namespace vms::cc {

/// A directory for intermediate files, and the running of the tools that make them.
class Workspace {
public:
    explicit Workspace(bool is_verbose);
    ~Workspace();
    Workspace(const Workspace&) = delete;
    Workspace& operator=(const Workspace&) = delete;

    [[nodiscard]] const std::string& directory() const { return directory_; }
    /// A new path whose name ends as given.
    std::string new_path(std::string_view ending);
    /// Returns whether the command succeeded. All that it prints goes to `report_file` if one is named.
    [[nodiscard]] bool try_run(const Words& command, const std::string& report_file = {}) const;
    void run(const Words& command) const;
    /// What a command prints, in English. Nothing if it fails.
    std::optional<std::string> answer_to(const Words& command);

private:
    std::string directory_;
    int file_count_ = 0;
    bool is_verbose_;
};

/// Throws an `Error` that says what to install, unless the program is on the path.
void require_program(const std::string& program, std::string_view package);

/// These throw `Error`. `deliver` writes to standard output if the path is empty.
std::string load(const std::string& path);
void save(const std::string& path, std::string_view contents);
void deliver(const std::string& path, std::string_view contents);

std::string header_directory();
std::string library_directory();

}  // namespace vms::cc
