#include <fmt/core.h>

#include <csignal>
#include <filesystem>

#include "base/versions.h"
#include "vmscc/compile.h"
#include "vmscc/error.h"
#include "vmscc/link.h"

namespace vms::cc {
namespace {

using Goal = Options::Goal;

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

std::string output_for(const Options& options, Workshop& workshop, const std::string& source) {
    const std::string stem = std::filesystem::path(VersionedPath(source).name).stem();
    if (options.goal == Goal::program) return workshop.new_path(stem + ".o");
    if (!options.output.empty() || options.goal == Goal::preprocessed) return options.output;
    return stem + (options.goal == Goal::assembly ? ".s" : ".o");
}

void run(const Options& options) {
    if (options.goal == Goal::help) return fmt::print("{}", usage);
    if (options.goal == Goal::version) return fmt::print("vmscc (vmscompat) {}\n", VMS_VERSION);
    Workshop workshop(options.is_verbose);
    Words linked;
    for (const LinkItem& item : options.items) {
        linked.push_back(item.is_source() ? output_for(options, workshop, item.text) : item.text);
        if (item.kind == LinkItem::Kind::c_source) compile(options, workshop, item.text, linked.back());
        if (item.kind == LinkItem::Kind::message_source)
            compile_message_file(options, workshop, item.text, linked.back());
    }
    if (options.goal == Goal::program) link_program(options, workshop, linked);
}

}  // namespace
}  // namespace vms::cc

int main(int argc, char** argv) {
    // An ignored SIGCHLD is inherited, and would lose the tools' exit codes.
    std::signal(SIGCHLD, SIG_DFL);
    try {
        vms::cc::run(vms::cc::read_options({argv + 1, argv + argc}));
        return 0;
    } catch (const std::exception& error) {
        if (*error.what() != '\0') fmt::print(stderr, "vmscc: {}\n", error.what());
        return 1;
    }
}
