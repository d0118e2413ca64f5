#include "dcl/runtime/images.h"

#include "dcl/commands/commands.h"
#include "dcl/language/command_parser.h"

namespace vms::dcl {
namespace {

Completion start(Interpreter& interpreter, const std::vector<std::string>& command, std::string_view line = {}) {
    const ImageInput input(interpreter, interpreter.streams().image_input());
    return {run_image(command, input.fd(), interpreter, line)};
}

Completion run(Interpreter& interpreter, const Command& command) {
    return start(interpreter, {find_image(command.word(0), "")});
}

Completion run_foreign(Interpreter& interpreter, const Command& command) {
    Scanner scanner(command.rest_of_line);
    const std::string path = find_image(take_file_name(scanner.skip_blanks(), "/"), "SYS$SYSTEM:");
    const std::string_view line = scanner.rest();
    // On OpenVMS, DCL puts unquoted text in upper case and the C library then puts it in lower case.
    std::vector<std::string> arguments = scanner.words(to_lower);
    arguments.insert(arguments.begin(), path);
    return start(interpreter, arguments, line);
}

}  // namespace

const CommandSpec& foreign_command() {
    static const CommandSpec spec{.name = "MCR",
                                  .handler = run_foreign,
                                  .summary = "Runs a program in SYS$SYSTEM, with arguments.",
                                  .parameters = {{Form::rest_of_line}},
                                  .is_image = true};
    return spec;
}

std::vector<CommandSpec> image_commands() {
    // All but /DEBUG ask for a process of its own.
    const auto qualifiers =
        with_absent({},
                    "DEBUG ACCOUNTING AST_LIMIT AUTHORIZE BUFFER_LIMIT DELAY DETACHED DUMP ENQUEUE_LIMIT ERROR EXTENT "
                    "FILE_LIMIT INPUT INTERVAL IO_BUFFERED IO_DIRECT JOB_TABLE_QUOTA MAILBOX MAXIMUM_WORKING_SET ON "
                    "OUTPUT PAGE_FILE PRIORITY PRIVILEGES PROCESS_NAME QUEUE_LIMIT RESOURCE_WAIT SCHEDULE "
                    "SERVICE_FAILURE SUBPROCESS_LIMIT SWAPPING TIME_LIMIT TRUSTED UIC WORKING_SET");
    return {utility({"RUN", run, "Runs a program.", {{Form::file}}, qualifiers}), foreign_command()};
}

}  // namespace vms::dcl
