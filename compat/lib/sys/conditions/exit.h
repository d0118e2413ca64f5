#pragma once

#include "base/status/status.h"

namespace vms {

/// `$EXIT`: runs the exit handlers with ASTs off, then ends the process as the C library's `exit` does.
/// Any thread may call it, also from an AST or an exit handler, as long as it holds no lock.
[[noreturn]] void exit_program(Status status);

}  // namespace vms
