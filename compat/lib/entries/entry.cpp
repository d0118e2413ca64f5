#include "entries/entry.h"

#include <algorithm>
#include <array>

#include "caller/own_routines.h"
#include "trace/trace.h"

namespace vms {

int enter(const char* routine, const char* signature, Arguments arguments, Implementation implementation) {
    const auto body = [&] { return implementation(arguments); };
    return guarded(routine, [&] {
        if (!trace::is_on) [[likely]]
            return body();
        return trace::call(signature, arguments, &body,
                           [](const void* it) { return (*static_cast<decltype(&body)>(it))(); });
    });
}

int enter_counted(const char* routine, const char* signature, int count, va_list list, Implementation implementation) {
    // As on OpenVMS, where the count is a byte.
    std::array<std::uintptr_t, UINT8_MAX> slots;
    const auto given = static_cast<std::size_t>(std::clamp(count, 0, UINT8_MAX));
    for (std::size_t index = 0; index < given; ++index) slots[index] = va_arg(list, CallerPointer);
    return enter(routine, signature, {slots.data(), given}, implementation);
}

extern "C" VMS_EXPORT int vms$is_own(CallerPointer routine) { return is_own_routine(Address(routine)); }

}  // namespace vms
