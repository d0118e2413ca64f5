#pragma once

#include <functional>
#include <string>

#include "asts/asts.h"
#include "base/files/files.h"
#include "caller/memory/address.h"
#include "generated/rms_blocks.h"

// The files of this folder are compiled once for each data model.

namespace vms {

/// What RMS keeps in a block's STV field beside the status.
struct DetailedFailure : Failure {
    std::uint32_t detail;
};

/// Each gives the completion status to the block and to the matching routine, and writes the block back.
Status with_fab(Address fab, Address error_routine, Address success_routine,
                const std::function<Status(blocks::FAB&)>& work);
Status with_rab(Address rab, Address error_routine, Address success_routine,
                const std::function<Status(blocks::RAB&)>& work);

blocks::FAB read_fab(Address fab);
blocks::NAM read_nam(Address nam, Status if_wrong);

/// Fills in the extended attribute blocks of an open file.
void describe_in_xabs(const blocks::FAB& fab, int fd, const std::string& path);
/// Gives a file the protection and revision time that the blocks ask for.
void apply_xabs(const blocks::FAB& fab, int fd, bool is_closing);

}  // namespace vms
