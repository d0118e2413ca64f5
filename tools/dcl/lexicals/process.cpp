#include <fmt/core.h>

#include <ctime>

#include "base/instance.h"
#include "base/time_text.h"
#include "dcl/language/limits.h"
#include "dcl/lexicals/lexicals.h"
#include "dcl/runtime/file_names.h"
#include "dcl/runtime/interpreter.h"

namespace vms::dcl {
namespace {

Value time_now(Interpreter& /*interpreter*/, const Arguments& /*arguments*/) {
    return *format_time(to_local(Instant::now()));
}

Value mode(Interpreter& interpreter, const Arguments& /*arguments*/) {
    return interpreter.batch_entry() ? "BATCH" : "INTERACTIVE";
}

Value process_name(Interpreter& interpreter, const Arguments& /*arguments*/) {
    const std::optional<std::uint32_t>& entry = interpreter.batch_entry();
    return entry ? "BATCH_" + std::to_string(*entry) : username_of(geteuid());
}

Value user(Interpreter& /*interpreter*/, const Arguments& /*arguments*/) { return '[' + username_of(geteuid()) + ']'; }

Value verify(Interpreter& interpreter, const Arguments& arguments) {
    Verification& verification = interpreter.verification();
    const bool was_on = verification.procedure;
    if (arguments[0]) verification = {arguments[0]->is_true(), arguments[1].value_or(*arguments[0]).is_true()};
    return was_on ? 1 : 0;
}

Value on_severity(const Level& level) {
    if (!level.on_error.enabled || level.at_terminal()) return "NONE";
    if (level.on_error.severity == STS$K_WARNING) return "WARNING";
    return level.on_error.severity == STS$K_ERROR ? "ERROR" : "SEVERE";
}

Value environment(Interpreter& interpreter, const Arguments& arguments) {
    const std::string item = keyword_argument(arguments[0]);
    const Level& level = interpreter.level();
    if (item == "DEPTH") return static_cast<std::int32_t>(interpreter.depth());
    if (item == "MAX_DEPTH") return static_cast<std::int32_t>(max_levels);
    if (item == "PROCEDURE") return level.source->path().empty() ? "" : full_name(level.source->path());
    if (item == "DEFAULT") return default_directory();
    if (item == "INTERACTIVE") return Value::truth(!interpreter.batch_entry());
    if (item == "ON_SEVERITY") return on_severity(level);
    if (item == "VERIFY_PROCEDURE") return Value::truth(interpreter.verification().procedure);
    if (item == "VERIFY_IMAGE") return Value::truth(interpreter.verification().image);
    // No command changes these.
    if (item == "CAPTIVE" || item == "DISIMAGE" || item == "RESTRICTED") return Value::truth(false);
    if (item == "MESSAGE") return "/FACILITY/SEVERITY/IDENTIFICATION/TEXT";
    if (item == "PROMPT") return "$ ";
    if (item == "SYMBOL_SCOPE" || item == "VERB_SCOPE") return "LOCAL,GLOBAL";
    if (item == "VERIFY_PREFIX") return "";
    refuse_item("F$ENVIRONMENT", item,
                "CONTROL KEY_STATE NOCONTROL ON_CONTROL_Y OUTPUT_RATE PROMPT_CONTROL PROTECTION");
}

Value process_information(Interpreter& interpreter, const Arguments& arguments) {
    constexpr std::int32_t batch_job_type = 2;
    constexpr std::int32_t local_job_type = 3;
    if (!arguments[1]) refuse(CLI$_ARGREQ);
    const std::string own_id = fmt::format("{:08X}", getpid());
    const std::string id = keyword_argument(arguments[0], "0");
    if (id != "0" && parse_integer("%X" + id) != getpid()) refuse_unsupported("F$GETJPI of another process");
    const std::string item = keyword_argument(arguments[1]);
    if (item == "PID" || item == "MASTER_PID") return own_id;
    if (item == "PRCNAM") return process_name(interpreter, {});
    if (item == "MODE") return mode(interpreter, {});
    if (item == "JOBTYPE") return interpreter.batch_entry() ? batch_job_type : local_job_type;
    if (item == "USERNAME") return fmt::format("{:<12}", username_of(geteuid()));
    if (item == "UIC") return user(interpreter, {});
    if (item == "OWNER") return "";
    if (item == "TERMINAL" && (interpreter.batch_entry() || isatty(STDIN_FILENO) == 0)) return "";
    if (item == "CPUTIM") return static_cast<std::int32_t>(std::clock() / (CLOCKS_PER_SEC / 100));
    refuse_unsupported("F$GETJPI item " + item);
}

}  // namespace

std::vector<Lexical> process_lexicals() {
    return {
        {"F$ENVIRONMENT", 1, 1, environment, "item", "A setting of the command interpreter.", Support::partial},
        {"F$GETJPI", 0, 2, process_information, "pid, item", "A fact about a process.", Support::partial},
        {"F$MODE", 0, 0, mode, "", "INTERACTIVE or BATCH."},
        {"F$PROCESS", 0, 0, process_name, "", "The name of the process."},
        {"F$TIME", 0, 0, time_now, "", "The date and time."},
        {"F$USER", 0, 0, user, "", "The UIC of the process."},
        {"F$VERIFY", 0, 2, verify, "procedure, image", "Whether verification was on; with arguments, also sets it."},
    };
}

}  // namespace vms::dcl
