#include "dcl/runtime/cli_state.h"

#include "base/linux/io.h"
#include "base/text/text.h"
#include "wire/cli_state.h"
#include "wire/codec.h"

namespace vms::dcl {
namespace {

/// Outside quotes it is in upper case, with single blanks.
std::string as_dcl_passes_it(std::string_view line) {
    std::string passed;
    bool is_quoted = false;
    for (const char c : trim(line)) {
        is_quoted = is_quoted != (c == '"');
        const bool is_blank = c == ' ' || c == '\t';
        if (is_quoted || !is_blank) passed += is_quoted ? c : to_upper(c);
        if (!is_quoted && is_blank && !passed.ends_with(' ')) passed += ' ';
    }
    return passed;
}

void apply(Interpreter& interpreter, const wire::CliSymbol& symbol) try {
    if (is_permanent_symbol(symbol.name)) return;
    SymbolTable& table = symbol.is_global ? interpreter.globals() : interpreter.locals();
    if (!symbol.value) return table.erase(symbol.name);
    const Value text = *symbol.value;
    table.set(symbol.name, symbol.is_integer ? Value(text.integer()) : text);
} catch (const CommandError& error) {
    // The name could be taken for an abbreviation of another symbol's. The rest still apply.
    interpreter.report(error);
}

wire::CliState state_in(int fd) { return wire::decode<wire::CliState>(load_contents(fd)).value_or(wire::CliState()); }

}  // namespace

SharedCliState::SharedCliState(Interpreter& interpreter, std::string_view foreign_line)
    : interpreter_(interpreter), file_(wire::cli_state_variable) {
    wire::CliState state{.command_line = as_dcl_passes_it(foreign_line)};
    const auto add = [&](const std::vector<Symbol>& symbols, bool is_global) {
        for (const Symbol& each : symbols) {
            state.symbols.push_back({each.name, each.value.string(), is_global, each.value.is_integer()});
        }
    };
    add(interpreter.globals().matching("*"), true);
    add(interpreter.visible_locals(), false);
    if (!replace_contents(file_.fd(), wire::encode(state))) refuse(SS$_INSFMEM);
}

void SharedCliState::take_changes() {
    for (const wire::CliSymbol& symbol : state_in(file_.fd()).symbols) {
        if (symbol.is_changed) apply(interpreter_, symbol);
    }
}

void inherit_spawners_symbols(Interpreter& interpreter) {
    const std::optional<int> fd = InheritedFile::find(wire::cli_state_variable);
    const wire::CliState state = fd && InheritedFile::is_from_parent(*fd) ? state_in(*fd) : wire::CliState();
    if (!state.is_for_subprocess) return;
    for (const wire::CliSymbol& symbol : state.symbols) apply(interpreter, symbol);
}

}  // namespace vms::dcl
