#pragma once

#include <string>
#include <vector>

#include "driver/sources.h"

namespace vms::cc::fortran {

struct Statement {
    Location where;
    int label = 0;
    /// Squeezed. A `CDEC$` directive starts with `!`, and the INCLUDE of a system module is `@NAME`.
    std::string text;
};

struct SourceForm {
    bool is_free = false;
    bool has_debug_lines = false;
    /// The last column of code in fixed form, or 0 to decide for each file.
    std::size_t width = 0;
};

/// With its own includes in place. `text` may have the preprocessor's line markers. Throws `Error`, with the place.
std::vector<Statement> read_statements(const std::string& path, const std::string& text, SourceForm form,
                                       const Options& options);

}  // namespace vms::cc::fortran
