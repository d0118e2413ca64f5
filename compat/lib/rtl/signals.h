#pragma once

#include "base/status.h"

namespace vms {

/// `LIB$STOP`, for a library routine that signals its errors. The caller must hold no lock.
[[noreturn]] void stop_program(Status condition);

}  // namespace vms
