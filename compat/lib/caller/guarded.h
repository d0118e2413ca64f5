#pragma once

#include <cxxabi.h>

#include "asts/asts.h"
#include "base/status/status.h"

#define VMS_EXPORT __attribute__((visibility("default")))

namespace vms {

/// The status for the exception being handled. An unexpected one is reported on standard error.
Status status_of_current_exception(const char* routine) noexcept;

/// Runs a routine's body with ASTs held off, and lets no exception reach the caller.
template <typename Body>
int guarded(const char* routine, const Body& body) {
    const LibraryCall call;
    try {
        return static_cast<int>(Status(body()).value());
    } catch (const abi::__forced_unwind&) {
        throw;  // Thread cancellation must run its course.
    } catch (...) {
        return static_cast<int>(status_of_current_exception(routine).value());
    }
}

}  // namespace vms
