#include <fmt/core.h>

#include <random>

#include "dcl/files/default_directory.h"
#include "dcl/files/file_names.h"
#include "dcl/language/interrupts.h"
#include "dcl/language/limits.h"
#include "dcl/lexicals/lexicals.h"
#include "dcl/runtime/interpreter.h"

namespace vms::dcl {
namespace {

Value mode(Interpreter& interpreter, const Arguments& /*arguments*/) {
    return interpreter.batch_entry() ? "BATCH" : "INTERACTIVE";
}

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

Value message_settings(std::uint32_t parts) {
    std::string text;
    for (const auto& [name, part] : message_qualifiers) text.append((parts & part) != 0 ? "/" : "/NO").append(name);
    return text;
}

Value scope_text(Visibility visibility) {
    return fmt::format("{}LOCAL,{}GLOBAL", visibility.outer_locals ? "" : "NO", visibility.globals ? "" : "NO");
}

Value environment(Interpreter& interpreter, const Arguments& arguments) {
    const std::string item = keyword_argument(arguments[0]);
    const Level& level = interpreter.level();
    if (item == "DEPTH") return static_cast<std::int32_t>(interpreter.depth());
    if (item == "MAX_DEPTH") return static_cast<std::int32_t>(max_levels);
    if (item == "PROCEDURE")
        return level.source->path().empty() ? "" : to_specification(level.source->path(), level.source->disk());
    if (item == "DEFAULT") return default_directory();
    if (item == "INTERACTIVE") return Value::truth(!interpreter.batch_entry());
    if (item == "ON_SEVERITY") return on_severity(level);
    if (item == "VERIFY_PROCEDURE") return Value::truth(interpreter.verification().procedure);
    if (item == "VERIFY_IMAGE") return Value::truth(interpreter.verification().image);
    if (item == "MESSAGE") return message_settings(interpreter.streams().message_parts());
    if (item == "PROMPT") return interpreter.prompt();
    if (item == "SYMBOL_SCOPE") return scope_text(interpreter.scope().general);
    if (item == "VERB_SCOPE") return scope_text(interpreter.scope().verbs);
    if (item == "ON_CONTROL_Y") return Value::truth(level.on_interrupt.has_value());
    if (item == "CONTROL") return interrupts_enabled() ? "Y" : "";
    if (item == "NOCONTROL") return interrupts_enabled() ? "T" : "T,Y";
    // No command changes these.
    if (item == "CAPTIVE" || item == "DISIMAGE" || item == "RESTRICTED") return Value::truth(false);
    if (item == "VERIFY_PREFIX") return "";
    refuse_item("F$ENVIRONMENT", item, "KEY_STATE OUTPUT_RATE PROMPT_CONTROL PROTECTION");
}

/// Thirty-two hexadecimal digits that no other call gives.
Value unique(Interpreter& /*interpreter*/, const Arguments& /*arguments*/) {
    std::random_device random;
    return fmt::format("{:016X}{:08X}{:08X}", Instant::now().ticks, random(), random());
}

}  // namespace

std::vector<Lexical> process_lexicals() {
    return {
        {"F$ENVIRONMENT", 1, 1, environment, "item", "A setting of the command interpreter.", Support::partial,
         "No KEY_STATE, OUTPUT_RATE, PROMPT_CONTROL or PROTECTION."},
        {"F$MODE", 0, 0, mode, "", "INTERACTIVE or BATCH."},
        {"F$UNIQUE", 0, 0, unique, "", "A string that is fit for a file name, and never the same."},
        {"F$VERIFY", 0, 2, verify, "procedure, image", "Whether verification was on; with arguments, also sets it."},
    };
}

}  // namespace vms::dcl
