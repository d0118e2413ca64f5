#pragma once

#include <dlfcn.h>

// Loading a shared library and those behind it costs more than a small job does, so some are loaded on first use.

namespace vms {

/// Null if the library or the function is missing.
inline void* find_in_library(const char* library, const char* function) {
    void* const handle = dlopen(library, RTLD_LAZY | RTLD_NODELETE);
    return handle != nullptr ? dlsym(handle, function) : nullptr;
}

}  // namespace vms

/// A member that points to the library function of the same name, which `find` looks up.
// NOLINTNEXTLINE(bugprone-macro-parentheses): the argument is a name.
#define VMS_LAZY_FUNCTION(find, name) decltype(&::name) name = reinterpret_cast<decltype(&::name)>(find(#name))
