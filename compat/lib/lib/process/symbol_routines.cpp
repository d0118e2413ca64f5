#include <libclidef.h>
#include <libdef.h>

#include <algorithm>

#include "base/text/text.h"
#include "caller/any_string.h"
#include "generated/routines/lib/process.h"
#include "process/symbols.h"

namespace vms::routines {
namespace {

constexpr std::size_t longest_value = 8192;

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
    return set_symbol({symbol_name(name), std::move(value), kind == LIB$K_CLI_GLOBAL_SYM, false, true});
}

}  // namespace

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
    const std::string line = is_forced ? "" : foreign_command_line();
    if (!line.empty() || !prompt_string)
        return copy_to_string(resultant_string, line, resultant_length) ? SS$_NORMAL : LIB$_INPSTRTRU;
    const Status status = lib_get_input(resultant_string, prompt_string, resultant_length);
    if (status.ok()) copy_to_string(resultant_string, to_upper(read_any_string(resultant_string)));
    return status;
}

}  // namespace vms::routines
