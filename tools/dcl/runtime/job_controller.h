#pragma once

#include <cstdint>
#include <string_view>

#include "base/status.h"

namespace vms::dcl {

/// Tells the controller which of the job's files is about to run, counted from 1.
void announce_job_file(std::uint32_t number);

/// Stores what BATCH$RESTART will be if the job runs again.
Status checkpoint_job(std::string_view value);

}  // namespace vms::dcl
