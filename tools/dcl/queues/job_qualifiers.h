#pragma once

#include "dcl/queues/item_qualifiers.h"

// The qualifiers that SUBMIT, PRINT and SET ENTRY share.

namespace vms::dcl {

ItemQualifiers any_job_qualifiers();
ItemQualifiers batch_job_qualifiers();
ItemQualifiers print_job_qualifiers();
/// These follow a file to apply to it alone, or the verb to apply to each file.
ItemQualifiers print_file_qualifiers();
/// The same, but after the verb they are settings of the job.
ItemQualifiers print_page_qualifiers();

ItemQualifier hold_qualifier();
ItemQualifier priority_qualifier();

/// Adds the item for a log's name. `is_own` tells that the job will run as the caller.
void add_log_file(JobRequest& request, const std::string& specification, bool is_own);

}  // namespace vms::dcl
