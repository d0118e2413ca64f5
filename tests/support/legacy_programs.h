#pragma once

#include <string>
#include <vector>

#include "support/programs.h"
#include "support/test.h"

namespace vms::test {

/// A compiler driver, with the name under which a test's source is saved.
struct Compiler {
    std::string command;
    std::string file;

    /// Builds `./program`. The driver must have nothing to say.
    void build(const std::string& source, std::vector<std::string> arguments = {}) const {
        write_file(file, source);
        arguments.insert(arguments.begin(), {command, "-o", "program", file});
        CHECK_EQUAL("", output_of(arguments));
    }

    /// What the program prints. It must succeed.
    [[nodiscard]] std::string printed_by(const std::string& source, const std::vector<std::string>& arguments = {},
                                         std::string_view input = {}) const {
        build(source, arguments);
        return output_of({"./program"}, input);
    }

    /// What the driver says of a source that it must refuse.
    [[nodiscard]] std::string refusal_of(const std::string& source) const {
        write_file(file, source);
        const Outcome outcome = run({command, "-o", "refused", file});
        CHECK(outcome.exit_code == 1 && !exists("refused"));
        return outcome.output;
    }
};

inline const Compiler fortran{"vmsfortran", "program.for"};
inline const Compiler cobol{"vmscobol", "program.cob"};

}  // namespace vms::test
