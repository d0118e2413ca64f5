#pragma once

#include "base/instance/instance.h"

namespace vms {

/// Runs `jobctl start` and waits for it. If it fails, it says why on standard error.
void start_private_controller(const Instance& instance);

}  // namespace vms
