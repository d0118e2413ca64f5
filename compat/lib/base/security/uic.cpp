#include "base/security/uic.h"

#include <fmt/core.h>

namespace vms {

std::string numeric_uic(std::uint32_t uic) { return fmt::format("[{:o},{:o}]", uic >> 16U, uic & 0xFFFFU); }

}  // namespace vms
