#include "driver/driver.h"
#include "vmscobol/compile.h"

namespace {

constexpr std::string_view usage = R"(Usage: vmscobol [OPTION]... FILE...
Compiles and links COBOL written for OpenVMS, with any C sources and message files (.MSG) of the program.
The program starts in the first one that has no USING.

  -c, -S, -E          stop at an object, at assembly, or at the translation for GnuCOBOL
  -o FILE             name the output
  -I DIR              look there too for what COPY names
  -O, -g, -L DIR, -l LIBRARY
                      as for gcc
  --terminal-format, --ansi-format
                      say what the source's format is, instead of having it worked out
  -fdebugging-line    compile the conditional lines
  -v                  show each command
  --help, --version
)";

}  // namespace

int main(int argc, char** argv) {
    return vms::cc::run_driver({.command = "vmscobol",
                                .usage = usage,
                                .source_name = "a COBOL source (.cob), a C source",
                                .source_types = {".cob", ".cbl", ".cobol"},
                                .dialect_options = {"--terminal-format", "--ansi-format", "-fdebugging-line"},
                                // A CALL of a name in a data item looks among the program's own symbols.
                                .libraries = {"-lcob", "-rdynamic"},
                                .compile = vms::cc::cobol::compile},
                               {argv + 1, argv + argc});
}
