#pragma once

#include "process/info_items.h"

namespace vms {

/// The items of $GETJPI.
InfoSource process_information(Address pidadr, Address prcnam);

}  // namespace vms
