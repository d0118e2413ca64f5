#include <fmt/core.h>

#include "dcl/commands/commands.h"
#include "dcl/language/assignment.h"
#include "dcl/language/limits.h"
#include "dcl/runtime/interpreter.h"

namespace vms::dcl {
namespace {

void show(const Streams& streams, const Symbol& symbol, bool is_global) {
    std::string name = symbol.name;
    if (symbol.shortest < name.size()) name.insert(symbol.shortest, 1, '*');
    const std::int32_t number = symbol.value.integer();
    const std::string value = symbol.value.is_integer() ? fmt::format("{0}   Hex = {1:08X}  Octal = {1:011o}", number,
                                                                      static_cast<std::uint32_t>(number))
                                                        : '"' + symbol.value.string() + '"';
    streams.print(fmt::format("  {} {} {}", name, is_global ? "==" : "=", value));
}

/// The parameter, or `*` for /ALL.
std::string chosen_names(const Command& command) {
    command.forbid_together("GLOBAL", "LOCAL");
    if (command.has("ALL") && !command.parameters.empty()) refuse(CLI$_CONFLICT, "ALL");
    if (!command.has("ALL") && command.parameters.empty()) refuse(CLI$_INSFPRM);
    return command.has("ALL") ? "*" : to_upper(command.word(0));
}

Completion show_symbol(Interpreter& interpreter, const Command& command) {
    const std::string name = chosen_names(command);
    const bool local = !command.has("GLOBAL");
    const bool global = command.has("GLOBAL") || !(command.has("LOCAL") || command.has("ALL"));
    bool found = false;
    const auto list = [&](const Symbol* symbol, bool is_global) {
        if (symbol != nullptr) show(interpreter.streams(), *symbol, is_global);
        found = found || symbol != nullptr;
    };
    if (has_wildcard(name)) {
        for (const Symbol& symbol : interpreter.locals().matching(local ? name : "")) list(&symbol, false);
        for (const Symbol& symbol : interpreter.globals().matching(global ? name : "")) list(&symbol, true);
    } else {
        if (local) list(command.has("LOCAL") ? interpreter.locals().find(name) : interpreter.find_local(name), false);
        if (global && !found) list(interpreter.globals().find(name), true);
    }
    if (!found && !command.has("ALL")) refuse(CLI$_UNDSYM);
    return status_unchanged;
}

Completion delete_symbol(Interpreter& interpreter, const Command& command) {
    const std::string name = chosen_names(command);
    const bool is_global = command.has("GLOBAL");
    SymbolTable& table = is_global ? interpreter.globals() : interpreter.locals();
    if (!command.has("ALL") && table.find(name) == nullptr) refuse(CLI$_UNDSYM);
    if (is_global && is_permanent_symbol(name)) refuse(CLI$_PERMSYM);
    for (const Symbol& symbol : command.has("ALL") ? table.matching(name) : std::vector{*table.find(name)}) {
        if (is_global && is_permanent_symbol(symbol.name)) continue;
        table.erase(symbol.name);
        if (command.has("LOG")) {
            interpreter.streams().report({first_message(CLI$_DELSYM, {is_global ? "GLOBAL" : "LOCAL", symbol.name})});
        }
    }
    return {CLI$_NORMAL};
}

/// A batch job has no terminal, so its answer is the data line that follows, if one does.
std::string read_answer(Interpreter& interpreter, const std::string& question) {
    if (!interpreter.batch_entry()) return interpreter.streams().ask(question).value_or("");
    Level& level = interpreter.level();
    const Record* record = level.source->find(level.next);
    if (record == nullptr || record->has_dollar) return "";
    ++level.next;
    return record->text;
}

Completion inquire(Interpreter& interpreter, const Command& command) {
    command.forbid_together("GLOBAL", "LOCAL");
    const std::string name = to_upper(command.word(0));
    check_symbol_name(name);
    const std::string answer =
        read_answer(interpreter, command.parameters.back().front() + (command.negates("PUNCTUATION") ? "" : ": "));
    if (answer.size() > max_string_length) refuse(CLI$_BUFOVF);
    (command.has("GLOBAL") ? interpreter.globals() : interpreter.locals())
        .set(name, join(Scanner(answer).words(), " "));
    return {CLI$_NORMAL};
}

}  // namespace

std::vector<CommandSpec> symbol_commands() {
    const QualifierSpec global = flag("GLOBAL").about("The global table.");
    const QualifierSpec local = flag("LOCAL").about("This level's table.");
    const std::vector<QualifierSpec> qualifiers{flag("ALL").about("Every symbol of the table."), global, local,
                                                negatable("LOG").about("Reports what is deleted.")};
    return {
        {"INQUIRE",
         inquire,
         "Asks for a symbol's value, with a prompt if one is given.",
         {{Form::word}, optional(Form::word)},
         {global, local, negatable("PUNCTUATION").about("Puts a colon after the prompt.")}},
        {"SHOW SYMBOL", show_symbol, "Shows the values of symbols.", {optional(Form::word)}, qualifiers},
        {"DELETE/SYMBOL", delete_symbol, "Deletes a symbol.", {optional(Form::word)}, qualifiers},
    };
}

}  // namespace vms::dcl
