#include <starlet.h>
#include <sys/resource.h>

#include "base/linux/priority.h"
#include "base/messages/messages.h"
#include "common/call_arguments.h"
#include "dcl/commands/commands.h"
#include "dcl/language/interrupts.h"
#include "dcl/language/times.h"
#include "dcl/queues/spooling.h"
#include "dcl/runtime/interpreter.h"
#include "dcl/system/system_facts.h"

// SET commands for the process and its command interpreter.

namespace vms::dcl {
namespace {

Completion set_message(Interpreter& interpreter, const Command& command) {
    if (!command.parameters.empty()) refuse_unsupported("SET MESSAGE with a message file");
    std::uint32_t& parts = interpreter.streams().message_parts();
    for (const auto& [name, part] : message_qualifiers) {
        if (command.has(name)) parts |= part;
        if (command.negates(name)) parts &= ~part;
    }
    return {utility_success};
}

Completion set_symbol(Interpreter& interpreter, const Command& command) {
    command.forbid_together("GENERAL", "VERB");
    const Qualifier* given = command.find("SCOPE");
    for (const std::string& text : given != nullptr ? given->values : std::vector<std::string>()) {
        const Option option = choose_option(text, {"GLOBAL", "LOCAL"});
        const auto set = [&](Visibility& visibility) {
            (option.keyword == "GLOBAL" ? visibility.globals : visibility.outer_locals) = !option.negated;
        };
        if (!command.has("VERB")) set(interpreter.scope().general);
        if (!command.has("GENERAL")) set(interpreter.scope().verbs);
    }
    return {CLI$_NORMAL};
}

Completion set_process(Interpreter& /*interpreter*/, const Command& command) {
    if (choose_keyword(command.value("PARSE_STYLE").value_or("TRADITIONAL"), {"EXTENDED", "TRADITIONAL"}) ==
        "EXTENDED") {
        refuse_unsupported("SET PROCESS/PARSE_STYLE=EXTENDED");
    }
    if (!command.parameters.empty()) refuse_unsupported("SET PROCESS for another process");
    std::vector<PrivilegeChange> changes;
    if (const Qualifier* given = command.find("PRIVILEGES"))
        changes = std::vector<PrivilegeChange>(given->values.begin(), given->values.end());
    if (const std::optional<std::string> text = command.value("PRIORITY")) {
        constexpr std::int32_t highest = 15;
        const std::int32_t priority = parse_number(*text);
        if (priority < 0 || priority > highest) refuse_value(Facility::set, "PRIORITY", *text);
        // A priority above the one allowed is no error on OpenVMS either.
        setpriority(PRIO_PROCESS, 0, nice_value_of(priority));
    }
    if (const std::optional<std::string> name = command.value("NAME")) {
        auto argument = describe(*name);
        if (const Status status = sys$setprn(name->empty() ? nullptr : &argument); !status.ok()) return {status};
    }
    Status status = utility_success;
    for (const PrivilegeChange& change : changes) {
        if (const Status result = change.apply(); result != SS$_NORMAL) status = with_severity(result, STS$K_WARNING);
    }
    return {status};
}

Completion set_prompt(Interpreter& interpreter, const Command& command) {
    interpreter.prompt() = command.keyword_values.empty() ? "$ " : printable(command.keyword_values.front());
    return {CLI$_NORMAL};
}

template <bool enabled>
Completion set_control(Interpreter& /*interpreter*/, const Command& command) {
    for (const std::string& key :
         command.keyword_values.empty() ? std::vector<std::string>{"Y"} : command.keyword_values) {
        if (choose_keyword(key, {"T", "Y"}) == "Y") interrupts_enabled() = enabled;
    }
    return {CLI$_NORMAL};
}

Completion set_output_rate(Interpreter& /*interpreter*/, const Command& command) {
    for (const std::string& rate : command.keyword_values) parse_delta_time(rate);
    return {CLI$_NORMAL};
}

Completion set_device(Interpreter& /*interpreter*/, const Command& command) {
    const Qualifier* spooled = command.find("SPOOLED");
    if (spooled == nullptr) refuse(CLI$_INSFPRM);
    const std::string& device = command.word(0);
    const std::string queue = command.value("SPOOLED").value_or(device.substr(0, device.find(':')));
    return {set_spooled(device, spooled->negated ? std::nullopt : std::optional(queue))};
}

}  // namespace

std::vector<CommandSpec> setting_commands() {
    constexpr std::string_view part = "Whether messages have this part.";
    return {
        {"SET MESSAGE",
         set_message,
         "Chooses the parts of DCL's messages.",
         {optional(Form::file)},
         {negatable("FACILITY").about(part), negatable("SEVERITY").about(part), negatable("IDENTIFICATION").about(part),
          negatable("TEXT").about(part), absent("DELETE")}},
        {"SET SYMBOL",
         set_symbol,
         "Hides outer symbols until this procedure ends.",
         {},
         {valued("SCOPE", Takes::list).about("[NO]LOCAL for those of outer levels, [NO]GLOBAL for global ones."),
          flag("ALL").about("For every use of a symbol."), flag("GENERAL").about("For every use but as a verb."),
          flag("VERB").about("Only for use as a verb.")}},
        {"SET PROCESS",
         set_process,
         "Changes this process.",
         {optional(Form::word)},
         with_absent({valued("NAME").about("Its name."), valued("PRIORITY").about("Its priority, 0 to 15."),
                      valued("PARSE_STYLE").about("Must be TRADITIONAL."),
                      valued("PRIVILEGES", Takes::list).about("Privileges to turn on or, with NO, off.")},
                     "CASE_LOOKUP DUMP IDENTIFICATION RESOURCE_WAIT RESUME SUSPEND SWAPPING TOKEN")},
        {"SET PROMPT", set_prompt, "Changes the prompt.", {}, {}, Takes::optional_value},
        {"SET CONTROL", set_control<true>, "Lets Ctrl/C interrupt.", {}, {}, Takes::optional_list},
        {"SET NOCONTROL", set_control<false>, "Makes DCL ignore Ctrl/C.", {}, {}, Takes::optional_list},
        {"SET OUTPUT_RATE",
         set_output_rate,
         "Changes nothing: a log is always up to date.",
         {},
         {},
         Takes::optional_value},
        {"SET DEVICE",
         set_device,
         "Pairs a device with a queue, so that COPY to the device prints.",
         {{Form::word}},
         with_absent({negatable("SPOOLED", Takes::optional_list)
                          .about("The queue; by default the one with the device's name.")},
                     "AVAILABLE DUAL_PORT ERROR_LOGGING LOG")},
    };
}

}  // namespace vms::dcl
