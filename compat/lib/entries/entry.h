#pragma once

#include <cstdarg>

#include "caller/guarded.h"
#include "caller/memory/address.h"
#include "caller/model.h"

// What the generated entry points are made of.

namespace vms {

using Implementation = Status (*)(Arguments);

/// Runs a routine, through the trace if that is on.
int enter(const char* routine, const char* signature, Arguments arguments, Implementation implementation);

/// The same for a variadic routine whose caller has counted its arguments.
int enter_counted(const char* routine, const char* signature, int count, va_list list, Implementation implementation);

}  // namespace vms

#define VMS_COUNTED_ENTRY(name, signature, implementation)                               \
    VMS_EXPORT int name(int count, ...) {                                                \
        va_list list;                                                                    \
        va_start(list, count);                                                           \
        const int result = enter_counted(#name, signature, count, list, implementation); \
        va_end(list);                                                                    \
        return result;                                                                   \
    }
