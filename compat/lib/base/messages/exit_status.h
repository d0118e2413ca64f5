#pragma once

#include <sys/types.h>

#include <optional>
#include <string>

#include "base/linux/inherited_file.h"
#include "base/status/status.h"

namespace vms {

// A Linux exit code has 8 bits and a VMS status 32. A parent that wants the whole status hands its child a
// channel through the environment, and the child writes its status there just before it exits.

/// The parent's side.
class StatusChannel {
public:
    StatusChannel();

    static constexpr const char* variable = "VMS_STATUS_CHANNEL";
    /// `VMS_STATUS_CHANNEL=...`, for the child's environment.
    [[nodiscard]] std::string environment_entry() const { return file_.environment_entry(); }
    /// What the child reported, else what its `waitpid` status means.
    Status status_of(pid_t child, int wait_status) const;

private:
    InheritedFile file_{variable};
};

/// The child's side: tells the parent, if it listens, and returns the code to exit with (0 for a success).
int report_exit_status(Status status);

/// Whether the process that started this one takes its whole status, and so prints the message for it.
bool parent_takes_exit_status();

/// The exit code in a status that has the DEC C encoding.
std::optional<int> posix_exit_code(Status status);

/// The status of a process that reported none. Exit code N gives the DEC C encoding of a POSIX exit code.
Status status_from_wait(int wait_status);

}  // namespace vms
