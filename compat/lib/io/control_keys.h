#pragma once

#include "caller/memory/address.h"

namespace vms {

/// The next Ctrl-C queues this AST instead of ending the program, once. No routine takes that back.
void set_interrupt_ast(Address routine, std::uintptr_t parameter);

}  // namespace vms
