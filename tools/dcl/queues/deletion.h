#pragma once

#include <string>

#include "dcl/queues/job_request.h"

namespace vms::dcl {

constexpr QualifierSpec log_deletion_qualifier{"LOG", Takes::nothing, true, Support::full, "Reports what is deleted."};

/// Sends a request to delete a job, queue, form or characteristic, and reports as DELETE does.
Completion delete_object(const Streams& streams, const Command& command, const JobRequest& request,
                         const std::string& name);

}  // namespace vms::dcl
