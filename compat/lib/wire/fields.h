#pragma once

#include <tuple>

namespace vms::wire {

/// A long tuple is slow to compile. Through this template, only the files that use one pay for it.
template <typename Unused>
struct DeferredTuple {
    template <typename... Fields>
    static auto tie(Fields&... fields) {
        return std::tie(fields...);
    }
};

}  // namespace vms::wire

/// Lists the members that wire/codec.h sends or stores. The order is the format: only ever append.
#define VMS_FIELDS(...)                                              \
    template <typename Unused = void>                                \
    auto fields() {                                                  \
        return ::vms::wire::DeferredTuple<Unused>::tie(__VA_ARGS__); \
    }                                                                \
    template <typename Unused = void>                                \
    [[nodiscard]] auto fields() const {                              \
        return ::vms::wire::DeferredTuple<Unused>::tie(__VA_ARGS__); \
    }
