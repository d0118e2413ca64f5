#pragma once

#include "caller/memory/address.h"
#include "wire/name_tables.h"

namespace vms {

/// `$CRELNM`, once its other arguments have been read.
Status create_logical_name(const std::string& tables, wire::LogicalName entry, Address item_list);

/// Gives back the name itself, with SS$_NOTRAN, if it has no translation. `skipped` has a bit for each table number.
Status translate_old_style(std::string& text, Address table, Address acmode, std::uint32_t skipped);

}  // namespace vms
