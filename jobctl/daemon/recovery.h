#pragma once

#include <string>

#include "base/instance/instance.h"

// The database of a stopped controller. These return the exit code, and throw what they cannot get past.

namespace vms::jobctl {

/// Replaces it with a backup.
int restore_database(const Instance& instance, const std::string& backup);

/// Replaces a damaged one with what can be read of it.
int salvage_database(const Instance& instance);

}  // namespace vms::jobctl
