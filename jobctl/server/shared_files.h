#pragma once

#include <cstdint>

#include "base/instance/instance.h"
#include "config/configuration.h"

// The parts of an instance that its users fill.

namespace vms::jobctl {

/// Call before the system instance's logical names are published.
void prepare_shared_files(const Instance& instance, const Configuration& configuration);

void make_lock_directory(const Instance& instance, gid_t group);
/// Takes back the numbers that a user has beyond the limit, and those that are held by what is no mailbox.
void free_mailbox_numbers(const Instance& instance);

/// Deletes the files in `printed` that are older than this.
void prune_printed(const Instance& instance, std::uint32_t days);

}  // namespace vms::jobctl
