#pragma once

#include <sys/types.h>

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "base/status/status.h"

namespace vms {

struct Subprocess {
    std::vector<std::string> command;
    /// Descriptors for its standard streams; -1 shares ours.
    int input = -1;
    int output = -1;
    int error = -1;
    std::string name;
    bool gets_logical_names = true;
    bool gets_symbols = true;
    bool is_detached = false;
    std::optional<std::uint64_t> privileges;
    std::optional<std::uint32_t> base_priority;
};

/// The command that has `dcl` run one line or, if that is empty, its standard input.
std::vector<std::string> dcl_command(const std::string& line);

/// `on_end` gets its whole status, on a library thread. Fails with the RMS status if it cannot be run.
pid_t start_subprocess(const Subprocess& subprocess, std::function<void(pid_t, Status)> on_end);

/// Waits for it, with ASTs running meanwhile.
Status run_subprocess(const Subprocess& subprocess);

}  // namespace vms
