#pragma once

#include <array>
#include <bit>
#include <cerrno>
#include <cstdint>
#include <cstdio>
#include <string_view>
#include <tuple>
#include <type_traits>

#include "caller/guarded.h"

// Calls from the VMS model into 64-bit functions. Both pass the first six integers and the first floating-point
// numbers in the same registers, so one signature receives any call, and a function's own types say what to convert.

extern "C" {
VMS_EXPORT extern int decc$errno;
VMS_EXPORT extern int vaxc$errno;
}

namespace vms::crtl {

/// A `long`, `size_t`, `time_t` or pointer in the program's memory.
struct Longword {
    std::uint32_t value;

    template <typename T>
    [[nodiscard]] T* as() const {
        return reinterpret_cast<T*>(std::uintptr_t{value});
    }
    static Longword of(const void* low_pointer) {
        return {static_cast<std::uint32_t>(reinterpret_cast<std::uintptr_t>(low_pointer))};
    }
};

/// The base of a structure that has the program's layout, so that a pointer to it needs no conversion.
struct ProgramLayout {};

constexpr int vms_error_number = 65535;

inline bool is_low(const void* pointer) { return reinterpret_cast<std::uintptr_t>(pointer) >> 31 == 0; }
/// Text that the program can reach: itself, or a copy that lasts for ever.
const char* low_text(const char* text);

/// The standard streams live in the C library's own memory, so the program knows them by small numbers.
std::FILE* stream_of(std::uint32_t handle);
std::uint32_t handle_of(std::FILE* stream);

/// Sets both `errno` and `vaxc$errno`.
void set_error(Status status);

struct Registers {
    std::array<std::uint64_t, 6> integers;
    std::array<double, 2> reals;
    std::size_t integers_taken = 0;
    std::size_t reals_taken = 0;
};

/// Comes back in RAX and XMM0; the caller looks at the one that it expects.
struct Returned {
    std::uint64_t integer;
    double real;
};

template <typename T, typename Plain = std::remove_cv_t<T>>
constexpr bool is_same_in_both_models = std::is_void_v<Plain> || std::is_function_v<Plain> ||
                                        std::is_same_v<Plain, Longword> ||
                                        (std::is_arithmetic_v<Plain> && !std::is_same_v<Plain, long> &&
                                         !std::is_same_v<Plain, unsigned long>) ||
                                        std::is_convertible_v<Plain*, ProgramLayout*>;

template <typename T>
T take_argument(Registers& registers) {
    if constexpr (std::is_same_v<T, double>) {
        return registers.reals[registers.reals_taken++];
    } else if constexpr (std::is_same_v<T, float>) {
        return std::bit_cast<std::array<float, 2>>(registers.reals[registers.reals_taken++])[0];
    } else {
        const std::uint64_t whole = registers.integers[registers.integers_taken++];
        const auto low = static_cast<std::uint32_t>(whole);
        if constexpr (std::is_same_v<T, std::FILE*>) {
            return stream_of(low);
        } else if constexpr (std::is_pointer_v<T>) {
            static_assert(is_same_in_both_models<std::remove_pointer_t<T>>, "this needs a wrapper of its own");
            return reinterpret_cast<T>(std::uintptr_t{low});
        } else if constexpr (std::is_same_v<T, long long> || std::is_same_v<T, unsigned long long>) {
            return static_cast<T>(whole);
        } else if constexpr (std::is_signed_v<T>) {
            return static_cast<T>(static_cast<std::int32_t>(low));
        } else {
            return T{static_cast<std::conditional_t<std::is_class_v<T>, std::uint32_t, T>>(low)};
        }
    }
}

template <typename T>
Returned returned(T value) {
    if constexpr (std::is_same_v<T, double>) {
        return {.real = value};
    } else if constexpr (std::is_same_v<T, float>) {
        return {.real = std::bit_cast<double>(std::array{value, 0.0F})};
    } else if constexpr (std::is_same_v<T, std::FILE*>) {
        return {handle_of(value)};
    } else if constexpr (std::is_same_v<T, char*> || std::is_same_v<T, const char*>) {
        return {Longword::of(is_low(value) ? value : low_text(value)).value};
    } else if constexpr (std::is_pointer_v<T>) {
        static_assert(is_same_in_both_models<std::remove_pointer_t<T>>, "this needs a wrapper of its own");
        return {reinterpret_cast<std::uintptr_t>(value)};
    } else if constexpr (std::is_same_v<T, Longword>) {
        return {value.value};
    } else {
        return {static_cast<std::uint64_t>(value)};
    }
}

/// Passes on what `errno` becomes, and delivers any AST that came due inside the C library.
class CallScope {
public:
    CallScope() { errno = 0; }
    CallScope(const CallScope&) = delete;
    CallScope& operator=(const CallScope&) = delete;
    ~CallScope() {
        const int error = errno;
        deliver_waiting_asts();
        if (error != 0) decc$errno = error;
    }
};

/// A function may refuse with `fail`, which gives -1 or a null pointer.
template <typename Result, typename... Parameters>
[[gnu::always_inline]] inline Returned call_for_program(Result (*function)(Parameters...),
                                                        const std::tuple<Parameters...>& arguments) {
    const CallScope scope;
    try {
        if constexpr (std::is_void_v<Result>) {
            std::apply(function, arguments);
        } else {
            return returned(std::apply(function, arguments));
        }
    } catch (const Failure& failure) {
        set_error(failure.status);
    } catch (const std::bad_alloc&) {
        errno = ENOMEM;
    }
    return {std::is_integral_v<Result> ? ~0ULL : 0};
}

template <typename Result, typename... Parameters>
[[gnu::always_inline]] inline Returned bridge(Result (*function)(Parameters...), [[maybe_unused]] Registers registers) {
    // Braces take the arguments from left to right.
    return call_for_program(function, std::tuple<Parameters...>{take_argument<Parameters>(registers)...});
}

}  // namespace vms::crtl

/// Exports `function` to the program as `name`.
#define VMS_C_FUNCTION(name, ...)                                                                               \
    extern "C" VMS_EXPORT vms::crtl::Returned decc$##name(std::uint64_t i0, std::uint64_t i1, std::uint64_t i2, \
                                                          std::uint64_t i3, std::uint64_t i4, std::uint64_t i5, \
                                                          double r0, double r1) {                               \
        return vms::crtl::bridge(__VA_ARGS__, {{i0, i1, i2, i3, i4, i5}, {r0, r1}});                            \
    }

/// Exports the Linux C library's function as it is.
#define VMS_C_SAME(name) VMS_C_FUNCTION(name, &::name)

/// The same, for one that C++ overloads.
#define VMS_C_OVERLOAD(name, ...) VMS_C_FUNCTION(name, static_cast<std::add_pointer_t<__VA_ARGS__>>(&::name))
