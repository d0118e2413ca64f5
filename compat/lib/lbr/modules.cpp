#include "lbr/modules.h"

#include <psmdef.h>

#include <filesystem>
#include <optional>

#include "base/files/file_spec.h"
#include "base/linux/io.h"
#include "base/text/text.h"
#include "names/logical_names.h"

namespace vms::symbiont {
namespace {

namespace fs = std::filesystem;

/// Names are compared with those in the directory and never become part of a path, so none leads out of it.
std::optional<fs::path> find_module(const fs::path& library, std::string_view name) {
    std::optional<fs::path> best;
    std::error_code ignored;
    for (const fs::directory_entry& entry : fs::directory_iterator(library, ignored)) {
        const fs::path& path = entry.path();
        const bool is_old = path.filename().string().find_first_of(";~") != std::string::npos;
        if (is_old || !equal_ignoring_case(path.stem().string(), name) || !entry.is_regular_file(ignored)) continue;
        if (!best || path < *best) best = path;
    }
    return best;
}

}  // namespace

std::string read_module(const std::string& library_specification, std::string_view name) {
    const Result<std::string> library =
        find_file(library_specification, "SYS$LIBRARY:SYSDEVCTL.TLB", translate_for_files);
    const std::optional<fs::path> path = library.ok() ? find_module(*library, name) : std::nullopt;
    const std::optional<std::string> contents = path ? read_file(*path) : std::nullopt;
    require(contents.has_value(), PSM$_MODNOTFND);
    return *contents;
}

}  // namespace vms::symbiont
