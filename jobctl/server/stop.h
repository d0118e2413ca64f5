#pragma once

#include <cstdint>

namespace vms::jobctl {

/// Running batch jobs carry on for the next controller to find, unless they are aborted. Before a restart, callers
/// are told to wait.
enum class Stop : std::uint8_t { plain, aborting_jobs, for_restart };

}  // namespace vms::jobctl
