#include "vmsfortran/assembly.h"

#include <fmt/core.h>

#include "driver/glue.h"

namespace vms::cc::fortran {
namespace {

/// Ready to follow other assembly in one file.
std::string glue_assembly(Workspace& workspace, const std::string& glue) {
    const std::string source = workspace.new_path("glue.c");
    const std::string output = workspace.new_path("glue.s");
    save(source, glue);
    workspace.run(Words{"gcc", "-S", "-o", output, source} + glue_options());
    std::string assembly = load(output);
    for (std::size_t at = 0; (at = assembly.find(".L", at)) != std::string::npos;) assembly.insert(at += 2, "glue");
    return assembly;
}

/// Programs get away with an item list that has no end, or an IOSB that is too small, if what follows it on OpenVMS
/// is idle. So something idle follows every local variable here.
std::string with_slack_after_variables(std::string assembly) {
    constexpr int slack = 8;
    for (std::size_t at = 0; (at = assembly.find("\n\t.local\t", at)) != std::string::npos;) {
        at = assembly.find('\n', at + 1);
        if (assembly.compare(at, 8, "\n\t.comm\t") == 0)
            assembly.insert(assembly.find(',', at) + 1, fmt::format("{}+", slack));
    }
    return assembly;
}

}  // namespace

std::string complete_assembly(Workspace& workspace, std::string assembly, const std::string& glue) {
    return with_slack_after_variables(std::move(assembly)) + glue_assembly(workspace, glue);
}

}  // namespace vms::cc::fortran
