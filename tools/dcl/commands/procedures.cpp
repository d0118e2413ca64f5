#include <starlet.h>

#include "common/call_arguments.h"
#include "dcl/commands/commands.h"
#include "dcl/files/file_names.h"
#include "dcl/language/command_parser.h"
#include "dcl/runtime/interpreter.h"
#include "dcl/system/system_facts.h"

namespace vms::dcl {
namespace {

/// What follows the name in `@NAME` and `CALL NAME`.
struct Invocation {
    std::optional<std::string> output;
    std::vector<std::string> parameters;
};

Invocation parse_invocation(Scanner scanner) {
    Invocation invocation;
    while (scanner.skip_blanks().peek() == '/') {
        Scanner ahead = scanner;
        ahead.take(1);
        const std::string name = to_upper(ahead.name());
        if (name.empty() || !std::string_view("OUTPUT").starts_with(name)) refuse(CLI$_IVQUAL, name);
        if (!ahead.skip_blanks().accept('=') && !ahead.accept(':')) refuse(CLI$_VALREQ, name);
        invocation.output = take_file_name(ahead.skip_blanks(), "/");
        scanner = ahead;
    }
    invocation.parameters = scanner.words();
    return invocation;
}

Completion run_level(Interpreter& interpreter, Level level, const Invocation& invocation) {
    Streams& streams = interpreter.streams();
    const Streams::Redirection redirection(
        streams, invocation.output ? streams.open_output(streams.resolve(*invocation.output), ".LIS") : UniqueFd());
    return interpreter.run_nested(std::move(level), invocation.parameters);
}

/// A subroutine can be called from the one that holds it, and from everything inside that.
std::size_t find_subroutine(const Level& level, const std::string& label) {
    Source& source = *level.source;
    for (std::size_t scope = level.record().scope;; scope = source.find(scope)->scope) {
        const std::size_t found = source.find_label(label, scope, level.next);
        if (found != no_record) {
            // The label may have a line to itself.
            for (const std::size_t start : {found, found + 1}) {
                const Record* record = source.find(start);
                if (record != nullptr && record->keyword == Keyword::subroutine) return start;
            }
        }
        if (scope == no_record) return no_record;
    }
}

Completion call(Interpreter& interpreter, const Command& command) {
    Level& level = interpreter.level();
    if (level.at_terminal()) refuse(CLI$_INVCALL);
    Scanner scanner(command.rest_of_line);
    const std::string label = scanner.word("/");
    Invocation invocation = parse_invocation(scanner);
    if (command.has("OUTPUT")) invocation.output = command.value("OUTPUT");
    const std::size_t start = find_subroutine(level, label);
    if (start == no_record) {
        level.jump(no_record);
        throw CommandError{inhibited(CLI$_USGOTO), {first_message(CLI$_USCALL, {label})}};
    }
    return run_level(interpreter, {.source = level.source, .next = start, .subroutine = start}, invocation);
}

/// Only CALL enters a subroutine.
Completion subroutine(Interpreter& interpreter, const Command& /*command*/) {
    Level& level = interpreter.level();
    if (level.record().keyword != Keyword::subroutine) refuse(CLI$_INVCALL);
    if (level.current != level.subroutine) level.jump(level.after_block(level.current));
    if (level.next == no_record) refuse(CLI$_INVCALL);
    return status_unchanged;
}

Completion end_subroutine(Interpreter& interpreter, const Command& /*command*/) {
    Level& level = interpreter.level();
    if (level.subroutine == no_record) refuse(CLI$_INVCALL);
    level.exit = Completion{interpreter.status(), Completion::Kind::reported};
    return status_unchanged;
}

Completion stop(Interpreter& /*interpreter*/, const Command& command) {
    const std::optional<std::string> id = command.value("IDENTIFICATION");
    std::uint32_t pid = parse_pid(id.value_or(""));
    if (!id && command.parameters.empty()) throw Stop{};
    if (id && pid == 0) throw Stop{.ends_process = true};
    auto name = describe(id ? std::string_view() : command.word(0));
    return {sys$delprc(&pid, id ? nullptr : &name, 0)};
}

Completion logout(Interpreter& /*interpreter*/, const Command& /*command*/) { throw Stop{.ends_process = true}; }

}  // namespace

Completion run_procedure_command(Interpreter& interpreter, Scanner scanner) {
    if (scanner.skip_blanks().at_end()) refuse(CLI$_NOATFIL);
    const std::string file = take_file_name(scanner, "/");
    const Invocation invocation = parse_invocation(scanner);
    return run_level(interpreter, {.source = load_procedure(file)}, invocation);
}

std::vector<CommandSpec> procedure_commands() {
    return {
        {"CALL",
         call,
         "Runs a subroutine one level down.",
         {{Form::rest_of_line}},
         {valued("OUTPUT").about("Sends its output to a file.")}},
        {"SUBROUTINE", subroutine, "Begins a subroutine for CALL."},
        {"ENDSUBROUTINE", end_subroutine, "Ends a subroutine."},
        {"STOP",
         stop,
         "Ends all procedures, or the process that is named.",
         {optional(Form::word)},
         {valued("IDENTIFICATION").about("The process, by its number in hexadecimal."), absent("IMAGE")}},
        {"LOGOUT", logout, "Ends the process.", {}, {{"BRIEF"}, absent("FULL"), absent("HANGUP")}},
    };
}

}  // namespace vms::dcl
