#include "base/files/spec_expansion.h"

#include <lnmdef.h>
#include <rmsdef.h>

#include <algorithm>
#include <climits>
#include <cstdlib>
#include <filesystem>

#include "base/files/versions.h"
#include "base/text/text.h"

namespace vms {
namespace {

/// Search lists multiply when they nest.
constexpr std::size_t max_expansions = 1024;

using Names = std::vector<std::string>;

void append(Names& names, const Names& more) { names.insert(names.end(), more.begin(), more.end()); }

Names names_in(std::string_view path) {
    Names names = split(path, '/');
    std::erase_if(names, [](const std::string& name) { return name.empty() || name == "."; });
    return names;
}

Names working_directory() {
    std::error_code error;
    const std::string path = std::filesystem::current_path(error);
    require(!error, RMS$_DNF);
    return names_in(path);
}

Expansion linux_directory(std::string_view path) {
    require(path.size() < PATH_MAX && path.find('\0') == std::string_view::npos, RMS$_SYN);
    Names names = path.starts_with('/') ? Names() : working_directory();
    append(names, names_in(path));
    return {.has_device = true, .directory = DirectoryField{names}};
}

Expansion linux_file(std::string_view path) {
    const VersionedPath parts(path);
    if (parts.name == "." || parts.name == "..") return linux_directory(path);
    require(parts.name.find('\0') == std::string::npos, RMS$_SYN);
    Expansion file = linux_directory(parts.directory);
    const std::size_t dot = parts.name.ends_with('.') ? std::string::npos : parts.name.rfind('.');
    file.name = parts.name.substr(0, dot);
    if (dot != std::string::npos) file.type = parts.name.substr(dot + 1);
    file.version = parts.version;
    file.is_whole_name = !parts.name.empty();
    return file;
}

Expansion physical_device(std::string_view device) {
    if (device.starts_with('_')) device.remove_prefix(1);
    const std::string name = to_upper(device);
    if (name == "NL:" || name == "NLA0:") return linux_file("/dev/null");
    return {.status = name == root_device ? SS$_NORMAL : RMS$_DEV, .unknown_device = name, .has_device = true};
}

void add_directory(Expansion& place, DirectoryField field) {
    if (place.directory) {
        // `LOGICAL:[DIR]` needs a logical name for a device or a root, but `LOGICAL:[.SUB]` can mean only one thing.
        require(field.is_relative, RMS$_DIR);
        field.names.insert(field.names.begin(), place.directory->names.begin(), place.directory->names.end());
        field.is_relative = place.directory->is_relative;
    }
    place.directory = field;
    if (!field.is_root) return;
    require(!field.is_relative, RMS$_DIR);
    append(place.root, field.names);
    place.has_device = true;
    place.directory.reset();
}

/// Lays the fields after the device over what the device's name stands for.
void add_fields(Expansion& file, const FileSpec& spec, Wildcards wildcards) {
    for (const DirectoryField& field : parse_directories(spec.directory, wildcards)) add_directory(file, field);
    if (file.is_whole_name) return;
    if (!spec.name.empty()) file.name = unescape_field(spec.name, RMS$_FNM, wildcards);
    if (!spec.type.empty()) file.type = unescape_field(spec.type.substr(1), RMS$_TYP, wildcards);
    const bool is_every_version = spec.version.ends_with('*');
    require(wildcards == Wildcards::allowed || !is_every_version, RMS$_WLD);
    if (!spec.version.empty()) file.version = is_every_version ? every_version : std::atoi(spec.version.c_str() + 1);
}

bool could_be_logical_name(std::string_view text) {
    return !text.empty() && !text.starts_with('_') &&
           std::ranges::all_of(text, [](char c) { return is_name_character(c) || c == '-'; });
}

class Expander {
public:
    Expander(const Translator& translate, Wildcards wildcards) : translate_(translate), wildcards_(wildcards) {}

