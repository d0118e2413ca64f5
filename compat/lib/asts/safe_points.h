#pragma once

#include <ucontext.h>

#include "caller/memory/address.h"

// Tells, from inside a signal handler, whether the interrupted code may have an AST run on top of it.

namespace vms {

enum class Interrupted {
    program,  ///< The program's own code, or a C library call of its that holds no lock.
    sleep,    ///< The program's call of `sleep`, `usleep` or `nanosleep`.
    library,  ///< Any other library code, which may hold a lock that the AST needs.
};

/// Counts the executable, and the shared object that holds `routine`, as the program's own code.
/// Call this outside any signal handler, before the first `classify_interrupt`.
void note_program_code(Address routine);

Interrupted classify_interrupt(const ucontext_t& context);

}  // namespace vms
