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

/// Starts a test's program. `D` makes a descriptor of a literal, `OK` stops at a failure, and `IS` compares numbers.
inline const std::string c_prelude = R"(#include <descrip.h>
#include <ssdef.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#define D(text) (&(struct dsc$descriptor_s) {sizeof text - 1, DSC$K_DTYPE_T, DSC$K_CLASS_S, text})
#define DYNAMIC(name) struct dsc$descriptor_d name = {0, DSC$K_DTYPE_T, DSC$K_CLASS_D, 0}
#define SHOW(string) printf("[%.*s]", string.dsc$w_length, string.dsc$a_pointer)
#define IS(wanted, value) do { int got = (value); if (got != (int) (wanted)) printf("{%s gave %d}", #value, got); } while (0)
#define OK(call) do { int got = (call); if (!(got & 1)) { printf("{%s}", #call); lib$stop(got); } } while (0)
typedef struct { unsigned short length, code; void *buffer; unsigned short *returned; } ITEM;
)";

inline void check_in_both_models(const std::string& expected, const std::string& source) {
    CHECK_EQUAL(expected, printed_by_c(source, {"-O2"}));
    CHECK_EQUAL(expected, printed_by_c(source, {"--native"}));
}

}  // namespace vms::test
