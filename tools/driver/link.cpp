#include "driver/link.h"

#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>
#include <map>
#include <set>

#include "base/instance/installation.h"
#include "base/linux/io.h"
#include "base/text/text.h"
#include "driver/error.h"
#include "driver/object_symbols.h"

namespace vms::cc {
namespace {

/// The linker's words, with names as the source has them, and a hint for what is missing.
std::string explained(std::string_view command, std::string report) {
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
    const std::string installed = installation_directory() + "/share/doc/vmscompat/docs/compatibility.md";
    const std::string page = access(installed.c_str(), F_OK) == 0 ? installed : "docs/compatibility.md";
    for (const std::string& name : missing) {
        report += fmt::format("{}: {} is neither in the program nor in vmscompat; see {}\n", command, name, page);
    }
    return report;
}

/// Those that objects from another driver need.
Words libraries_missed(const std::string& report) {
    Words libraries;
    const auto lacks = [&](const char* start) {
        return report.find(std::string("reference to `") + start) != std::string::npos;
    };
    if (lacks("_gfortran_")) libraries.emplace_back("-lgfortran");
    if (lacks("cob_")) libraries.emplace_back("-lcob");
    return libraries;
}

/// The linker would take a routine's code for a common block of the same name. An object with one is replaced by a
/// copy.
Words with_commons_apart(Words items, Workspace& workspace) {
    std::set<std::string> functions;
    std::multimap<std::string, std::string*> commons;
    for (std::string& item : items) {
        const std::string contents = item.starts_with('-') ? "" : read_file(item).value_or("");
        if (!is_object(contents)) continue;
        with_renamed_externals(contents, [&](const External& each) {
            if (each.is_function) functions.insert(each.name);
            if (each.is_common) commons.emplace(each.name, &item);
            return each.name;
        });
    }
    for (const auto& [name, item] : commons) {
        if (!functions.contains(name)) continue;
        const std::string copy = workspace.new_path("apart.o");
        save(copy, with_renamed_externals(load(*item), [&](const External& each) {
                 return each.name + std::string(each.is_common && functions.contains(each.name) ? common_suffix : "");
             }));
        *item = copy;
    }
    return items;
}

}  // namespace

void link_program(const Language& language, const Options& options, Workspace& workspace, const Words& items) {
    const std::string libraries = library_directory();
    Words command = Words{"gcc"} + options.compiler + Words{"-o", options.output.empty() ? "a.out" : options.output};
    if (std::ranges::count(items, "-shared") == 0) command.emplace_back("-no-pie");
    // The linker would refuse a library function's address in a 32-bit variable. It is that of a stub, which is low.
    if (!options.is_native) command = command + Words{"-Wl,-z,noreloc-overflow", libraries + "/libvms32_start.a"};
    command = command + (options.is_native ? items : with_commons_apart(items, workspace)) +
              Words{"-L", libraries, "-Xlinker", "-rpath", "-Xlinker", libraries} +
              Words{options.is_native ? "-lvms" : "-lvms32", "-lm"} + language.libraries;
    std::string report;
    const auto link_with = [&](const Words& more) {
        const std::string path = workspace.new_path("report");
        const bool linked = workspace.try_run(command + more, path);
        report = load(path);
        return linked;
    };
    // Only a demand fetches `main` from a library. A program that has none starts in its first function.
    Words demand = options.is_native ? Words() : Words{"-Wl,-u,decc$main"};
    bool linked = link_with(demand);
    if (!linked && (report.find("`decc$main'") != std::string::npos || !libraries_missed(report).empty())) {
        if (report.find("`decc$main'") != std::string::npos) demand.clear();
        linked = link_with(demand + libraries_missed(report));
    }
    fmt::print(stderr, "{}", explained(language.command, report));
    if (!linked) throw Error("");
}

}  // namespace vms::cc
