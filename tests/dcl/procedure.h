#pragma once

#include <string>
#include <string_view>

#include "support/programs.h"
#include "support/test.h"

namespace vms::test {

/// Raw strings in these tests begin on a line of their own.
inline std::string lines(std::string_view text) { return std::string(text.substr(text.starts_with('\n') ? 1 : 0)); }

inline Outcome run_procedure(std::string_view text) {
    write_file("MAIN.COM", lines(text));
    return run({"dcl", "MAIN"});
}

inline std::string printed_by(std::string_view text) { return run_procedure(text).output; }

}  // namespace vms::test
