#pragma once

#include "sys/events/event_flags.h"
#include "sys/queues/query_call.h"

namespace vms {

/// $GETQUI, once its arguments have been read. Fails with the statuses that VMS returns in R0.
void start_query(const Completion& completion, QueryCall call, Address context);

}  // namespace vms
