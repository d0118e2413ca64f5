#include "driver/driver.h"

#include <fmt/core.h>

#include <csignal>
#include <filesystem>

#include "base/files/versioned_path.h"
#include "base/instance/instance.h"
#include "base/linux/whole_file.h"
#include "base/text/text.h"
#include "driver/error.h"
#include "driver/link.h"

namespace vms::cc {
namespace {

using Goal = Options::Goal;

std::string output_for(const Options& options, Workspace& workspace, const std::string& source) {
    const std::string stem = std::filesystem::path(VersionedPath(source).name).stem();
    if (options.goal == Goal::program) return workspace.new_path(stem + ".o");
    if (!options.output.empty() || options.goal == Goal::preprocessed) return options.output;
    return stem + (options.goal == Goal::assembly ? ".s" : ".o");
}

void compile_with_vmscc(const Options& options, Workspace& workspace, const std::string& source,
                        const std::string& output) {
    if (options.goal < Goal::object) throw Error("use vmscc to take a C source or a message file part of the way");
    Words command = Words{program_directory() + "/vmscc", "-c", "-o", output} + options.preprocessor + options.compiler;
    for (const std::string& directory : options.include_directories) command.push_back("-I" + directory);
    workspace.run(command + Words{source});
}

void run(const Language& language, const Options& options) {
    if (options.goal == Goal::help) return fmt::print("{}", language.usage);
    if (options.goal == Goal::version) return fmt::print("{} (vmscompat) {}\n", language.command, VMSCOMPAT_VERSION);
    Workspace workspace(options.is_verbose);
    Words linked;
    for (const LinkItem& item : options.items) {
        linked.push_back(item.is_source() ? output_for(options, workspace, item.text) : item.text);
        try {
            if (item.kind == LinkItem::Kind::source) language.compile(options, workspace, item.text, linked.back());
        } catch (const std::bad_alloc&) {
            throw Error(fmt::format("{}: {}", printable(item.text), out_of_memory));
        }
        if (item.kind == LinkItem::Kind::vmscc_source) compile_with_vmscc(options, workspace, item.text, linked.back());
    }
    if (options.goal == Goal::program) link_program(language, options, workspace, linked);
}

}  // namespace

int run_driver(const Language& language, const Words& arguments) {
    // An ignored SIGCHLD is inherited, and would lose the tools' exit codes.
    std::signal(SIGCHLD, SIG_DFL);
    try {
        run(language, read_options(language, arguments));
        return 0;
    } catch (const std::exception& error) {
        if (*error.what() != '\0') fmt::print(stderr, "{}: {}\n", language.command, error.what());
        return 1;
    }
}

}  // namespace vms::cc
