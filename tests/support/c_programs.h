#pragma once

#include <string>
#include <vector>

#include "support/programs.h"
#include "support/test.h"

namespace vms::test {

/// Builds `./program` from one source with vmscc, which must have nothing to say.
inline void build_c(const std::string& source, std::vector<std::string> options = {}) {
    write_file("program.c", source);
    options.insert(options.begin(), {"vmscc", "-o", "program", "program.c"});
    CHECK_EQUAL("", output_of(options));
}

/// What the program prints. It must succeed.
inline std::string printed_by_c(const std::string& source, const std::vector<std::string>& options = {}) {
    build_c(source, options);
    return output_of({"./program"});
}

}  // namespace vms::test
