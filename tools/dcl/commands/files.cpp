#include <cerrno>
#include <deque>
#include <utility>

#include "base/files/file_search.h"
#include "base/files/versions.h"
#include "common/logical_names.h"
#include "dcl/commands/commands.h"
#include "dcl/files/default_directory.h"
#include "dcl/files/file_names.h"
#include "dcl/language/protection.h"
#include "dcl/runtime/file_utility.h"

namespace vms::dcl {
namespace {

void copy_lines(const ImageInput& input, int output) {
    LineReader reader(input.fd());
    while (const std::optional<std::string> lines = reader.next_lines()) write_text(output, *lines);
}

void copy_last_lines(const ImageInput& input, int output, std::size_t count) {
    LineReader reader(input.fd());
    std::deque<std::string> lines;
    while (std::optional<std::string> line = reader.next()) {
        lines.push_back(*std::move(line));
        if (lines.size() > count) lines.pop_front();
    }
    for (const std::string& line : lines) write_text(output, line + '\n');
}

Completion type(Interpreter& interpreter, const Command& command) {
    constexpr std::string_view screenful = "22";
    const std::int32_t tail = parse_number(command.value("TAIL").value_or(std::string(screenful)));
    if (tail < 0) refuse_value(Facility::type, "TAIL", std::to_string(tail));
    FileUtility utility(interpreter, command, Facility::type);
    const std::vector<Operand> inputs = utility.find_inputs(".LIS", {});
    Streams& streams = interpreter.streams();
    const Streams::Redirection redirection = redirect_output(streams, command);
    const bool is_many = command.parameters.front().size() > 1 || has_wildcard(command.word(0));
    const bool has_headings = command.has("HEADER") || (is_many && !command.negates("HEADER"));
    utility.for_each(inputs, [&](const Operand& operand) {
        const ImageInput input = utility.open(operand);
        if (has_headings && !operand.file.path.empty())
            write_text(streams.output(), " \n" + printable(operand.name) + "\n \n");
        command.has("TAIL") ? copy_last_lines(input, streams.output(), tail) : copy_lines(input, streams.output());
    });
    return utility.completion();
}

/// Linux has no system category and no right to delete, so those parts change nothing.
Status protect(const std::string& path, const std::vector<std::string>& values) {
    const ProtectionChange change = parse_protection(values, file_accesses);
    const std::optional<FileFacts> facts = FileFacts::of(path);
    if (!facts) return file_error_status(errno);
    const unsigned allowed = ~change.applied_to(facts->protection());
    mode_t mode = facts->mode & ~ACCESSPERMS & ALLPERMS;
    for (std::size_t category = 1; category < 4; ++category) {
        const auto has = [&](char access) {
            return (allowed >> (category * 4 + file_accesses.find(access)) & 1U) != 0;
        };
        // A directory that may be read may be passed through.
        const bool executes = has('E') || (has('R') && S_ISDIR(facts->mode));
        mode |= ((has('R') ? S_IROTH : 0) | (has('W') ? S_IWOTH : 0) | (executes ? S_IXOTH : 0)) << (3 - category) * 3;
    }
    return chmod(path.c_str(), mode) == 0 ? SS$_NORMAL : file_error_status(errno);
}

/// Carries out /PROTECTION for something that has just been made.
void protect_new(const FileUtility& utility, const Command& command, const std::string& path) {
    const Status status = command.has("PROTECTION") ? protect(path, command.find("PROTECTION")->values) : SS$_NORMAL;
    if (!status.ok()) throw utility.error(SHR$_OPENOUT, to_specification(path), status);
}

std::optional<std::uint32_t> version_limit_in(const Command& command, Facility facility) {
    if (!command.has("VERSION_LIMIT")) return std::nullopt;
    const std::string text = command.value("VERSION_LIMIT").value_or("0");
    const std::int32_t limit = parse_number(text);
    if (limit < 0 || std::cmp_greater(limit, last_version)) refuse_value(facility, "VERSION_LIMIT", text);
    return limit;
}

Completion create(Interpreter& interpreter, const Command& command) {
    Streams& streams = interpreter.streams();
    const FileUtility utility(interpreter, command, Facility::create);
    for (const std::string& name : command.parameters.front()) {
        const Target target = streams.resolve(name);
        const bool is_file = target.kind == Target::Kind::file;
        const CreatedFile file = is_file ? create_file(name, "", Facility::create, {.sharing = Sharing::none})
                                         : CreatedFile{streams.open_output(target, ""), name};
        if (is_file) protect_new(utility, command, file.path);
        copy_lines(ImageInput(interpreter, streams.image_input()), file.fd.get());
        if (is_file && command.has("LOG")) utility.log(SHR$_CREATED, {file.specification()});
    }
    return utility.completion();
}

Completion create_directories(Interpreter& interpreter, const Command& command) {
    const FileUtility utility(interpreter, command, Facility::create);
    const std::optional<std::uint32_t> limit = version_limit_in(command, Facility::create);
    for (const std::string& name : command.parameters.front()) {
        if (find_directory(name, translate_file_name).ok()) {
            const CommandError remark = utility.error(SHR$_EXISTS, name, SS$_NORMAL, STS$K_INFO);
            if (!command.negates("LOG")) interpreter.streams().report(remark.lines);
            continue;
        }
        const Result<NewFile> place = name_new_directory(name, translate_file_name);
        const Status status = place.ok() ? create_directory(place->path, std::nullopt, limit) : place.status();
        if (!status.ok()) throw utility.error(SHR$_DIRNOTCRE, name, status);
        protect_new(utility, command, place->path);
        utility.log(SHR$_CREATED, {directory_specification(place->path, place->disk)});
    }
    return utility.completion();
}

Completion set_file(Interpreter& interpreter, const Command& command) {
    const Qualifier* given = command.find("PROTECTION");
    const std::vector<std::string>& values = given != nullptr ? given->values : command.keyword_values;
    const std::optional<std::uint32_t> limit = version_limit_in(command, Facility::set);
    if (values.empty() && !limit) refuse(CLI$_VALREQ, "PROTECTION");
    FileUtility utility(interpreter, command, Facility::set);
    utility.for_each(utility.find_files("", {SHR$_SEARCHFAIL, STS$K_ERROR}), [&](const Operand& operand) {
        const Result<std::string> path = locate_file(operand.file);
        Status status = path.status();
        // A directory has one version. The limit of its files is SET DIRECTORY's.
        if (status.ok() && limit && !operand.file.is_directory) status = set_version_limit(*path, *limit);
        if (status.ok() && !values.empty()) status = protect(*path, values);
        if (!status.ok()) throw utility.error(SHR$_FILNOTACC, operand.name, status);
        utility.log(SHR$_TEXT, {operand.name + (limit ? " modified" : " protection changed")});
    });
    return utility.completion();
}

Completion set_directory(Interpreter& interpreter, const Command& command) {
    const std::optional<std::uint32_t> limit = version_limit_in(command, Facility::set);
    if (!limit) refuse(CLI$_VALREQ, "VERSION_LIMIT");
    FileUtility utility(interpreter, command, Facility::set);
    for (const std::string& name : command.parameters.front()) {
        const Result<std::vector<Place>> places = search_directories(name, translate_file_name);
        if (!places.ok()) utility.complain(utility.error(SHR$_SEARCHFAIL, name, places.status()));
        for (const Place& place : places.ok() ? *places : std::vector<Place>()) {
            const std::string shown = directory_specification(place.path, place.disk);
            const Status status = set_version_limit(place.path, *limit);
            status.ok() ? utility.log(SHR$_TEXT, {shown + " modified"})
                        : utility.complain(utility.error(SHR$_FILNOTACC, shown, status));
        }
    }
    return utility.completion();
}

Completion set_default(Interpreter& /*interpreter*/, const Command& command) {
    return {set_default_directory(command.word(0))};
}

Completion show_default(Interpreter& interpreter, const Command& /*command*/) {
    const ProcessDefault current = current_default();
    const Streams& streams = interpreter.streams();
    streams.print("  " + current.device + current.directory);
    for (const std::string& member : current.members) streams.print("  =   " + member);
    if (!current.exists) streams.report({"%DCL-I-INVDEF, " + current.device + current.directory + " does not exist"});
    return {CLI$_NORMAL};
}

}  // namespace

std::vector<CommandSpec> file_commands() {
    const ParameterSpec files{Form::file_list};
    const QualifierSpec protection = valued("PROTECTION", Takes::list).about("The Linux mode, as in (O:RWE,G:R,W).");
    const std::vector<QualifierSpec> making{negatable("LOG").about("Reports what is made."), protection};
    const QualifierSpec limit_for_new_files =
        valued("VERSION_LIMIT", Takes::optional_value)
            .about("The most versions of each file made there from now on; 0 for no limit.");
    return {
        utility(
            {"TYPE",
             type,
             "Shows the contents of files.",
             {files},
             with_absent(with_selection({output_qualifier, negatable("HEADER").about("Names each file."),
                                         valued("TAIL", Takes::optional_value).about("Only this many last lines.")}),
                         "CONFIRM CONTINUOUS EXACT HIGHLIGHT INTERVAL PAGE SEARCH STYLE WRAP")}),
        utility({"CREATE",
                 create,
                 "Makes a file of the lines that follow.",
                 {files},
                 with_absent(making, "OWNER_UIC VOLUME")}),
        utility({"CREATE/DIRECTORY",
                 create_directories,
                 "Makes directories, and any above them.",
                 {files},
                 with_absent({making.front(), protection, limit_for_new_files}, "ALLOCATION OWNER_UIC VOLUME")}),
        utility({"SET DIRECTORY",
                 set_directory,
                 "Changes the version limit of directories.",
                 {files},
                 with_absent({negatable("LOG").about("Reports each directory."), limit_for_new_files},
                             "BACKUP BEFORE BY_OWNER CONFIRM CREATED EXCLUDE EXPIRED MODIFIED OWNER_UIC SINCE")}),
        utility({"SET FILE",
                 set_file,
                 "Changes the protection or the version limit of files.",
                 {files},
                 with_absent(
                     with_file_qualifiers({protection, valued("VERSION_LIMIT", Takes::optional_value)
                                                           .about("The most versions of the name; 0 for no limit.")}),
                     "ATTRIBUTES END_OF_FILE ENTER EXPIRATION_DATE OWNER_UIC REMOVE TRUNCATE")}),
        utility({"SET PROTECTION",
                 set_file,
                 "An older form of SET FILE/PROTECTION.",
                 {files},
                 with_absent(with_file_qualifiers({protection}), "DEFAULT DEVICE"),
                 Takes::optional_list}),
        {"SET DEFAULT", set_default, "Changes the default device and directory.", {{Form::file}}},
        {"SHOW DEFAULT", show_default, "Shows the default directory."},
    };
}

}  // namespace vms::dcl
