#pragma once

#include <cstdint>

// A process starts with all that its user is authorised for, less what its parent turned off for good.

namespace vms {

constexpr const char* disabled_privileges_variable = "VMS_DISABLED_PRIVILEGES";

/// Sent with each request, for the controller to take from the user's.
std::uint64_t disabled_privileges();

std::uint64_t authorized_privileges();
std::uint64_t permanent_privileges();
std::uint64_t current_privileges();

/// Enabling one that is not authorised has no effect.
void change_privileges(std::uint64_t privileges, bool enables, bool is_permanent);

}  // namespace vms
