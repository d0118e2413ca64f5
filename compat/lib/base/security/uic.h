#pragma once

#include <cstdint>
#include <string>

namespace vms {

/// In octal, as `[group,member]`.
std::string numeric_uic(std::uint32_t uic);

}  // namespace vms
