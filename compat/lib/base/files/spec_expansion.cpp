#include "base/files/spec_expansion.h"

#include <rmsdef.h>

#include <algorithm>

#include "base/files/expander.h"
#include "base/text/text.h"

namespace vms {
namespace {

/// A directory such as `[.SUB]` starts from the process's default, so it takes nothing from another directory.
void apply_place(Expansion& file, const Expansion& defaults) {
    if (file.directory && file.directory->is_relative && defaults.directory) return;
    // A directory of the Linux tree is none of a rooted device's.
    const bool is_foreign = file.device && !file.device->root.empty() && defaults.device && defaults.device->is_plain();
    if (!file.device) {
        file.device = defaults.device;
        if (file.device && file.directory && defaults.has_directory_of_list) file.device->search_list.clear();
    }
    if (!file.directory && !is_foreign) {
        file.directory = defaults.directory;
        file.has_directory_of_list = defaults.has_directory_of_list;
        file.has_linux_directory = defaults.has_linux_directory;
    }
}

void apply_defaults(Expansion& file, const Expansion& defaults) {
    apply_place(file, defaults);
    if (file.name.empty() && !file.is_whole_name) {
        file.name = defaults.name;
        file.has_blanks |= defaults.has_blanks;
    }
    file.has_default_type |= !file.type;
    if (!file.type) file.type = defaults.type;
    if (!file.version) file.version = defaults.version;
}

/// SYS$DISK gives the device, and a directory that it holds stands in for the default one.
void apply_default_device(Expansion& file, const Expansion& disk) {
    if (file.device) return;
    if (disk.directory && file.directory && file.directory->is_relative) {
        std::vector<Pattern>& names = file.directory->names;
        const bool is_same_directory = names.empty();
        names.insert(names.begin(), disk.directory->names.begin(), disk.directory->names.end());
        file.directory->is_relative = disk.directory->is_relative;
        file.has_directory_of_list = is_same_directory && disk.has_directory_of_list;
        file.device = disk.device.value_or(FileDevice());
        if (!is_same_directory) file.device->search_list.clear();
        return;
    }
    apply_place(file, disk);
    if (!file.device) file.device.emplace();
}

/// The default's first list varies slowest.
template <typename Apply>
void combine(std::vector<Expansion>& files, const std::vector<Expansion>& fallbacks, const Apply& apply) {
    const std::vector<Expansion> given = std::exchange(files, {});
    for (const Expansion& fallback : fallbacks) {
        for (Expansion file : given) {
            apply(file, fallback);
            if (std::ranges::find(files, file) == files.end()) files.push_back(std::move(file));
            require(files.size() <= max_expansions, RMS$_LNE);
        }
    }
}

/// Where the default directory is one of the Linux tree and a rooted device has no such directory, its top stands in.
std::vector<Pattern> starting_directory(Expander& expander, const Expansion& file) {
    const Expansion same{.device = file.device, .directory = DirectoryField{expander.default_directory()}};
    if (file.device->root.empty() || file.device->is_default) return same.directory->names;
    const std::optional<FileDevice> own = expander.expand(default_device_name).front().device;
    const bool is_in_linux_tree = !own || (own->root.empty() && own->status.ok());
    return is_in_linux_tree && !place_of(same).status.ok() ? std::vector<Pattern>() : same.directory->names;
}

void apply_default_directory(Expander& expander, Expansion& file) {
    std::vector<Pattern> names =
        !file.directory || file.directory->is_relative ? starting_directory(expander, file) : std::vector<Pattern>();
    if (file.directory) descend(names, file.directory->names);
    file.directory = DirectoryField{std::move(names)};
}

}  // namespace

std::vector<Expansion> expand_specification(std::string_view spec, const Defaults& defaults,
                                            const FileTranslator& translate, Wildcards wildcards,
                                            const Expansion* related) {
    Expander expander(translate, wildcards);
    std::vector<Expansion> files = expander.expand(spec);
    for (Expansion& file : files) {
        file.given = {file.device.has_value(), file.directory.has_value(), !file.name.empty() || file.is_whole_name,
                      file.type.has_value(), file.version.has_value()};
    }
    for (const std::string& text : defaults) {
        if (!text.empty()) combine(files, expander.expand(text), apply_defaults);
    }
    if (related != nullptr) combine(files, {*related}, apply_defaults);
    if (std::ranges::any_of(files, [](const Expansion& file) { return !file.device; }))
        combine(files, expander.expand(default_device_name), apply_default_device);
    for (Expansion& file : files) apply_default_directory(expander, file);
    return files;
}

}  // namespace vms
