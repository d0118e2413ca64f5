#pragma once

#include <string>
#include <vector>

#include "base/support/support.h"

namespace vms::scan {

enum class Kind { routine, function, header, item, constant, command, qualifier, lexical, program };

struct Verdict {
    Kind kind;
    std::string name;
    Support support;
    std::string note;
    /// Of a command that lacks qualifiers and nothing else. Using one of those is a finding of its own.
    bool lacks_only_qualifiers = false;

    [[nodiscard]] bool is_problem() const { return support != Support::full && !lacks_only_qualifiers; }
};

struct Finding : Verdict {
    std::string file;
    int line = 0;
};

struct SkippedFile {
    std::string file;
    std::string reason;
};

struct Report {
    std::vector<std::string> files;
    std::vector<SkippedFile> skipped;
    bool has_unreadable_file = false;
    std::vector<Finding> findings;
};

/// Grouped by what is used, the absent first.
std::string as_text(const Report& report, bool shows_all);
std::string as_json(const Report& report, bool shows_all);

}  // namespace vms::scan
