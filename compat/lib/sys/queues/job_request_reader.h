#pragma once

#include <vector>

#include "caller/layouts.h"
#include "wire/job_request.h"

namespace vms {

/// Copies a $SNDJBC call out of the caller's memory, and resolves its names, files and times in the
/// caller's context. Fails with the statuses that VMS returns in R0; the controller checks the rest.
wire::JobRequest read_job_request(std::uint16_t function, const std::vector<Item>& items);

}  // namespace vms
