#pragma once

#include <string>

#include "process/info_items.h"

namespace vms {

/// The items of $GETDVI. The name counts only if the channel is 0.
InfoSource device_information(std::uint16_t channel, const std::string& name);

}  // namespace vms
