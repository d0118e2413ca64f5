#pragma once

#include "sys/event_flags.h"
#include "sys/query_call.h"

namespace vms {

/// $GETQUI, once its arguments have been read. Fails with the statuses that VMS returns in R0.
void start_query(const Completion& completion, QueryCall call, Address context);

}  // namespace vms
