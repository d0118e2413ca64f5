// The run-time library's ways to logical names, and the service that came before $TRNLNM.

#include <libdef.h>
#include <lnmdef.h>

#include <array>

#include "caller/strings.h"
#include "generated/routines.h"
#include "rtl/strings.h"
#include "sys/logical_names.h"
#include "sys/name_services.h"

namespace vms {
namespace {

std::string table_or(Address table, std::string_view otherwise) {
    return table ? read_any_string(table) : std::string(otherwise);
}

/// Gives back the name itself, with SS$_NOTRAN, if it has no translation. `skipped` has a bit for each table number.
Status translate_old_style(std::string& text, Address table, Address acmode, std::uint32_t skipped) {
    static constexpr std::array<std::pair<std::string_view, std::uint8_t>, 4> numbered_tables{
        {{"LNM$PROCESS", 2}, {"LNM$JOB", 2}, {"LNM$GROUP", 1}, {"LNM$SYSTEM", 0}}};
    if (text.starts_with('_')) {
        text.erase(0, 1);
        return SS$_NOTRAN;
    }
    for (const auto& [name, number] : numbered_tables) {
        if ((skipped >> number & 1) != 0) continue;
        const std::optional<Translation> found = find_logical_name(name, text, PSL$C_USER, false);
        if (!found || found->entry.values.empty()) continue;
        text = found->entry.values.front().text;
        table.write_if_given<std::uint8_t>(number);
        acmode.write_if_given<std::uint8_t>(found->entry.mode);
        return SS$_NORMAL;
    }
    return SS$_NOTRAN;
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

Status routines::sys_trnlog(Address lognam, Address rsllen, Address rslbuf, Address table, Address acmode,
                            std::uint32_t dsbmsk) {
    std::string text = read_string(lognam);
    const Status status = translate_old_style(text, table, acmode, dsbmsk);
    return write_string(rslbuf, text, rsllen) ? status : SS$_RESULTOVF;
}

}  // namespace vms
