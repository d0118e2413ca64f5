#pragma once

#include "operate/common/options.h"

namespace vms::operate {

// Each returns the exit code.
int print_status(const Options& options);
int print_metrics(const Options& options);
int run_top(const Options& options);

}  // namespace vms::operate
