#pragma once

#include "process/info_items.h"

namespace vms {

/// The items of $GETSYI.
InfoSource system_information(Address csidadr, Address nodename);

}  // namespace vms
