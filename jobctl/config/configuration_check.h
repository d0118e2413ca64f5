#pragma once

#include <string>

#include "base/instance/instance.h"

namespace vms::jobctl {

/// Reads `file`, or if that is "" the instance's configuration, as a start would. Then it looks for what would go
/// wrong only later, and prints it. Returns the exit code, which warnings leave at 0.
int check_configuration(const Instance& instance, const std::string& file);

}  // namespace vms::jobctl
