#pragma once

#include <map>
#include <optional>
#include <string>

#include "driver/sources.h"
#include "driver/workspace.h"

namespace vms::cc {

/// Copies of a program's files that GCC's preprocessor can read: clean text, no `#module`, and each `#include`
/// leading to the file that DEC C would find. A copy keeps its original's name and line numbers.
class SourceCopies {
public:
    SourceCopies(const Options& options, Workspace& workspace);

    std::string copy_of(const std::string& path);
    /// `text` with the originals' paths in place of the copies'.
    [[nodiscard]] std::string with_original_paths(std::string text) const;
    /// GCC quotes a faulty line from the original, which it cannot do from counted records or UTF-16.
    [[nodiscard]] Words diagnostic_options() const;

private:
    std::string rewrite_line(std::string_view line, const std::string& directory);
    std::optional<std::string> find_include(const std::string& name, char opener, const std::string& directory);

    const Options& options_;
    Workspace& workspace_;
    Words system_directories_;
    std::map<std::string, std::string> copy_by_real_path_;
    std::map<std::string, std::string> original_by_copy_;
    bool can_be_quoted_ = true;
};

}  // namespace vms::cc
