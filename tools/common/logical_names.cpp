#include "common/logical_names.h"

#include <lnmdef.h>
#include <starlet.h>
#include <str$routines.h>
#include <vms$routines.h>

#include <array>

#include "common/call_arguments.h"

namespace vms {

Result<LogicalName> look_up(std::string_view name, std::string_view tables, std::uint8_t mode, bool ignore_case) {
    std::uint32_t options = ignore_case ? LNM$M_CASE_BLIND : 0;
    auto name_argument = describe(name);
    auto tables_argument = describe(tables);
    LogicalName found;
    std::int32_t last_index = 0;
    for (std::int32_t index = 0; index <= last_index; ++index) {
        std::array<char, LNM$C_NAMLENGTH> text{};
        std::array<char, LNM$C_TABNAMLEN> table{};
        std::uint16_t text_length = 0;
        std::uint16_t table_length = 0;
        std::uint32_t attributes = 0;
        std::array items{buffer_item(LNM$_INDEX, index),
                         buffer_item(LNM$_STRING, text, &text_length),
                         buffer_item(LNM$_ATTRIBUTES, attributes),
                         buffer_item(LNM$_MAX_INDEX, last_index),
                         buffer_item(LNM$_TABLE, table, &table_length),
                         buffer_item(LNM$_ACMODE, found.mode),
                         ILE3{}};
        const Status status = sys$trnlnm(&options, &tables_argument, &name_argument, &mode, items.data());
        if (!status.ok()) return status;
        found.table.assign(table.data(), table_length);
        if (last_index >= 0) found.values.push_back({{text.data(), text_length}, attributes});
    }
    return found;
}

std::vector<std::string> translate(std::string_view name) {
    const Result<LogicalName> found = look_up(name, default_tables);
    std::vector<std::string> texts;
    if (!found.ok()) return texts;
    for (const Equivalence& value : found->values) texts.push_back(value.text);
    return texts;
}

std::vector<Equivalence> translate_file_name(std::string_view name) {
    Result<LogicalName> found = look_up(name, tables_holding(name));
    return found.ok() ? std::move(found->values) : std::vector<Equivalence>();
}

std::vector<std::string> names_in(const std::string& table) {
    std::vector<std::string> names;
    auto table_argument = describe(table);
    dsc$descriptor_d name{0, DSC$K_DTYPE_T, DSC$K_CLASS_D, nullptr};
    for (std::uint32_t context = 0; Status(vms$list_logical_names(&table_argument, &name, &context)).ok();) {
        names.emplace_back(name.dsc$a_pointer, name.dsc$w_length);
    }
    str$free1_dx(&name);
    return names;
}

Status define_name(std::string_view name, const LogicalName& definition, std::uint32_t attributes) {
    LogicalName copy = definition;
    std::vector<ILE3> items;
    for (Equivalence& value : copy.values) {
        items.push_back(buffer_item(LNM$_ATTRIBUTES, value.attributes));
        items.push_back(text_item(LNM$_STRING, value.text));
    }
    items.emplace_back();
    auto name_argument = describe(name);
    auto table_argument = describe(copy.table);
    return sys$crelnm(&attributes, &table_argument, &name_argument, &copy.mode, items.data());
}

Status delete_name(std::string_view name, std::string_view table, std::uint8_t mode) {
    auto name_argument = describe(name);
    auto table_argument = describe(table);
    return sys$dellnm(&table_argument, name.empty() ? nullptr : &name_argument, &mode);
}

void delete_user_mode_names() { (void)delete_name({}, process_table, PSL$C_USER); }

}  // namespace vms
