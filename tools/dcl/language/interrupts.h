#pragma once

#include <functional>

#include "base/status/status.h"
#include "base/time/time.h"
#include "dcl/language/errors.h"

// Ctrl/C, which stands for OpenVMS's Ctrl/Y. The signal only sets a mark; what may take long looks at it.

namespace vms::dcl {

/// Until this is called, Ctrl/C ends the process.
void catch_interrupts();

/// Throws if Ctrl/C has been pressed since the last throw, unless SET NOCONTROL is in effect.
void check_interrupt();
/// SET [NO]CONTROL
bool& interrupts_enabled();

void sleep_unless_interrupted(Ticks length);
/// Returns when there is input to read.
void await_input(int fd);
/// Runs a call that cannot be broken off. After an interrupt it goes on by itself, so it must own what it uses.
Status await_unless_interrupted(std::function<Status()> call);

}  // namespace vms::dcl
