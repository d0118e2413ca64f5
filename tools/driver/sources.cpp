#include "driver/sources.h"

#include <fmt/core.h>

#include <filesystem>

#include "base/files/file_spec.h"
#include "base/files/versioned_path.h"
#include "base/linux/whole_file.h"
#include "base/records/record_text.h"
#include "base/text/text.h"
#include "common/logical_names.h"
#include "driver/error.h"
#include "driver/workspace.h"

namespace vms::cc {

namespace fs = std::filesystem;

std::string Location::report(std::string_view text, std::string_view kind) const {
    return printable(fmt::format("{}:{}: {}: {}", file, line, kind, text));
}

std::string load_source(const std::string& path) {
    const WholeFile file = read_whole(path, largest_text_megabytes);
    if (!file.bytes) throw Error(printable(path) + ": " + file.problem);
    const std::string& bytes = *file.bytes;
    std::string text = clean_text(without_block_padding(bytes));
    if (text.find('\0') != std::string::npos) throw Error(printable(path) + ": " + why_not_text(bytes));
    if (has_lost_line_ends(text)) fmt::print(stderr, "{}\n", Location{path, 1}.report(lost_line_ends, "warning"));
    return text;
}

std::string c_string(std::string_view text) {
    std::string quoted = "\"";
    for (const char c : text) {
        const auto code = static_cast<unsigned char>(c);
        quoted += c == '"' || c == '\\' || code < ' ' ? fmt::format("\\{:03o}", code) : std::string(1, c);
    }
    return quoted + '"';
}

std::string file_type(const std::string& path) {
    return to_lower(fs::path(VersionedPath(path).name).extension().string());
}

std::string directory_of(const std::string& path) {
    const fs::path parent = fs::path(path).parent_path();
    return parent.empty() ? "." : parent.string();
}

std::optional<std::string> find_source(const std::string& name, const Words& directories, const Words& types) {
    const bool is_relative_path = is_linux_path(name) && !name.starts_with('/');
    const std::string here = fs::current_path().string() + '/';
    for (const std::string& directory : directories) {
        const std::string place = directory + '/';
        for (const std::string& type : types + Words{""}) {
            const Result<std::string> path =
                find_file(is_relative_path ? place + name : name, place + type, translate_file_name);
            std::error_code ignored;
            if (!path.ok() || !fs::is_regular_file(*path, ignored)) continue;
            return path->starts_with(here) ? path->substr(here.size()) : *path;
        }
    }
    return std::nullopt;
}

std::optional<std::string> find_included(const std::string& name, const std::string& includer, const Options& options,
                                         const Words& types) {
    const Words places = Words{directory_of(includer), "."} + options.include_directories;
    const std::optional<std::string> found = find_source(name, places, types);
    return found ? found : find_source(name.substr(name.find_last_of(":]>") + 1), places, types);
}

}  // namespace vms::cc
