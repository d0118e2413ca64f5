#include <shrdef.h>

#include "dcl/commands/commands.h"
#include "dcl/runtime/file_names.h"
#include "dcl/runtime/file_search.h"
#include "dcl/runtime/images.h"

namespace vms::dcl {
namespace {

void copy_lines(const ImageInput& input, int output) {
    LineReader reader(input.fd());
    while (const std::optional<std::string> lines = reader.next_lines()) write_text(output, *lines);
}

/// In a list, a file's type is the default for the next.
std::string type_of(const std::string& specification, const std::string& otherwise) {
    const std::size_t dot = specification.find_last_of("./]>:");
    if (dot == std::string::npos || specification[dot] != '.') return otherwise;
    return specification.substr(dot, specification.find(';', dot) - dot);
}

Completion type(Interpreter& interpreter, const Command& command) {
    Streams& streams = interpreter.streams();
    const std::string destination = command.negates("OUTPUT") ? "NL:" : command.value("OUTPUT").value_or("SYS$OUTPUT");
    const UniqueFd output = streams.open_output(streams.resolve(destination), ".LIS");
    const std::vector<std::string>& names = command.parameters.front();
    Status status = utility_success;
    std::string defaults = ".LIS";
    for (const std::string& name : names) {
        const Target target = streams.resolve(name);
        if (target.kind != Target::Kind::file) {
            const bool is_input = target.kind == Target::Kind::input;
            copy_lines(ImageInput(interpreter, is_input ? streams.image_input() : target), output.get());
            continue;
        }
        defaults = type_of(name, defaults);
        const Result<std::vector<std::string>> paths = search_files(name, defaults);
        if (!paths.ok()) {
            status = inhibited(shared_status(Facility::type, SHR$_SEARCHFAIL, STS$K_WARNING));
            streams.report({first_message(status, {expanded_name(name, defaults)}), next_message(paths.status())});
            continue;
        }
        const bool has_headings =
            command.has("HEADER") || (!command.negates("HEADER") && (names.size() > 1 || has_wildcard(name)));
        for (const std::string& path : *paths) {
            if (has_headings) write_text(output.get(), " \n" + printable(full_name(path)) + "\n \n");
            copy_lines(ImageInput(interpreter, {Target::Kind::file, path}, ""), output.get());
        }
    }
    return {status};
}

Completion create(Interpreter& interpreter, const Command& command) {
    Streams& streams = interpreter.streams();
    for (const std::string& name : command.parameters.front()) {
        const Target target = streams.resolve(name);
        const CreatedFile file = target.kind == Target::Kind::file ? create_file(name, "", Facility::create)
                                                                   : CreatedFile{streams.open_output(target, ""), name};
        copy_lines(ImageInput(interpreter, streams.image_input()), file.fd.get());
        if (command.has("LOG")) {
            const Status created = shared_status(Facility::create, SHR$_CREATED, STS$K_INFO);
            streams.report({first_message(created, {full_name(file.path)})});
        }
    }
    return {utility_success};
}

Completion set_default(Interpreter& /*interpreter*/, const Command& command) {
    return {set_default_directory(command.word(0))};
}

Completion show_default(Interpreter& interpreter, const Command& /*command*/) {
    interpreter.streams().print("  " + default_directory());
    return {CLI$_NORMAL};
}

}  // namespace

std::vector<CommandSpec> file_commands() {
    return {
        {.name = "TYPE",
         .handler = type,
         .summary = "Shows the contents of files.",
         .parameters = {{Form::file_list}},
         .qualifiers = {negatable("OUTPUT", Takes::optional_value),
                        negatable("HEADER"),
                        absent("BACKUP"),
                        absent("BEFORE"),
                        absent("BY_OWNER"),
                        absent("CONFIRM"),
                        absent("CONTINUOUS"),
                        absent("CREATED"),
                        absent("EXACT"),
                        absent("EXCLUDE"),
                        absent("EXPIRED"),
                        absent("HIGHLIGHT"),
                        absent("INTERVAL"),
                        absent("MODIFIED"),
                        absent("PAGE"),
                        absent("SEARCH"),
                        absent("SINCE"),
                        absent("STYLE"),
                        absent("TAIL"),
                        absent("WRAP")},
         .is_image = true},
        {.name = "CREATE",
         .handler = create,
         .summary = "Makes a file of the lines that follow.",
         .parameters = {{Form::file_list}},
         .qualifiers = {negatable("LOG"), absent("OWNER_UIC"), absent("PROTECTION"), absent("VOLUME")},
         .is_image = true},
        {"SET DEFAULT", set_default, "Changes the default directory.", {{Form::file}}},
        {"SHOW DEFAULT", show_default, "Shows the default directory."},
    };
}

}  // namespace vms::dcl
