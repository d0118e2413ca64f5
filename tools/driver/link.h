#pragma once

#include "driver/driver.h"

namespace vms::cc {

/// `items` are objects, libraries and the linker's options, in order.
void link_program(const Language& language, const Options& options, Workspace& workspace, const Words& items);

}  // namespace vms::cc
