#include <fmt/core.h>

#include <algorithm>

#include "dcl/lexicals/lexicals.h"
#include "dcl/runtime/interpreter.h"
#include "dcl/system/identifiers.h"
#include "dcl/system/system_facts.h"

// Processes, users, the system and devices.

namespace vms::dcl {
namespace {

Value or_refuse(const Result<Value>& fact) {
    if (!fact.ok()) refuse(fact.status());
    return *fact;
}

Value process_value(const std::string& item, std::uint32_t pid) {
    Value value = or_refuse(process_fact(item, pid));
    if (item == "OWNER" && parse_pid(value.string()) == 0) return "";
    return item == "UIC" ? uic_text(parse_uic(value.string()).value_or(0)) : value;
}

Value process_information(Interpreter& /*interpreter*/, const Arguments& arguments) {
    if (!arguments[1]) refuse(CLI$_ARGREQ);
    return process_value(keyword_argument(arguments[1]), parse_pid(keyword_argument(arguments[0])));
}

Value process_name(Interpreter& /*interpreter*/, const Arguments& /*arguments*/) { return process_value("PRCNAM", 0); }

Value user(Interpreter& /*interpreter*/, const Arguments& /*arguments*/) { return process_value("UIC", 0); }

/// The symbol keeps the place between calls, and is "" before the first and after the last.
Value next_pid(Interpreter& interpreter, const Arguments& arguments) {
    const std::string symbol = arguments[0]->string();
    const Value* place = interpreter.find_symbol(symbol);
    std::uint32_t context = place == nullptr || place->integer() == 0 ? UINT32_MAX : place->integer();
    const std::optional<std::uint32_t> pid = next_process(context);
    interpreter.locals().set(symbol, pid ? Value(static_cast<std::int32_t>(context)) : "");
    return pid ? fmt::format("{:08X}", *pid) : "";
}

Value system_information(Interpreter& /*interpreter*/, const Arguments& arguments) {
    return or_refuse(system_fact(keyword_argument(arguments[0]), keyword_argument(arguments[1])));
}

Value device_information(Interpreter& /*interpreter*/, const Arguments& arguments) {
    const std::string item = keyword_argument(arguments[1]);
    const std::string device = arguments[0]->string();
    return item == "EXISTS" ? Value::truth(device_fact("DEVCLASS", device).ok()) : or_refuse(device_fact(item, device));
}

std::vector<PrivilegeChange> changes_in(const Arguments& arguments) {
    std::vector<PrivilegeChange> changes;
    for (const std::string& word : split(keyword_argument(arguments[0]), ',')) changes.emplace_back(word);
    return changes;
}

Value privilege(Interpreter& /*interpreter*/, const Arguments& arguments) {
    return Value::truth(std::ranges::all_of(changes_in(arguments), &PrivilegeChange::holds));
}

/// Returns what undoes it. A privilege that the user may not have is passed over, as on OpenVMS.
Value set_privileges(Interpreter& /*interpreter*/, const Arguments& arguments) {
    const std::vector<PrivilegeChange> changes = changes_in(arguments);
    std::vector<std::string> before;
    for (const PrivilegeChange& change : changes) {
        if (change.name != "ALL") {
            before.push_back(change.holds() == change.enables ? change.name : "NO" + change.name);
            continue;
        }
        before.emplace_back("NOALL");
        for (const std::string& held : split(process_value("CURPRIV", 0).string(), ',')) before.push_back(held);
    }
    for (const PrivilegeChange& change : changes) (void)change.apply();
    return join(before, ",");
}

Value identifier(Interpreter& /*interpreter*/, const Arguments& arguments) {
    const std::string direction = keyword_argument(arguments[1]);
    if (direction == "NAME_TO_NUMBER")
        return static_cast<std::int32_t>(identifier_named(arguments[0]->string()).value_or(0));
    if (direction != "NUMBER_TO_NAME") refuse(CLI$_IVKEYW, direction);
    return name_of_identifier(arguments[0]->integer());
}

}  // namespace

std::vector<Lexical> system_lexicals() {
    constexpr Support partial = Support::partial;
    return {
        {"F$GETDVI", 2, 2, device_information, "device, item", "A fact about a device.", partial,
         "Only EXISTS and the items that `SYS$GETDVIW` has."},
        {"F$GETJPI", 0, 2, process_information, "pid, item", "A fact about a process; \"\" is this one.", partial,
         "Only the items that `SYS$GETJPIW` has."},
        {"F$GETSYI", 1, 2, system_information, "item, node", "A fact about the system.", partial,
         "Only the items that `SYS$GETSYIW` has."},
        {"F$IDENTIFIER", 2, 2, identifier, "identifier, direction",
         "NAME_TO_NUMBER or NUMBER_TO_NAME, for users and groups."},
        {"F$PID", 1, 1, next_pid, "symbol", "Each process in turn; the symbol keeps the place.", Support::full, "",
         true},
        {"F$PRIVILEGE", 1, 1, privilege, "privileges", "Whether the process has, or with NO lacks, all of these."},
        {"F$PROCESS", 0, 0, process_name, "", "The name of the process."},
        {"F$SETPRV", 1, 1, set_privileges, "privileges", "Turns privileges on or off, and gives their states before."},
        {"F$USER", 0, 0, user, "", "The UIC of the process."},
    };
}

}  // namespace vms::dcl
