#pragma once

#include <cstdint>

#include "base/files/process_default.h"

namespace vms {

/// A default that is set in user mode ends with the image. Fails with the RMS status, and then changes nothing.
void set_default(const DefaultRecord& record, std::uint8_t mode);

}  // namespace vms
