#include "base/files/expander.h"

#include <lnmdef.h>
#include <rmsdef.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <climits>
#include <cstdlib>

#include "base/files/directory.h"
#include "base/files/versioned_path.h"
#include "base/text/text.h"

namespace vms {
namespace {

bool could_be_logical_name(std::string_view text) {
    return !text.empty() && !text.starts_with('_') &&
           std::ranges::all_of(text, [](char c) { return is_name_character(c) || c == '-'; });
}

Expansion physical_device(std::string_view device) {
    if (device.starts_with('_')) device.remove_prefix(1);
    const std::string name = to_upper(device);
    if (name == root_device) return {.device = FileDevice()};
    if (name != "NL:" && name != "NLA0:") return {.device = FileDevice{RMS$_DEV, name}};
    return {.device = FileDevice(), .directory = DirectoryField{{"dev"}}, .name = "null", .is_whole_name = true};
}

void add_directory(Expansion& place, DirectoryField field) {
    if (place.directory) {
        // `LOGICAL:[DIR]` needs a logical name for a device or a root, but `LOGICAL:[.SUB]` can mean only one thing.
        require(field.is_relative, RMS$_DIR);
        field.names.insert(field.names.begin(), place.directory->names.begin(), place.directory->names.end());
        field.is_relative = place.directory->is_relative;
        if (place.has_directory_of_list && field.names != place.directory->names) place.device->search_list.clear();
    }
    place.directory = field;
    if (!field.is_root) return;
    require(!field.is_relative && std::ranges::none_of(field.names, is_wild_directory), RMS$_DIR);
    if (!place.device) place.device.emplace();
    std::vector<Pattern> below;
    descend(below, field.names);
    descend(place.device->root, below);
    // A root under a concealed device has no name of its own.
    if (place.device->status.ok() && !below.empty()) place.device->name.clear();
    place.device->search_list.clear();
    place.directory.reset();
}

int version_in(std::string_view field, Wildcards wildcards) {
    const std::string number(trim(field.substr(1)));
    require(wildcards == Wildcards::allowed || number != "*", RMS$_WLD);
    const int version = std::atoi(number.c_str());
    return number == "*" ? every_version : version == 0 && number.starts_with('-') ? oldest_version : version;
}

/// Lays the fields after the device over what the device's name stands for.
void add_fields(Expansion& file, const FileSpec& spec, Wildcards wildcards) {
    for (const DirectoryField& field : parse_directories(spec.directory, wildcards)) add_directory(file, field);
    if (!spec.version.empty() && file.name != "null") file.version = version_in(spec.version, wildcards);
    if (file.is_whole_name) return;
    if (!spec.name.empty()) file.name = unescape_field(spec.name, RMS$_FNM, wildcards);
    if (!spec.type.empty()) file.type = unescape_field(spec.type.substr(1), RMS$_TYP, wildcards);
    const std::string written = spec.name + spec.type;
    file.has_blanks |= written.find(' ') != std::string::npos && written.find('^') == std::string::npos;
}

/// A Linux directory stands for a device when a directory of that device follows it.
bool has_top_level_directory(const FileSpec& spec) {
    const std::vector<DirectoryField> fields = parse_directories(spec.directory, Wildcards::allowed);
    return !fields.empty() && !fields.front().is_relative;
}

void make_root(Expansion& place, const FileSpec& spec) {
    place.device->root = std::exchange(place.directory, std::nullopt)->names;
    if (!place.device->is_default) place.device->name = to_upper(spec.device);
    place.has_linux_directory = place.has_directory_of_list = false;
}

void note_logical_name(Expansion& place, const std::string& device, const Equivalence& value, bool is_search_list) {
    if (!place.device) return;
    // A name whose meaning moves with the default cannot stand for a place.
    const bool is_whole_device = place.device->status.ok() && !place.directory && !place.device->is_default;
    if ((value.attributes & LNM$M_CONCEALED) != 0 && is_whole_device) place.device->name = device;
    place.device->is_default |= device == std::string(default_device_name) + ':';
    if (!is_search_list) return;
    place.device->search_list = device;
    place.has_directory_of_list = place.directory.has_value();
}

}  // namespace

void descend(std::vector<Pattern>& names, const std::vector<Pattern>& more) {
    for (const Pattern& name : more) {
        require(name != parent_directory || (!names.empty() && names.back() != any_directories), RMS$_DIR);
        name == parent_directory ? names.pop_back() : names.push_back(name);
    }
}

const std::optional<DefaultRecord>& Expander::record() {
    if (!std::exchange(has_read_record_, true)) record_ = DefaultRecord::read(translate_);
    return record_;
}

std::vector<Pattern> Expander::working_directory() {
    std::array<char, PATH_MAX> path;
    if (getcwd(path.data(), path.size()) != nullptr) return names_in_path(path.data());
    // The default directory did not exist when it was set.
    require(record() && record()->holds, RMS$_DNF);
    Expansion place = expand(record()->device + directory_field(record()->directory)).front();
    or_fail(place.device->status);
    descend(place.device->root, place.directory->names);
    return place.device->root;
}

const std::vector<Pattern>& Expander::default_directory() {
    if (!default_directory_)
        default_directory_ = record() && record()->holds ? record()->directory : working_directory();
    return *default_directory_;
}

std::vector<Equivalence> Expander::values_of(std::string_view name) {
    std::vector<Equivalence> values = could_be_logical_name(name) ? translate_(name) : std::vector<Equivalence>();
    if (!equal_ignoring_case(name, default_device_name)) return values;
    const bool is_as_set = values.size() == 1 && record() && values.front().text == record()->device;
    if (values.empty() || (is_as_set && !record()->holds)) return {{std::string(root_device)}};
    is_under_set_default_ |= is_as_set;
    return values;
}

Expansion Expander::linux_directory(std::string_view path, Wildcards wildcards) {
    require(path.size() < PATH_MAX && path.find('\0') == std::string_view::npos, RMS$_SYN);
    std::vector<Pattern> names = path.starts_with('/') ? std::vector<Pattern>() : working_directory();
    for (const Pattern& name : names_in_path(path)) {
        if (name == parent_directory && !names.empty()) names.pop_back();
        if (name == parent_directory) continue;
        names.push_back(wildcards == Wildcards::refused ? name
                        : name == "..."                 ? Pattern(any_directories)
                                                        : as_name(name));
    }
    return {.device = FileDevice{.is_default = !path.starts_with('/')},
            .directory = DirectoryField{names},
            .has_linux_directory = true};
}

std::vector<Expansion> Expander::expand_linux_path(const Equivalence& value, bool is_translation) {
    const std::string_view text = trim(value.text);
    const bool is_every_version = wildcards_ == Wildcards::allowed && text.ends_with(";*");
    const VersionedPath parts(text.substr(0, text.size() - (is_every_version ? 2 : 0)));
    if (parts.name == "." || parts.name == ".." || (is_translation && is_directory_at(std::string(text))))
        return {linux_directory(text, Wildcards::refused)};
    require(parts.name.find('\0') == std::string::npos, RMS$_SYN);
    const bool is_held_open = (value.attributes & LNM$M_TERMINAL) != 0;
    const Wildcards wildcards = is_held_open ? Wildcards::refused : wildcards_;
    Expansion file = linux_directory(parts.directory, wildcards);
    const Pattern name = wildcards == Wildcards::allowed ? parts.name : as_pattern(parts.name);
    const std::size_t dot = name.ends_with('.') ? std::string::npos : name.rfind('.');
    file.name = name.substr(0, dot);
    if (dot != std::string::npos) file.type = name.substr(dot + 1);
    file.version = is_every_version ? std::optional(every_version) : std::optional<int>(parts.version);
    file.is_whole_name = !name.empty();
    file.is_held_open = is_held_open && file.is_whole_name;
    return {file};
}

std::vector<Expansion> Expander::expand(std::string_view text) {
    is_under_set_default_ = false;
    return expand({std::string(text)}, 0);
}

std::vector<Expansion> Expander::expand(const Equivalence& value, int depth) {
    require(depth <= LNM$C_MAXDEPTH && ++steps_ <= max_expansions, RMS$_LNE);
    std::string text(trim(value.text));
    if (is_linux_path(text)) return expand_linux_path(value, depth > 0);
    const bool is_logical_name = (value.attributes & LNM$M_TERMINAL) == 0 && !values_of(text).empty();
    const FileSpec spec = or_fail(parse_file_spec(is_logical_name ? text + ':' : text));
    require(spec.node.empty() || spec.node == "0::", RMS$_NOD);
    std::vector<Expansion> files = spec.device.empty() ? std::vector<Expansion>(1) : expand_device(spec, depth);
    for (Expansion& file : files) add_fields(file, spec, wildcards_);
    return files;
}

// A site's physical devices become logical names here, so a device is translated even in a value that is terminal.
std::vector<Expansion> Expander::expand_device(const FileSpec& spec, int depth) {
    const std::string device = to_upper(spec.device);
    const std::vector<Equivalence> values = values_of(spec.device.substr(0, device.size() - 1));
    if (values.empty()) return {physical_device(device)};
    std::vector<Expansion> places;
    for (const Equivalence& value : values) {
        for (Expansion& place : expand_device_value(value, spec, depth)) {
            note_logical_name(place, device, value, values.size() > 1);
            places.push_back(std::move(place));
        }
    }
    return places;
}

std::vector<Expansion> Expander::expand_device_value(const Equivalence& value, const FileSpec& spec, int depth) {
    const bool stands_alone = spec.directory.empty() && spec.name.empty();
    if (!is_linux_path(value.text)) {
        // The colon is often left out of a name that stands for a device.
        const bool lacks_colon = could_be_logical_name(value.text) && !stands_alone;
        std::vector<Expansion> places =
            expand({lacks_colon ? value.text + ':' : value.text, value.attributes}, depth + 1);
        for (Expansion& place : places) {
            if (place.has_linux_directory && !place.is_whole_name && has_top_level_directory(spec))
                make_root(place, spec);
        }
        return places;
    }
    const bool is_root = is_under_set_default_ || has_top_level_directory(spec) ||
                         ((value.attributes & LNM$M_CONCEALED) != 0 && is_directory_at(value.text));
    if (stands_alone && !is_root) return expand_linux_path(value, true);
    Expansion place = linux_directory(value.text, Wildcards::refused);
    if (is_root) make_root(place, spec);
    return {place};
}

}  // namespace vms
