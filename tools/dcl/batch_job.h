#pragma once

#include "base/instance/batch_context.h"
#include "dcl/runtime/interpreter.h"

namespace vms::dcl {

/// Logs in, then runs the job's files until one ends with an error.
Completion run_batch_job(Interpreter& interpreter, const BatchContext& job);

}  // namespace vms::dcl
