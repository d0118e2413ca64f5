#pragma once

#include "psm/output.h"
#include "psm/pages/formatter.h"

namespace vms::symbiont {

/// What one task of a stream leaves for the next.
struct Printer {
    Position position;
    bool has_printed = false;
    bool sheet_is_used = false;
    std::uint32_t job_count = 0;
    std::uint32_t file_count = 0;  ///< Within the job.
};

/// Prints one copy of one file, with its separation pages and modules, and reports how that ended.
void run_task(const Request& request, StreamControl& stream_control, Output& output, Printer& printer);

}  // namespace vms::symbiont
