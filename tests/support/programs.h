#pragma once

#include <sys/types.h>

#include <string>
#include <string_view>
#include <vector>

#include "base/linux/unique_fd.h"
#include "base/status/status.h"

namespace vms::test {

struct Outcome {
    int exit_code = 0;   ///< 128 + N after signal N.
    Status status;       ///< The whole VMS exit status.
    std::string output;  ///< Standard output and standard error together.
};

/// Runs a program found on $PATH to its end.
Outcome run(const std::vector<std::string>& command, std::string_view input = {});

/// Runs a program that must succeed, and returns its output.
std::string output_of(const std::vector<std::string>& command, std::string_view input = {});

/// Starts a program that shares the test's standard streams.
pid_t start(const std::vector<std::string>& command);
/// Returns the exit code.
int wait_for(pid_t process);

void write_file(const std::string& path, std::string_view contents, mode_t mode = 0644);
std::string contents_of(const std::string& path);
bool exists(const std::string& path);

int count_in(std::string_view text, std::string_view part);
/// Returns once a file that exists holds the text that often.
void await_text(const std::string& path, std::string_view text, int count = 1);

/// A path inside the source tree.
std::string source_path(std::string_view relative);

}  // namespace vms::test
