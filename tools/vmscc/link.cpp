#include "vmscc/link.h"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "base/text.h"
#include "vmscc/error.h"
#include "vmscc/object_symbols.h"

namespace vms::cc {
namespace {

/// The linker's words, with names as the source has them, and a hint for what is missing.
std::string explained(std::string report) {
    for (std::size_t at = 0; (at = report.find(external_prefix, at)) != std::string::npos;) {
        report.erase(at, external_prefix.size());
    }
    constexpr std::string_view undefined = "undefined reference to `";
    std::set<std::string> missing;
    for (std::size_t at = 0; (at = report.find(undefined, at)) != std::string::npos;) {
        at += undefined.size();
        const std::string name = report.substr(at, report.find('\'', at) - at);
        missing.insert(name.find('$') == std::string::npos ? name : to_upper(name));
    }
    if (report.find("multiple definition of `main'") != std::string::npos) {
        report += "vmscc: objects compiled with --native must be linked with it too\n";
    }
    for (const std::string& name : missing) {
        report +=
            fmt::format("vmscc: {} is neither in the program nor in vmscompat; see docs/compatibility.md\n", name);
    }
    return report;
}

}  // namespace

void link_program(const Options& options, Workshop& workshop, const Words& items) {
    const std::string libraries = library_directory();
    Words command = Words{"gcc"} + options.compiler;
    if (std::ranges::count(items, "-shared") == 0) command.emplace_back("-no-pie");
    command = command + Words{"-o", options.output.empty() ? "a.out" : options.output};
    // The start-up code's reference to main is weak, which alone would not fetch it from a library.
    if (!options.is_native) command = command + Words{"-Wl,-u,decc$main", libraries + "/libvms32_start.a"};
    command = command + items + Words{"-L", libraries, "-Xlinker", "-rpath", "-Xlinker", libraries} +
              (options.is_native ? Words{"-lvms", "-lm"} : Words{"-lvms32"});
    const std::string report = workshop.new_path("report");
    const bool linked = workshop.try_run(command, report);
    fmt::print(stderr, "{}", explained(load(report)));
    if (!linked) throw Error("");
}

}  // namespace vms::cc
