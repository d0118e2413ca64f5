#pragma once

#include "base/status/status.h"

namespace vms {

/// The RMS status for an errno value met while using a file.
Status file_error_status(int error);

}  // namespace vms
