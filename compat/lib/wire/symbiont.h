#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/files/files.h"
#include "wire/identity.h"

// What crosses the socket between the job controller and the library inside a symbiont. The controller
// confirms each notice, so a symbiont that exits right after its last call has lost nothing.

namespace vms::wire {

constexpr std::string_view symbiont_socket = "symbionts";

struct MessageItem {
    std::uint16_t code = 0;  ///< SMBMSG$K_
    std::string value;
    VMS_FIELDS(code, value)
};

/// From the controller.
struct SymbiontOrder {
    enum class Kind : std::uint8_t { request, confirmation, refusal };

    Kind kind = Kind::request;
    std::uint8_t stream = 0;
    std::uint16_t code = 0;
    std::vector<MessageItem> items;
    std::string device_target;  ///< With START_STREAM: what the device name stands for, if anything.
    // With START_TASK. The library turns the file into items once it has opened it as the submitter.
    std::uint32_t entry = 0;
    BoundFile file;
    User submitter;
    std::uint32_t reruns = 0;        ///< Tells a job that is to print again from one that a crash interrupted.
    std::uint64_t output_limit = 0;  ///< Bytes that the submitter may have in the instance's directories, or 0.
    VMS_FIELDS(kind, stream, code, items, device_target, entry, file.path, file.specification, file.device, file.inode,
               file.directory_inode, file.birth_time, file.blocks, submitter, reruns, output_limit, file.handle,
               file.modified, file.links, file.is_symbolic_link, file.was_copied_up)
};

/// From a symbiont: SMB$INITIALIZE, or one call of SMB$SEND_TO_JOBCTL.
struct SymbiontNotice {
    std::uint32_t stream_limit = 0;  ///< Not 0 in the first notice, and only there.
    std::uint32_t stream = 0;
    std::uint32_t code = 0;
    std::uint32_t pages = 0;
    std::uint32_t reads = 0;
    std::uint32_t writes = 0;
    std::optional<std::string> checkpoint;
    std::optional<std::uint32_t> device_status;
    std::vector<Status> errors;
    // Only the standard symbiont's routines send these.
    std::uint32_t blocks_done = 0;  ///< Of the task's file.
    bool has_lost_output = false;   ///< Until the next checkpoint, the device may lack any part of the job.
    VMS_FIELDS(stream_limit, stream, code, pages, reads, writes, checkpoint, device_status, errors, blocks_done,
               has_lost_output)
};

}  // namespace vms::wire
