#pragma once

#include "queues/requests/request.h"
#include "wire/query.h"

namespace vms::jobctl {

/// Answers a $GETQUI query with the page inside the reply. It holds only what the caller may see.
wire::QueryReply answer_query(const State& state, const wire::Query& query, const wire::Caller& caller,
                              Machine& machine);

}  // namespace vms::jobctl
