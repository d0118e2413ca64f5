#pragma once

#include "vmscc/workshop.h"

namespace vms::cc {

/// `items` are objects, libraries and the linker's options, in order.
void link_program(const Options& options, Workshop& workshop, const Words& items);

}  // namespace vms::cc
