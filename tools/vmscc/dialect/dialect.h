#pragma once

#include <string>
#include <string_view>

namespace vms::cc {

struct Translation {
    std::string text;
    std::string closing_assembly;  ///< For the end of the compiler's output.
};

/// Turns preprocessed VAX C or DEC C into GNU C. Every token stays on its line. Throws `Error`.
Translation translate_dialect(std::string_view preprocessed, bool is_native);

}  // namespace vms::cc
