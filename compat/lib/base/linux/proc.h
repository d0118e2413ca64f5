#pragma once

#include <sys/types.h>

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace vms {

/// A process's `stat` file. Times are in the clock ticks of `sysconf`.
struct ProcessStat {
    std::string command;
    char state = 0;
    pid_t parent = 0;
    pid_t session = 0;
    dev_t terminal = 0;
    int nice = 0;
    // These two include the children that it has reaped.
    std::uint64_t page_faults = 0;
    std::int64_t cpu_time = 0;
    std::int64_t started = 0;  ///< After the machine's start.
    std::int64_t own_cpu_time = 0;

    /// It stays in /proc until it is reaped.
    [[nodiscard]] bool has_ended() const { return state == 'Z'; }
};

std::optional<ProcessStat> read_process_stat(pid_t pid);

/// In ascending order.
std::vector<pid_t> all_processes();

std::string proc_path(pid_t pid, std::string_view file);

}  // namespace vms
