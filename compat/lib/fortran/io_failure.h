#pragma once

#include <fordef.h>

#include "base/status/status.h"

namespace vms::fortran {

/// Ends an I/O statement. A plain `Failure` does too, as the cause of that statement's usual FOR$_ condition.
struct IoFailure {
    Status condition;
    Status cause = 0;

    /// What IOSTAT and ERRSNS call it.
    [[nodiscard]] int number() const { return static_cast<int>((condition.value() & STS$M_CODE) >> STS$V_CODE); }
};

inline void require_io(bool holds, Status otherwise) {
    if (!holds) throw IoFailure{otherwise};
}

}  // namespace vms::fortran
