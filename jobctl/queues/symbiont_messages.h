#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "base/files.h"
#include "base/status.h"
#include "wire/identity.h"

// What the queue model and the symbiont processes say to each other. A stream is named by its queue.

namespace vms::jobctl {

struct SymbiontItem {
    std::uint16_t code = 0;  ///< SMBMSG$K_
    std::string value;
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
    BoundFile file;
    wire::User submitter;
    std::uint32_t reruns = 0;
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
};

}  // namespace vms::jobctl
