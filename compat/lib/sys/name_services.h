#pragma once

#include "caller/address.h"
#include "wire/name_tables.h"

namespace vms {

/// `$CRELNM`, once its other arguments have been read.
Status create_logical_name(const std::string& tables, wire::LogicalName entry, Address item_list);

}  // namespace vms
