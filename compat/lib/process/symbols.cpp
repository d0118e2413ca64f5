#include "process/symbols.h"

#include <libclidef.h>
#include <libdef.h>
#include <unistd.h>

#include <algorithm>

#include "base/fork_safe_mutex.h"
#include "base/inherited_file.h"
#include "base/io.h"
#include "base/text.h"
#include "generated/routines.h"
#include "rtl/strings.h"
#include "wire/codec.h"

namespace vms {
namespace {

constexpr std::size_t longest_value = 8192;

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

std::string symbol_name(Address descriptor) {
    std::string name = to_upper(trim(read_any_string(descriptor)));
    const bool is_valid = !name.empty() && name.size() <= 255 && std::ranges::all_of(name, is_name_character) &&
                          (name[0] < '0' || name[0] > '9');
    require(is_valid, LIB$_INVSYMNAM);
    return name;
}

Status change_symbol(Address name, std::optional<std::string> value, Address table) {
    const auto kind = table.read_or<std::int32_t>(LIB$K_CLI_LOCAL_SYM);
    require((kind == LIB$K_CLI_LOCAL_SYM || kind == LIB$K_CLI_GLOBAL_SYM) && value.value_or("").size() <= longest_value,
            LIB$_INVARG);
    const wire::CliSymbol changed{symbol_name(name), std::move(value), kind == LIB$K_CLI_GLOBAL_SYM, false, true};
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

namespace routines {

Status lib_get_symbol(Address symbol, Address resultant_string, Address resultant_length,
                      Address table_type_indicator) {
    const std::optional<wire::CliSymbol> found = find_symbol(symbol_name(symbol));
    if (!found) return LIB$_NOSUCHSYM;
    table_type_indicator.write_if_given<std::int32_t>(found->is_global ? LIB$K_CLI_GLOBAL_SYM : LIB$K_CLI_LOCAL_SYM);
    return copy_to_string(resultant_string, *found->value, resultant_length) ? SS$_NORMAL : LIB$_STRTRU;
}

Status lib_set_symbol(Address symbol, Address value_string, Address table_type_indicator) {
    return change_symbol(symbol, read_any_string(value_string), table_type_indicator);
}

Status lib_delete_symbol(Address symbol, Address table_type_indicator) {
    return change_symbol(symbol, std::nullopt, table_type_indicator);
}

Status lib_get_foreign(Address resultant_string, Address prompt_string, Address resultant_length, Address flags) {
    const bool is_forced = (flags.read_or<std::uint32_t>(0) & 1U) != 0;
    flags.write_if_given<std::uint32_t>(1);
    std::unique_lock lock(mutex);
    const std::string line = is_forced ? "" : state().command_line;
    lock.unlock();
    if (!line.empty() || !prompt_string)
        return copy_to_string(resultant_string, line, resultant_length) ? SS$_NORMAL : LIB$_INPSTRTRU;
    const Status status = lib_get_input(resultant_string, prompt_string, resultant_length);
    if (status.ok()) copy_to_string(resultant_string, to_upper(read_any_string(resultant_string)));
    return status;
}

}  // namespace routines
}  // namespace vms
