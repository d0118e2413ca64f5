#include "driver/driver.h"
#include "vmscc/compile.h"

namespace {

constexpr std::string_view usage = R"(Usage: vmscc [OPTION]... FILE...
Compiles and links C written for OpenVMS, with 32-bit pointers and longs, and message files (.MSG).

  -c, -S, -E          stop at an object, at assembly, or after preprocessing
  -o FILE             name the output
  -I DIR, -D NAME[=VALUE], -U NAME, -O, -g, -W..., -L DIR, -l LIBRARY
                      as for gcc, like most other options
  --native            use Linux's 64-bit model and its C library
  -v                  show each command
  --help, --version
)";

}  // namespace

int main(int argc, char** argv) {
    return vms::cc::run_driver({.command = "vmscc",
                                .usage = usage,
                                .source_name = "a C source (.c)",
                                .source_types = {".c", ".msg"},
                                .has_native_model = true,
                                .compile = vms::cc::compile},
                               {argv + 1, argv + argc});
}
