#pragma once

#include "operate/common/options.h"

namespace vms::operate {

// Each returns the exit code.
int import_captures(const Options& options);
int export_setup(const Options& options);

}  // namespace vms::operate
