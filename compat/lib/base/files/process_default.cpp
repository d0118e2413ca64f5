#include "base/files/process_default.h"

#include <rmsdef.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstdlib>

#include "base/files/expander.h"
#include "base/files/file_errors.h"
#include "base/files/spec_expansion.h"
#include "base/text/text.h"

namespace vms {
namespace {

std::string device_text(const Expansion& place) { return place_of(place).disk.text(); }

std::vector<Pattern> spelled_directory(const Expansion& expansion) {
    const Place place = place_of(expansion);
    return names_in_path(place.path.substr(place.disk.root.size()));
}

/// A list can be the default if none of its members depends on the default. Those that start with SYS$, such as
/// SYS$SYSTEM, are single directories on OpenVMS, so they mean their first place unless they are roots.
bool can_be_default(const Expansion& first, const FileTranslator& translate) {
    const std::string& list = first.device->search_list;
    if (list.empty() || (list.starts_with("SYS$") && first.has_directory_of_list)) return false;
    return std::ranges::all_of(Expander(translate, Wildcards::refused).expand(list), [](const Expansion& member) {
        return member.device && !member.device->is_default && member.name.empty() &&
               !(member.directory && member.directory->is_relative);
    });
}

/// A list whose members have directories shows beside the default directory, and that form must lead back to it.
std::optional<DefaultRecord> list_beside_directory(const FileSpec& spec, const FileTranslator& translate) {
    const std::vector<DirectoryField> fields = parse_directories(spec.directory, Wildcards::refused);
    if (spec.device.empty() || fields.size() != 1 || fields.front().is_relative) return std::nullopt;
    const Expansion first = Expander(translate, Wildcards::refused).expand(spec.device).front();
    if (!first.has_directory_of_list || first.has_linux_directory) return std::nullopt;
    const DefaultRecord list{first.device->search_list, fields.front().names};
    return list.keeps_device() || can_be_default(first, translate) ? std::optional(list) : std::nullopt;
}

std::vector<Expansion> places_of(const DefaultRecord& record, const FileTranslator& translate) {
    const auto as_if_set = [&](std::string_view name) {
        if (name == default_record_name) return record.to_values();
        return equal_ignoring_case(name, default_device_name) ? std::vector<Equivalence>{{record.device}}
                                                              : translate(name);
    };
    return expand_specification("", {}, as_if_set);
}

Status enter_nowhere() {
    for (std::string path : {"/tmp/vms-nowhere-XXXXXX", "/dev/shm/vms-nowhere-XXXXXX"}) {
        if (mkdtemp(path.data()) == nullptr) continue;
        const bool has_entered = chdir(path.c_str()) == 0;
        if (rmdir(path.c_str()) == 0 && has_entered) return SS$_NORMAL;
    }
    return RMS$_DNF;
}

}  // namespace

ProcessDefault ProcessDefault::current(const FileTranslator& translate) {
    const std::vector<Expansion> places = expand_specification("", {}, translate);
    const Expansion& first = places.front();
    ProcessDefault shown{device_text(first), directory_field(spelled_directory(first))};
    shown.exists = std::ranges::any_of(places, [](const Expansion& each) { return place_of(each).status.ok(); });
    if (first.device->search_list.empty()) return shown;
    shown.device = first.device->search_list;
    if (first.has_directory_of_list)
        shown.directory = directory_field(Expander(translate, Wildcards::refused).default_directory());
    for (const Expansion& each : places)
        shown.members.push_back(device_text(each) + directory_field(spelled_directory(each)));
    return shown;
}

DefaultRecord default_after(std::string_view spec, const FileTranslator& translate) {
    std::string text(trim(spec));
    if (is_linux_path(text)) {
        text += '/';
    } else if (is_name(text) && !text.empty()) {
        text += ':';
        require(!translate(std::string_view(text).substr(0, text.size() - 1)).empty() ||
                    equal_ignoring_case(text, root_device),
                RMS$_DEV);
    } else if (const std::optional<DefaultRecord> list =
                   list_beside_directory(or_fail(parse_file_spec(text)), translate)) {
        return *list;
    }
    const Expansion first = expand_specification(text, {}, translate).front();
    require(!first.given.name && !first.given.type && !first.given.version, RMS$_DIR);
    if (DefaultRecord same_list{first.device->search_list, first.directory->names}; same_list.keeps_device())
        return same_list;
    if (!can_be_default(first, translate)) return {device_text(first), spelled_directory(first)};
    if (!first.has_directory_of_list) return {first.device->search_list, spelled_directory(first)};
    // Linux directories become the roots of the list.
    return {first.device->search_list, first.has_linux_directory
                                           ? std::vector<Pattern>()
                                           : Expander(translate, Wildcards::refused).default_directory()};
}

Status enter_directory(const DefaultRecord& record, const FileTranslator& translate) try {
    const std::vector<Expansion> places = record.keeps_device()
                                              ? expand_specification(directory_field(record.directory), {}, translate)
                                              : places_of(record, translate);
    // A shell script that is run next trusts PWD.
    unsetenv("PWD");
    for (const Expansion& each : places) {
        if (const Place place = place_of(each); place.status.ok() && chdir(place.path.c_str()) == 0) return SS$_NORMAL;
    }
    return enter_nowhere();
} catch (const Failure& failure) {
    return failure.status;
}

}  // namespace vms
