#include <starlet.h>
#include <sys/wait.h>

#include <cstdlib>

#include "base/linux/io.h"
#include "base/messages/exit_status.h"
#include "common/call_arguments.h"
#include "common/logical_names.h"
#include "dcl/commands/commands.h"
#include "dcl/files/file_names.h"
#include "dcl/runtime/images.h"
#include "dcl/runtime/session.h"
#include "wire/bytes.h"

// A subprocess is a fork of this one. It has the symbols, logical names and privileges that this one has now, and
// nothing that it changes comes back.

namespace vms::dcl {
namespace {

struct Subprocess {
    std::vector<std::shared_ptr<Source>> sources;
    int input;
    int output;
    int error;
};

Status run_subprocess(Interpreter& parent, const Command& command, const Subprocess& subprocess) {
    dup2(subprocess.input, STDIN_FILENO);
    dup2(subprocess.output, STDOUT_FILENO);
    dup2(subprocess.error, STDERR_FILENO);
    if (const std::optional<std::string> name = command.value("PROCESS")) {
        auto argument = describe(*name);
        sys$setprn(&argument);
    }
    if (command.negates("LOGICAL_NAMES")) (void)delete_name({}, process_table, PSL$C_SUPER);
    Interpreter interpreter(builtins, parent.batch_entry());
    if (!command.negates("SYMBOLS")) interpreter.inherit_symbols(parent);
    const Completion completion = run_session(interpreter, [&] {
        if (subprocess.sources.empty()) return run_standard_input(interpreter);
        Completion last;
        for (const std::shared_ptr<Source>& source : subprocess.sources) last = interpreter.run_outermost(source);
        return last;
    });
    return inhibited(interpreter.report(completion).status);
}

Completion spawn(Interpreter& interpreter, const Command& command) {
    Streams& streams = interpreter.streams();
    const bool waits = !command.negates("WAIT");
    const UniqueFd log =
        command.value("OUTPUT") ? streams.open_output(streams.resolve(*command.value("OUTPUT")), ".LOG") : UniqueFd();
    const UniqueFd input = waits ? duplicate(STDIN_FILENO) : open_null_device();
    Subprocess subprocess{
        {}, input.get(), log.is_open() ? log.get() : streams.output(), log.is_open() ? log.get() : streams.error()};
    if (!command.rest_of_line.empty()) {
        Scanner scanner(command.rest_of_line);
        const std::string line =
            scanner.peek() == '"' ? scanner.word() + std::string(scanner.rest()) : std::string(scanner.rest());
        subprocess.sources.push_back(std::make_shared<Source>(Source::Origin::argument, "", line));
    }
    const std::optional<std::string> file = command.value("INPUT");
    if (file && streams.resolve(*file).kind != Target::Kind::terminal) {
        const ImageInput commands(interpreter, streams.resolve(*file), ".COM");
        subprocess.sources.push_back(load_procedure(CreatedFile{duplicate(commands.fd()), ""}));
    }

    const UniqueFd result = file_holding("");
    const pid_t child = fork();
    if (child < 0) refuse(SS$_NOSLOT);
    if (child == 0) {
        // One that is not waited for becomes an orphan, so that it leaves no zombie.
        const pid_t worker = waits ? 0 : fork();
        const Status status = worker == 0  ? run_subprocess(interpreter, command, subprocess)
                              : worker > 0 ? SS$_NORMAL
                                           : SS$_NOSLOT;
        _exit((waits || worker != 0) && write_at(result.get(), 0, wire::bytes_of(status)) ? EXIT_SUCCESS
                                                                                          : EXIT_FAILURE);
    }
    int wait_status = 0;
    if (TEMP_FAILURE_RETRY(waitpid(child, &wait_status, 0)) != child) refuse(SS$_ABORT);
    const std::string told = read_all(result.get()).value_or("");
    return {told.empty() ? status_from_wait(wait_status) : wire::from_bytes<Status>(told)};
}

}  // namespace

std::vector<CommandSpec> spawn_commands() {
    return {
        {"SPAWN",
         spawn,
         "Runs a command in a subprocess; without one, reads commands until LOGOUT.",
         {optional(Form::rest_of_line)},
         with_absent({valued("INPUT").about("A file of commands."), valued("OUTPUT").about("A file for the output."),
                      negatable("LOG").about("Ignored: no subprocess is announced."),
                      negatable("LOGICAL_NAMES").about("Passes on the process's logical names."),
                      valued("PROCESS").about("The subprocess's name."),
                      negatable("SYMBOLS").about("Passes on symbols."), negatable("WAIT").about("Waits for its end.")},
                     "CARRIAGE_CONTROL CLI KEYPAD NOTIFY PRIVILEGES PROMPT TABLE TRUSTED")}};
}

}  // namespace vms::dcl
