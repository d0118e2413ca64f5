#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "base/status/status.h"
#include "wire/identity.h"
#include "wire/job_request.h"

// What the queue model and the symbiont processes say to each other. A stream is named by its queue.

namespace vms::jobctl {

struct SymbiontItem {
    std::uint16_t code = 0;  ///< SMBMSG$K_
    std::string value;
    VMS_FIELDS(code, value)
};

struct SymbiontRequest {
    std::string queue;
    std::uint16_t code = 0;  ///< One of the seven SMBMSG$K_ requests.
    std::vector<SymbiontItem> items;

    // START_STREAM
    std::string processor;  ///< The name in `SYS$SYSTEM:name.EXE`.
    std::uint32_t base_priority = 0;

    // START_TASK. The items lack FILE_SPECIFICATION and FILE_IDENTIFICATION, which come from `file`.
    std::uint32_t entry = 0;
    wire::FileReference file;
    wire::User submitter;
    std::uint32_t reruns = 0;

    std::string node;
    VMS_FIELDS(queue, code, items, processor, base_priority, entry, file, submitter, reruns)
};

struct PrintAccounting {
    std::uint32_t pages = 0;
    std::uint32_t reads = 0;
    std::uint32_t writes = 0;
    VMS_FIELDS(pages, reads, writes)
};

/// One call of SMB$SEND_TO_JOBCTL.
struct SymbiontReport {
    std::string queue;
    std::uint16_t code = 0;  ///< The request answered, TASK_COMPLETE or TASK_STATUS.
    PrintAccounting accounting;
    std::optional<std::string> checkpoint;
    std::optional<std::uint32_t> device_status;
    std::vector<Status> errors;
    std::uint32_t blocks_done = 0;
    bool has_lost_output = false;
    VMS_FIELDS(queue, code, accounting, checkpoint, device_status, errors, blocks_done, has_lost_output)
};

struct SymbiontLoss {
    std::string queue;
    Status why;
    VMS_FIELDS(queue, why)
};

}  // namespace vms::jobctl
