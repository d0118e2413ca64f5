#include "sys/names/name_services.h"

#include <lnmdef.h>

#include <array>

#include "caller/layouts.h"
#include "caller/strings.h"
#include "generated/routines/sys/names.h"
#include "names/logical_names.h"
#include "names/name_space.h"
#include "wire/bytes.h"

namespace vms {
namespace {

constexpr auto chain_code = static_cast<std::uint16_t>(LNM$_CHAIN);

std::uint8_t read_mode(Address acmode) { return acmode.read_or<std::uint8_t>(PSL$C_USER) & PSL$C_USER; }

std::uint32_t read_longword(const Item& item) {
    require(item.length >= sizeof(std::uint32_t), SS$_BADPARAM);
    return item.buffer.read<std::uint32_t>();
}

/// Returns whether a text fitted.
bool store_translation(const Item& item, const Translation& found, std::uint32_t index) {
    const wire::LogicalName& entry = found.entry;
    const bool exists = index < entry.values.size();
    const wire::Equivalence value = exists ? entry.values[index] : wire::Equivalence();
    const auto store_number = [&](auto number) {
        require(item.length >= sizeof number, SS$_BADPARAM);
        return item.store(wire::bytes_of(number));
    };
    switch (item.code) {
        case LNM$_STRING: return item.store(value.text);
        case LNM$_TABLE: return item.store(found.table);
        case LNM$_LENGTH: return store_number(static_cast<std::uint32_t>(value.text.size()));
        case LNM$_ACMODE: return store_number(entry.mode);
        case LNM$_MAX_INDEX: return store_number(static_cast<std::int32_t>(entry.values.size()) - 1);
        case LNM$_ATTRIBUTES:
            return store_number(entry.attributes | value.attributes | (exists ? LNM$M_EXISTS : 0) |
                                (NameSpace::is_private(found.table) ? 0 : LNM$M_SHAREABLE) |
                                (wire::is_clusterwide(found.table) ? LNM$M_CLUSTERWIDE : 0));
        default: fail(SS$_BADPARAM);
    }
}

}  // namespace

Status create_logical_name(const std::string& tables, wire::LogicalName entry, Address item_list) {
    std::vector<Item> outputs;
    std::uint32_t attributes = 0;
    for (const Item& item : read_chained_items(item_list, chain_code)) {
        if (item.code == LNM$_ATTRIBUTES) {
            attributes = read_longword(item);
        } else if (item.code == LNM$_STRING) {
            entry.values.push_back({item.buffer.read_bytes(item.length), attributes});
        } else {
            require(item.code == LNM$_TABLE, SS$_BADPARAM);
            item.check_writable();
            outputs.push_back(item);
        }
    }
    std::string table;
    Status status = define_logical_name(tables, std::move(entry), table);
    for (const Item& item : outputs) {
        if (status.ok() && !item.store(table)) status = SS$_BUFFEROVF;
    }
    return status;
}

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

Status routines::sys_trnlog(Address lognam, Address rsllen, Address rslbuf, Address table, Address acmode,
                            std::uint32_t dsbmsk) {
    std::string text = read_string(lognam);
    const Status status = translate_old_style(text, table, acmode, dsbmsk);
    return write_string(rslbuf, text, rsllen) ? status : SS$_RESULTOVF;
}

Status routines::sys_crelnm(Address attr, Address tabnam, Address lognam, Address acmode, Address itmlst) {
    require(tabnam && lognam, SS$_BADPARAM);
    return create_logical_name(read_string(tabnam),
                               {read_string(lognam), read_mode(acmode), attr.read_or<std::uint32_t>(0)}, itmlst);
}

Status routines::sys_trnlnm(Address attr, Address tabnam, Address lognam, Address acmode, Address itmlst) {
    const auto options = attr.read_or<std::uint32_t>(0);
    require(tabnam && lognam && (options & ~(LNM$M_CASE_BLIND | LNM$M_INTERLOCKED)) == 0, SS$_BADPARAM);
    const std::optional<Translation> found = find_logical_name(read_string(tabnam), read_string(lognam),
                                                               read_mode(acmode), (options & LNM$M_CASE_BLIND) != 0);
    if (!found) return SS$_NOLOGNAM;
    Status status;
    std::uint32_t index = 0;
    for (const Item& item : read_chained_items(itmlst, chain_code)) {
        if (item.code == LNM$_INDEX) {
            index = read_longword(item);
            require(index < wire::max_equivalences, SS$_BADPARAM);
        } else if (!store_translation(item, *found, index)) {
            status = SS$_BUFFEROVF;
        }
    }
    return status;
}

Status routines::sys_dellnm(Address tabnam, Address lognam, Address acmode) {
    require(static_cast<bool>(tabnam), SS$_BADPARAM);
    return delete_logical_name(read_string(tabnam), lognam ? std::optional(read_string(lognam)) : std::nullopt,
                               read_mode(acmode));
}

}  // namespace vms
