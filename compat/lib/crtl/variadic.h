#pragma once

#include <cstdarg>
#include <cstring>

#include "crtl/bridge.h"

namespace vms::crtl {

/// A `va_list` of the VMS model. Only its two pointers are narrower than Linux's: each argument still has a slot of
/// eight bytes. So once it is widened, `va_arg` reads it, given 32-bit types for what is 32 bits.
struct ProgramVaList : ProgramLayout {
    std::uint32_t integer_offset;
    std::uint32_t real_offset;
    Longword stack_area;
    Longword register_area;

    void widen_into(va_list list) const {
        const struct {
            std::uint32_t integer_offset;
            std::uint32_t real_offset;
            void* stack_area;
            void* register_area;
        } wide{integer_offset, real_offset, stack_area.as<void>(), register_area.as<void>()};
        static_assert(sizeof wide == sizeof(va_list));
        std::memcpy(list, &wide, sizeof wide);
    }
};

template <typename T>
T* next_pointer(va_list list) {
    return Longword{va_arg(list, std::uint32_t)}.as<T>();
}

template <typename T>
T next_fixed_argument(va_list list) {
    Registers registers{{va_arg(list, std::uint64_t)}};
    return take_argument<T>(registers);
}

template <typename Result, typename List, typename... Fixed>
Returned bridge_variadic(Result (*function)(List, Fixed...), va_list list) {
    return call_for_program(function, std::tuple<List, Fixed...>{list, next_fixed_argument<Fixed>(list)...});
}

template <auto Function>
struct WithVaList;

template <typename Result, typename... Fixed, Result (*Function)(va_list, Fixed...)>
struct WithVaList<Function> {
    static Result call(Fixed... fixed, const ProgramVaList* narrow) {
        va_list list;
        narrow->widen_into(list);
        return Function(list, fixed...);
    }
};

}  // namespace vms::crtl

/// Exports `function(va_list, fixed...)` as `name(fixed..., ...)`. An empty structure takes no register, so the
/// list starts at the first argument.
#define VMS_C_VARIADIC(name, function)                                                          \
    extern "C" VMS_EXPORT vms::crtl::Returned decc$##name(vms::crtl::ProgramLayout none, ...) { \
        va_list list;                                                                           \
        va_start(list, none);                                                                   \
        const vms::crtl::Returned result = vms::crtl::bridge_variadic(function, list);          \
        va_end(list);                                                                           \
        return result;                                                                          \
    }
