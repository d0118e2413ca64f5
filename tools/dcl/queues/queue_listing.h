#pragma once

#include <string>

#include "dcl/queues/listing.h"

// The lines of SHOW QUEUE that are about the queue itself.

namespace vms::dcl {

/// `Batch queue SYS$BATCH, idle, on NODE::`
std::string queue_heading(const Description& queue);
QualifierLine queue_settings(const Description& queue);
/// How many jobs it has in each state.
std::string job_summary(const Description& queue);

}  // namespace vms::dcl