    std::vector<Expansion> expand(std::string_view text, int depth = 0) {
        require(depth <= LNM$C_MAXDEPTH && ++steps_ <= max_expansions, RMS$_LNE);
        text = trim(text);
        if (is_linux_path(text)) {
            const bool is_every_version = wildcards_ == Wildcards::allowed && text.ends_with(";*");
            Expansion file = linux_file(text.substr(0, text.size() - (is_every_version ? 2 : 0)));
            if (is_every_version) file.version = every_version;
            return {file};
        }
        std::vector<Expansion> files;
        for (const std::string& value : values_of(text)) {
            for (Expansion& file : expand(value, depth + 1)) files.push_back(std::move(file));
        }
        if (!files.empty()) return files;
        const FileSpec spec = or_fail(parse_file_spec(text));
        require(spec.node.empty() || spec.node == "0::", RMS$_NOD);
        files = spec.device.empty() ? std::vector<Expansion>(1) : expand_device(spec, depth);
        for (Expansion& file : files) add_fields(file, spec, wildcards_);
        return files;
    }

private:
    [[nodiscard]] Names values_of(std::string_view name) const {
        return could_be_logical_name(name) ? translate_(name) : Names();
    }

    std::vector<Expansion> expand_device(const FileSpec& spec, int depth) {
        std::vector<Expansion> places;
        for (const std::string& value : values_of(spec.device.substr(0, spec.device.size() - 1))) {
            if (is_linux_path(value)) {
                places.push_back(linux_device(value, spec));
                continue;
            }
            // The colon is often left out of a name that stands for another logical name.
            const bool lacks_colon = could_be_logical_name(value) && (!spec.name.empty() || !spec.directory.empty());
            for (Expansion& place : expand(lacks_colon ? value + ':' : value, depth + 1)) {
                places.push_back(std::move(place));
            }
        }
        if (places.empty()) places.push_back(physical_device(spec.device));
        return places;
    }

    /// A Linux directory is a root if a directory follows it, and otherwise the directory itself.
    static Expansion linux_device(const std::string& path, const FileSpec& spec) {
        std::error_code ignored;
        const bool stands_alone = spec.directory.empty() && spec.name.empty();
        if (stands_alone && !std::filesystem::is_directory(path, ignored)) return linux_file(path);
        Expansion place = linux_directory(path);
        if (!spec.directory.empty()) place.root = std::exchange(place.directory, std::nullopt)->names;
        return place;
    }

    const Translator& translate_;
    Wildcards wildcards_;
    std::size_t steps_ = 0;
};

bool needs_place(const Expansion& file) { return !file.has_device || !file.directory || file.directory->is_relative; }

void apply_defaults(Expansion& file, const Expansion& defaults) {
    const bool takes_directory = !file.directory || file.directory->is_relative;
    if (!file.has_device) {
        file.status = defaults.status;
        file.unknown_device = defaults.unknown_device;
        file.root = defaults.root;
        file.has_device = defaults.has_device;
    }
    if (defaults.directory && takes_directory && file.root == defaults.root) {
        if (const auto own = std::exchange(file.directory, defaults.directory)) add_directory(file, *own);
    }
    if (file.name.empty() && !file.is_whole_name) file.name = defaults.name;
    file.has_default_type |= !file.type;
    if (!file.type) file.type = defaults.type;
    if (!file.version) file.version = defaults.version;
}

/// The working directory lies on the root device. Under any other root, the top stands in for it.
void apply_working_directory(Expansion& file) {
    if (file.directory && !file.directory->is_relative) return;
    Names names = file.root.empty() ? working_directory() : Names();
    if (file.directory) append(names, file.directory->names);
    file.directory = DirectoryField{names};
}

}  // namespace

std::vector<Expansion> expand_specification(std::string_view spec, const std::vector<std::string>& defaults,
                                            const Translator& translate, Wildcards wildcards) {
    std::vector<Expansion> files = Expander(translate, wildcards).expand(spec);
    for (const std::string& text : defaults) {
        if (text.empty()) continue;
        const std::vector<Expansion> fallbacks = Expander(translate, wildcards).expand(text);
        for (const Expansion& given : std::exchange(files, {})) {
            for (const Expansion& fallback : fallbacks) {
                require(files.size() < max_expansions, RMS$_LNE);
                apply_defaults(files.emplace_back(given), fallback);
                if (!needs_place(given)) break;
            }
        }
    }
    for (Expansion& file : files) apply_working_directory(file);
    return files;
}

}  // namespace vms
