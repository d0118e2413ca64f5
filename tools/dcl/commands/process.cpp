#include "base/time/time_text.h"
#include "dcl/commands/commands.h"
#include "dcl/language/interrupts.h"
#include "dcl/language/times.h"
#include "dcl/queues/job_request.h"
#include "dcl/runtime/interpreter.h"

namespace vms::dcl {
namespace {

Completion wait(Interpreter& /*interpreter*/, const Command& command) {
    sleep_unless_interrupted(parse_delta_time(command.word(0)));
    return status_unchanged;
}

Completion show_time(Interpreter& interpreter, const Command& /*command*/) {
    const std::string now = *format_time(to_local(Instant::now()));
    interpreter.streams().print("  " + now.substr(0, now.rfind('.')));
    return {CLI$_NORMAL};
}

Completion set_verify(Interpreter& interpreter, const Command& command) {
    Verification wanted = command.keyword_values.empty() ? Verification{true, true} : interpreter.verification();
    for (const std::string& word : command.keyword_values) {
        const std::string_view keyword = choose_keyword(word, {"PROCEDURE", "NOPROCEDURE", "IMAGE", "NOIMAGE"});
        (keyword.ends_with("IMAGE") ? wanted.image : wanted.procedure) = !keyword.starts_with("NO");
    }
    interpreter.verification() = wanted;
    return {CLI$_NORMAL};
}

Completion set_noverify(Interpreter& interpreter, const Command& command) {
    if (!command.keyword_values.empty()) refuse(CLI$_CONFLICT, "NOVERIFY");
    interpreter.verification() = {};
    return {CLI$_NORMAL};
}

Completion set_restart_value(Interpreter& interpreter, const Command& command) {
    // Outside a batch job it has no effect, on OpenVMS too.
    return {interpreter.batch_entry() ? checkpoint_job(command.keyword_values.front()) : CLI$_NORMAL};
}

}  // namespace

std::vector<CommandSpec> process_commands() {
    return {
        {"WAIT", wait, "Waits for a delta time.", {{Form::word}}},
        {"SHOW TIME", show_time, "Shows the date and time."},
        {"SHOW DAYTIME", show_time, "Another name for SHOW TIME."},
        {"SET VERIFY", set_verify, "Shows a procedure's lines as they are read.", {}, {}, Takes::optional_list},
        {"SET NOVERIFY", set_noverify, "Stops showing a procedure's lines.", {}, {}, Takes::optional_list},
        {"SET RESTART_VALUE", set_restart_value, "Sets BATCH$RESTART for the job's next run.", {}, {}, Takes::value},
    };
}

}  // namespace vms::dcl
