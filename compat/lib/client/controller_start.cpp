#include "client/controller_start.h"

#include <unistd.h>

#include <cerrno>
#include <cstdio>

#include "base/linux/io.h"
#include "base/linux/spawn.h"

namespace vms {

void start_private_controller(const Instance& instance) {
    if (!environment_value("VMS_NO_START").empty()) return;
    const std::string program = program_directory() + "/jobctl";
    // The controller outlives this program, and its symbionts would fill its log with their traces.
    const std::optional<pid_t> starter = spawn(
        {{program, "start", "--quiet", "--on-first-use", "--root", instance.root()}, environment_with({"VMS_TRACE="})});
    if (!starter) {
        dprintf(STDERR_FILENO, "vmscompat: cannot run %s: %s\n", program.c_str(), error_text(errno).c_str());
        return;
    }
    // The program may reap it first, so the caller looks at the socket and not at this status.
    reap(*starter);
}

}  // namespace vms
