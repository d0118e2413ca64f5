#pragma once

#include <sys/types.h>

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace vms {

struct Program {
    enum class Signals : std::uint8_t { inherited, unblocked, reset, reset_and_blocked };

    std::vector<std::string> command;
    std::optional<std::vector<std::string>> environment;  ///< Ours, if there is none.
    /// Descriptors for its standard streams; -1 shares ours.
    int input = -1;
    int output = -1;
    int error = -1;
    bool is_on_path = false;
    bool has_own_session = false;
    bool closes_other_files = false;
    Signals signals = Signals::inherited;
};

/// If there is no process, errno says why.
std::optional<pid_t> spawn(const Program& program);

/// Waits for a child and gives its wait status, or nothing if somebody else has reaped it.
std::optional<int> reap(pid_t child);

}  // namespace vms
