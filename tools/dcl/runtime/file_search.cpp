#include "dcl/runtime/file_search.h"

#include <lnmdef.h>
#include <rmsdef.h>

#include <algorithm>
#include <filesystem>
#include <limits>
#include <tuple>

#include "base/file_spec.h"
#include "common/logical_names.h"
#include "dcl/language/value.h"
#include "dcl/runtime/file_names.h"

namespace vms::dcl {
namespace {

struct Fields {
    std::string place;  ///< The device and directory.
    std::string name;
    std::string type;     ///< With its dot.
    std::string version;  ///< Without its semicolon.
};

Fields split_fields(const std::string& text, std::string_view default_type) {
    const std::size_t start = text.find_last_of(is_linux_path(text) ? "/" : ":]>") + 1;
    const std::size_t end = std::min(text.find(';', start), text.size());
    const std::string file = text.substr(start, end - start);
    const std::size_t dot = std::min(file.rfind('.'), file.size());
    return {text.substr(0, start), file.substr(0, dot),
            dot < file.size() ? file.substr(dot) : std::string(default_type),
            text.substr(std::min(end + 1, text.size()))};
}

/// A specification for each value of a logical name that is the whole of it, or of a search list that is its device.
void expand(const std::string& text, int depth, std::vector<std::string>& results) {
    const std::size_t colon = text.find(':');
    const bool is_whole = colon == std::string::npos;
    const std::vector<std::string> values =
        depth < LNM$C_MAXDEPTH ? translate(text.substr(0, colon)) : std::vector<std::string>{};
    if (values.size() < (is_whole ? 1 : 2)) {
        results.push_back(text);
        return;
    }
    for (std::string value : values) {
        if (!is_whole && is_linux_path(value)) value += '/';
        if (!is_whole && std::ranges::all_of(value, is_name_character)) value += ':';
        expand(is_whole ? value : value + text.substr(colon + 1), depth + 1, results);
    }
}

Status list_matches(const Fields& wanted, std::vector<std::string>& paths) {
    if (has_wildcard(wanted.place) || wanted.place.find("...") != std::string::npos) {
        refuse_unsupported("wildcards in a directory");
    }
    const Result<std::string> directory = directory_path(wanted.place);
    if (!directory.ok()) return directory.status();
    std::vector<std::tuple<std::string, std::int64_t, std::string>> found;
    std::error_code error;
    for (std::filesystem::directory_iterator entry(*directory, error), end; entry != end; entry.increment(error)) {
        std::error_code ignored;
        const std::string path = entry->path().string() + (entry->is_directory(ignored) ? ".DIR" : "");
        const Fields file = split_fields(path, ".");
        if (!matches_wildcard(wanted.name, file.name) || !matches_wildcard(wanted.type, file.type)) continue;
        if (wanted.version == "*") {
            const std::int64_t version = parse_integer(file.version).value_or(std::numeric_limits<std::int32_t>::max());
            found.emplace_back(to_upper(file.name + file.type), -version, path);
        } else if (file.version.empty()) {
            const bool is_newest = wanted.version.empty() || path.ends_with(".DIR");
            const Result<std::string> version =
                is_newest ? path : find_file(path + ';' + wanted.version, "", translate);
            if (version.ok()) found.emplace_back(to_upper(file.name + file.type), 0, *version);
        }
    }
    if (error) return file_error_status(error.value());
    std::ranges::sort(found);
    for (const auto& match : found) paths.push_back(std::get<2>(match));
    return SS$_NORMAL;
}

}  // namespace

Result<std::vector<std::string>> search_files(const std::string& specification, std::string_view default_type) {
    std::vector<std::string> candidates;
    expand(specification, 0, candidates);
    if (std::ranges::none_of(candidates, has_wildcard) && specification.find("...") == std::string::npos) {
        const Result<std::string> path = find_file(specification, default_type, translate);
        if (path.ok()) return std::vector{*path};
        if (!equal_ignoring_case(split_fields(specification, "").type, ".DIR")) return path.status();
    }
    std::vector<std::string> paths;
    Status status = RMS$_FNF;
    for (const std::string& candidate : candidates) {
        status = list_matches(split_fields(candidate, default_type.empty() ? "." : default_type), paths);
    }
    if (paths.empty()) return status.ok() ? Status{RMS$_FNF} : status;
    return paths;
}

}  // namespace vms::dcl
