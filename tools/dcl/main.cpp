#include <fcntl.h>
#include <unistd.h>

#include <csignal>

#include "base/linux/io.h"
#include "base/messages/exit_status.h"
#include "base/records/record_text.h"
#include "dcl/batch_job.h"
#include "dcl/commands/commands.h"
#include "dcl/files/file_names.h"
#include "dcl/language/interrupts.h"
#include "dcl/runtime/cli_state.h"
#include "dcl/runtime/session.h"

namespace vms::dcl {
namespace {

constexpr std::string_view usage = R"(Usage: dcl FILE [P1 ... P8]   run a command procedure; the default type is .COM
       dcl -c COMMAND         run a command, or several on separate lines
       dcl                    read commands from standard input
       dcl --help | --version

The exit code is 0 if the final $STATUS is a success; else 1 (warning), 2 (error) or 4 (severe error).
)";

[[noreturn]] void refuse_usage(const std::string& problem) {
    throw CommandError{inhibited(SS$_BADPARAM), {"dcl: " + problem, "Try 'dcl --help'."}};
}

Completion run_arguments(Interpreter& interpreter, const std::vector<std::string>& arguments) {
    if (arguments.empty()) return run_standard_input(interpreter);
    const std::string& first = arguments.front();
    if (first == "--help" || first == "-h" || first == "--version") {
        write_text(STDOUT_FILENO, first == "--version" ? "dcl (vmscompat) " VMSCOMPAT_VERSION "\n" : usage);
        return {};
    }
    if (first == "-c") {
        if (arguments.size() != 2) refuse_usage("-c takes one command; put it in quotes");
        return interpreter.run_outermost(
            std::make_shared<Source>(Source::Origin::argument, "", clean_text(arguments[1])));
    }
    if (first == "--batch") refuse_usage("--batch is for the job controller");
    if (first.starts_with('-')) refuse_usage("unknown option " + first);
    // A name from the shell is a Linux one first, so that a blank or a second dot in it does no harm.
    const bool is_plain_file = first.find('/') == std::string::npos && is_regular_file(first);
    return interpreter.run_nested({.source = load_procedure(is_plain_file ? "./" + first : first)},
                                  {arguments.begin() + 1, arguments.end()});
}

Status run(const std::vector<std::string>& arguments) {
    const auto job = arguments == std::vector<std::string>{"--batch"} ? BatchContext::from_environment() : std::nullopt;
    Interpreter interpreter(builtins, job ? std::optional(job->entry) : std::nullopt);
    inherit_spawners_symbols(interpreter);
    if (!job && isatty(STDIN_FILENO) != 0) catch_interrupts();
    Completion completion = run_session(
        interpreter, [&] { return job ? run_batch_job(interpreter, *job) : run_arguments(interpreter, arguments); });
    if (job || completion.status.ok()) return completion.status;
    // The message is printed once: here, or by a parent that takes the status.
    if (!parent_takes_exit_status()) completion = interpreter.report(completion);
    return completion.kind == Completion::Kind::plain ? completion.status : inhibited(completion.status);
}

/// Undoes what a careless parent may have left: closed standard streams, which a data file would take over, and
/// an ignored SIGCHLD, which loses the statuses of images.
void prepare_process() {
    UniqueFd spare(open("/dev/null", O_RDWR));
    while (spare.is_open() && spare.get() <= STDERR_FILENO) {
        spare.release();
        spare = UniqueFd(open("/dev/null", O_RDWR));
    }
    std::signal(SIGCHLD, SIG_DFL);
}

}  // namespace
}  // namespace vms::dcl

int main(int argc, char** argv) {
    vms::dcl::prepare_process();
    return vms::report_exit_status(vms::dcl::run({argv + 1, argv + argc}));
}
