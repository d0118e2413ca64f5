// The run-time library's ways to logical names.

#include <libdef.h>
#include <lnmdef.h>

#include "caller/any_string.h"
#include "generated/routines/lib/names.h"
#include "names/logical_names.h"
#include "sys/names/name_services.h"

namespace vms {
namespace {

std::string table_or(Address table, std::string_view otherwise) {
    return table ? read_any_string(table) : std::string(otherwise);
}

}  // namespace

Status routines::lib_set_logical(Address logical_name, Address value_string, Address table, Address attributes,
                                 Address item_list) {
    require(value_string || item_list, LIB$_WRONUMARG);
    const auto all = attributes.read_or<std::uint32_t>(0);
    const std::uint32_t of_value = item_list ? 0 : all & (LNM$M_CONCEALED | LNM$M_TERMINAL);
    wire::LogicalName entry{read_any_string(logical_name), PSL$C_SUPER, all & ~of_value};
    if (!item_list) entry.values = {{read_any_string(value_string), of_value}};
    return create_logical_name(table_or(table, "LNM$PROCESS"), std::move(entry), item_list);
}

Status routines::lib_delete_logical(Address logical_name, Address table_name) {
    return delete_logical_name(table_or(table_name, "LNM$PROCESS"), read_any_string(logical_name), PSL$C_SUPER);
}

Status routines::lib_get_logical(Address logical_name, Address resultant_string, Address resultant_length,
                                 Address table_name, Address max_index, Address index, Address acmode, Address flags) {
    const std::optional<Translation> found = find_logical_name(
        table_or(table_name, file_tables), read_any_string(logical_name), acmode.read_or<std::uint8_t>(PSL$C_USER),
        (flags.read_or<std::uint32_t>(0) & LNM$M_CASE_BLIND) != 0);
    if (!found) return SS$_NOLOGNAM;
    const std::vector<wire::Equivalence>& values = found->entry.values;
    max_index.write_if_given<std::int32_t>(static_cast<std::int32_t>(values.size()) - 1);
    const auto wanted = index.read_or<std::uint32_t>(0);
    const std::string text = wanted < values.size() ? values[wanted].text : "";
    if (resultant_string) return copy_to_string(resultant_string, text, resultant_length) ? SS$_NORMAL : LIB$_STRTRU;
    resultant_length.write_if_given<std::uint16_t>(text.size());
    return SS$_NORMAL;
}

Status routines::lib_sys_trnlog(Address logical_name, Address resultant_length, Address resultant_string, Address table,
                                Address acmode, Address disable_mask) {
    std::string text = read_any_string(logical_name);
    const Status status = translate_old_style(text, table, acmode, disable_mask.read_or<std::uint8_t>(0));
    return copy_to_string(resultant_string, text, resultant_length) ? status : LIB$_STRTRU;
}

}  // namespace vms
