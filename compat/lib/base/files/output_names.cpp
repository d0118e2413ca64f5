#include "base/files/output_names.h"

#include <rmsdef.h>

#include <algorithm>

namespace vms {
namespace {

/// An output directory that starts with a wildcard stands for the input's whole directory.
std::vector<Pattern> fill_wild_directories(const std::vector<Pattern>& output, const std::vector<Pattern>& whole_input,
                                           const std::vector<Pattern>& wild_part) {
    const std::vector<Pattern>& input = !output.empty() && output.front() == "*" ? whole_input : wild_part;
    std::vector<Pattern> names;
    auto next = input.begin();
    for (const Pattern& name : output) {
        if (name == any_directories) {
            names.insert(names.end(), std::exchange(next, input.end()), input.end());
        } else {
            names.push_back(name == "*" && next != input.end() ? *next++ : name);
        }
    }
    return names;
}

}  // namespace

Expansion expand_output(std::string_view spec, const Defaults& defaults, const FileTranslator& translate,
                        const FoundFile& input, OutputPlace place) {
    const Expansion original =
        expansion_of((input.path.empty() ? "/" : input.path) + (input.is_directory ? ".DIR" : ""), input.disk);
    Expansion related = original;
    if (place == OutputPlace::process_default) related = {.name = original.name, .type = original.type};
    Expansion output = expand_specification(spec, defaults, translate, Wildcards::allowed, &related).front();
    if (output.is_whole_name && output.has_default_type && output.name != "*") output.type.reset();
    if (output.name == "*") {
        output.name = original.name;
        output.is_whole_name = output.given.name = false;
    }
    if (output.type == "*") output.type = original.type;
    output.directory->names =
        fill_wild_directories(output.directory->names, original.directory->names, input.wild_directories);
    if (output.version == every_version || (!output.version && input.has_wild_version)) output.version = input.version;
    return output;
}

Result<NewFile> name_after_rename(std::string_view spec, const FileTranslator& translate, const FoundFile& input,
                                  bool keeps_version) try {
    Expansion output = expand_output(spec, {}, translate, input, OutputPlace::beside_input);
    if (keeps_version && !output.version) output.version = input.version;
    return name_new_file(output);
} catch (const Failure& failure) {
    return failure.status;
}

}  // namespace vms
