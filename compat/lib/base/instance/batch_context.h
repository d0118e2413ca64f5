#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace vms {

/// What a batch job's command interpreter is told. It travels in the environment, which other users
/// cannot read, unlike a command line.
struct BatchContext {
    std::uint32_t entry = 0;
    std::vector<std::string> files;  ///< Linux paths, to be run in order.
    /// If not 0, the files are open on this descriptor and those after it. A newer version cannot displace those.
    int first_descriptor = 0;
    std::array<std::string, 8> parameters;
    bool restarting = false;                   ///< `$RESTART`
    std::optional<std::string> restart_value;  ///< `BATCH$RESTART`

    /// `NAME=value` entries.
    [[nodiscard]] std::vector<std::string> to_environment() const;
    /// Nothing outside a batch job.
    static std::optional<BatchContext> from_environment();
};

/// A job's CPU limit, and its default, quota and extent for the working set, between commas.
constexpr const char* batch_limits_variable = "VMS_BATCH_LIMITS";

}  // namespace vms
