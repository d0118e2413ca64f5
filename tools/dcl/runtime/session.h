#pragma once

#include <functional>

#include "dcl/runtime/interpreter.h"

// An interpreter from start to end, in a process or a subprocess.

namespace vms::dcl {

/// Runs `work`, and turns whatever ends it early into its completion. An unhandled Ctrl/C ends the process by SIGINT.
Completion run_session(Interpreter& interpreter, const std::function<Completion()>& work);

/// Reads commands until the input ends. A terminal gets a prompt and line editing.
Completion run_standard_input(Interpreter& interpreter);

}  // namespace vms::dcl
