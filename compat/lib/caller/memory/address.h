#pragma once

#include <csignal>
#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <type_traits>

#include "base/status/status.h"

namespace vms {

/// An address in the caller's memory, in either data model. Zero is an omitted argument.
/// Reading or writing through a bad one fails with SS$_ACCVIO, and costs no system call.
class Address {
public:
    constexpr Address() = default;
    constexpr explicit Address(std::uintptr_t value) : value_(value) {}
    template <typename T>
    static Address of(T* pointer) {
        return Address(reinterpret_cast<std::uintptr_t>(pointer));
    }

    [[nodiscard]] constexpr std::uintptr_t value() const { return value_; }
    constexpr explicit operator bool() const { return value_ != 0; }
    constexpr Address operator+(std::size_t offset) const { return Address(value_ + offset); }
    constexpr bool operator==(const Address&) const = default;

    void read_into(void* destination, std::size_t size) const;
    [[nodiscard]] std::string read_bytes(std::size_t size) const;
    void write_bytes(std::string_view bytes) const;
    /// Lets a routine refuse a bad output argument before it has any effect.
    void check_writable(std::size_t size) const;

    template <typename T>
    [[nodiscard]] T read() const {
        static_assert(std::is_trivially_copyable_v<T>);
        T value;
        read_into(&value, sizeof value);
        return value;
    }
    template <typename T>
    [[nodiscard]] T read_or(T if_omitted) const {
        return *this ? read<T>() : if_omitted;
    }
    template <typename T>
    void write(const std::type_identity_t<T>& value) const {
        static_assert(std::is_trivially_copyable_v<T>);
        write_bytes({reinterpret_cast<const char*>(&value), sizeof value});
    }
    template <typename T>
    void write_if_given(const std::type_identity_t<T>& value) const {
        if (*this) write<T>(value);
    }

private:
    std::uintptr_t value_ = 0;
};

/// From now on, an access violation or arithmetic fault in the program goes to `handler` first, which returns
/// whether to try the instruction again.
void catch_program_faults(bool (*handler)(int signal, const siginfo_t& info, const ucontext_t& context));

/// All the arguments of a variadic routine.
using Arguments = std::span<const std::uintptr_t>;

}  // namespace vms
