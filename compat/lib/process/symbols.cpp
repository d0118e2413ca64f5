#include "process/symbols.h"

#include <libdef.h>
#include <unistd.h>

#include <algorithm>

#include "base/linux/fork_safe_mutex.h"
#include "base/linux/inherited_file.h"
#include "base/linux/io.h"
#include "base/text/text.h"
#include "wire/codec.h"

namespace vms {
namespace {

ForkSafeMutex mutex;
// Never destroyed: exit handlers set symbols.
wire::CliState* known_state = nullptr;

/// As DCL would give it: in upper case, but for an argument that needs quotes.
std::string shell_command_line() {
    std::vector<std::string> words = split(read_file("/proc/self/cmdline").value_or(""), '\0');
    if (words.size() < 2) return {};
    words = {words.begin() + 1, words.end() - 1};
    for (std::string& word : words)
        word = word.empty() || word.find(' ') != std::string::npos ? '"' + word.append(1, '"') : to_upper(word);
    return join(words, " ");
}

wire::CliState& state() {
    if (known_state != nullptr) return *known_state;
    const std::optional<int> fd = InheritedFile::find(wire::cli_state_variable);
    known_state =
        new wire::CliState(wire::decode<wire::CliState>(fd ? load_contents(*fd) : "").value_or(wire::CliState()));
    if (!fd || !InheritedFile::is_from_parent(*fd)) known_state->command_line = shell_command_line();
    return *known_state;
}

}  // namespace

std::vector<wire::CliSymbol> all_symbols() {
    const std::lock_guard lock(mutex);
    return state().symbols;
}

std::optional<wire::CliSymbol> find_symbol(std::string_view name) {
    const std::lock_guard lock(mutex);
    std::optional<wire::CliSymbol> found;
    for (const wire::CliSymbol& each : state().symbols) {
        if (each.value && equal_ignoring_case(each.name, name) && (!found || found->is_global)) found = each;
    }
    return found;
}

Status set_symbol(const wire::CliSymbol& changed) {
    const std::lock_guard lock(mutex);
    std::vector<wire::CliSymbol>& symbols = state().symbols;
    const auto is_same = [&](const wire::CliSymbol& each) {
        return each.name == changed.name && each.is_global == changed.is_global;
    };
    const auto old = std::ranges::find_if(symbols, is_same);
    require(changed.value || (old != symbols.end() && old->value), LIB$_NOSUCHSYM);
    (old != symbols.end() ? *old : symbols.emplace_back()) = changed;
    const std::optional<int> fd = InheritedFile::find(wire::cli_state_variable);
    const bool is_saved = !fd || !InheritedFile::is_from_parent(*fd) || replace_contents(*fd, wire::encode(state()));
    return is_saved ? SS$_NORMAL : LIB$_INSCLIMEM;
}

std::string foreign_command_line() {
    const std::lock_guard lock(mutex);
    return state().command_line;
}

}  // namespace vms
