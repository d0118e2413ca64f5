#pragma once

#include "base/files/files.h"

namespace vms {

/// Opens that very file, even while a newer version is taking its name. The descriptor closes on exec.
Result<UniqueFd> open_bound_file(const BoundFile& file, int flags);

}  // namespace vms
