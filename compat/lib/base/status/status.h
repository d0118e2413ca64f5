#pragma once

#include <ssdef.h>
#include <stsdef.h>

#include <concepts>
#include <cstdint>
#include <optional>
#include <type_traits>
#include <utility>

namespace vms {

/// A 32-bit VMS condition value. Odd values are successes.
class [[nodiscard]] Status {
public:
    // NOLINTNEXTLINE(google-explicit-constructor): the headers' constants are plain numbers.
    constexpr Status(std::uint32_t value = SS$_NORMAL) : value_(value) {}

    [[nodiscard]] constexpr std::uint32_t value() const { return value_; }
    [[nodiscard]] constexpr bool ok() const { return (value_ & STS$M_SUCCESS) != 0; }
    [[nodiscard]] constexpr std::uint32_t severity() const { return value_ & STS$M_SEVERITY; }
    constexpr bool operator==(const Status&) const = default;

private:
    std::uint32_t value_;
};

/// A value, or the status that says why there is none. Write a failure as `Status{SS$_...}`.
template <typename T>
class [[nodiscard]] Result {
public:
    // NOLINTBEGIN(google-explicit-constructor): `return value;` and `return status;` both read naturally.
    Result(T value) : value_(std::move(value)) {}
    template <std::same_as<Status> S>
    Result(S failure) : status_(failure) {}
    // NOLINTEND(google-explicit-constructor)

    [[nodiscard]] bool ok() const { return value_.has_value(); }
    Status status() const { return status_; }
    T& operator*() & { return value_.value(); }
    const T& operator*() const& { return value_.value(); }
    T&& operator*() && { return std::move(value_).value(); }
    T* operator->() { return &value_.value(); }
    const T* operator->() const { return &value_.value(); }

private:
    std::optional<T> value_;
    Status status_;
};

/// A refusal that unwinds to the nearest entry point, which returns its status.
struct Failure {
    Status status;
};

[[noreturn]] inline void fail(Status status) { throw Failure{status}; }

inline void require(bool condition, Status otherwise) {
    if (!condition) fail(otherwise);
}

inline void or_fail(Status status) { require(status.ok(), status); }

template <typename T>
T or_fail(Result<T> result) {
    require(result.ok(), result.status());
    return *std::move(result);
}

}  // namespace vms
