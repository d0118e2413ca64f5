#include "driver/compilers.h"

#include <fmt/core.h>

#include <cstdlib>

#include "base/text/text.h"
#include "driver/error.h"

namespace vms::cc {
namespace {

constexpr int oldest_gcc = 11;
/// It came with that version, so a compiler that has it need not be asked for its version too.
constexpr std::string_view option_of_oldest_gcc = "-fdiagnostics-plain-output";

/// The last word of the first line.
std::string version_from(Workspace& workspace, const Words& command) {
    const std::string answer = workspace.answer_to(command).value_or("");
    const std::string line = answer.substr(0, answer.find('\n'));
    return line.empty() ? "of an unknown version" : printable(line.substr(line.rfind(' ') + 1));
}

KnownOptions ask_gcc(Workspace& workspace) {
    require_program("gcc", "gcc");
    KnownOptions known(workspace.answer_to({"gcc", "--completion=-"}).value_or(""));
    if (known.has(option_of_oldest_gcc)) return known;
    require_gcc(workspace, "gcc");
    throw Error(fmt::format("the gcc on the path does not list GCC's options; GCC {} or later is needed", oldest_gcc));
}

/// The support code reaches into the library's structures, which change with the major version.
KnownOptions ask_cobc(Workspace& workspace) {
    require_program("cobc", "gnucobol3");
    const std::string version = version_from(workspace, {"cobc", "--version"});
    if (!version.starts_with("3.") || version.starts_with("3.0")) {
        throw Error(fmt::format(
            "the cobc on the path is {}; GnuCOBOL 3.1 or a later 3.x is needed, which on Debian is gnucobol3",
            version));
    }
    return KnownOptions(workspace.answer_to({"cobc", "--help"}).value_or(""));
}

}  // namespace

bool KnownOptions::has(std::string_view option) const {
    for (std::size_t at = 0; (at = listing_.find(option, at)) != std::string::npos; ++at) {
        const char next = listing_[at + option.size()];
        if (next != '-' && !is_name_character(next)) return true;
    }
    return false;
}

const KnownOptions& gcc_options(Workspace& workspace) {
    static const KnownOptions known = ask_gcc(workspace);
    return known;
}

const KnownOptions& cobc_options(Workspace& workspace) {
    static const KnownOptions known = ask_cobc(workspace);
    return known;
}

void require_gcc(Workspace& workspace, const std::string& program) {
    require_program(program, program);
    const std::string version = version_from(workspace, {program, "-dumpfullversion", "-dumpversion"});
    if (std::strtol(version.c_str(), nullptr, 10) < oldest_gcc)
        throw Error(fmt::format("the {} on the path is {}; GCC {} or later is needed", program, version, oldest_gcc));
}

}  // namespace vms::cc
