#pragma once

#include <sys/types.h>

#include <optional>
#include <string>

#include "base/time/time.h"
#include "caller/memory/address.h"

namespace vms {

/// What `/proc` says of a process, in VMS's terms where it has them.
struct LinuxProcess {
    static std::optional<LinuxProcess> find(pid_t pid);
    /// By a service's `pidadr` and `prcnam`, and the caller if they name none. Stores the number if it was 0.
    /// Fails with SS$_NONEXPR.
    static LinuxProcess named_by(Address pidadr, Address prcnam);
    /// The process with the next higher number.
    static std::optional<LinuxProcess> after(pid_t pid);

    [[nodiscard]] std::string name() const;
    /// `BATCH_n` if it belongs to a batch job.
    [[nodiscard]] std::optional<std::string> batch_name() const;
    /// The path of its terminal, or "".
    [[nodiscard]] std::string terminal() const;
    [[nodiscard]] std::string image() const;
    /// A number in one of its files, such as `VmHWM` in `status`; 0 if it cannot be read.
    [[nodiscard]] std::uint64_t figure(std::string_view file, std::string_view label) const;

    pid_t pid = 0;
    pid_t parent = 0;
    pid_t session = 0;
    uid_t uid = 0;
    std::string command;
    bool is_running = false;
    bool has_terminal = false;
    dev_t terminal_device = 0;
    int nice = 0;
    std::uint64_t page_faults = 0;
    Ticks cpu_time = 0;
    Instant started;
};

/// `$SETPRN`'s, which children inherit as images share their process's name on OpenVMS.
constexpr const char* process_name_variable = "VMS_PROCESS_NAME";
/// Set for a subprocess, to the number of the process that owns it.
constexpr const char* process_owner_variable = "VMS_PROCESS_OWNER";

Instant boot_time();

}  // namespace vms
