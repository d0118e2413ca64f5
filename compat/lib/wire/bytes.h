#pragma once

#include <algorithm>
#include <cstring>
#include <string>
#include <string_view>
#include <type_traits>

// Item values are bytes, little-endian as the caller has them.

namespace vms::wire {

template <typename T>
std::string_view bytes_of(const T& value) {
    static_assert(std::is_trivially_copyable_v<T>);
    return {reinterpret_cast<const char*>(&value), sizeof value};
}

/// Bytes that are missing count as zero.
template <typename T>
T from_bytes(std::string_view bytes) {
    T value{};
    if (!bytes.empty()) std::memcpy(static_cast<void*>(&value), bytes.data(), std::min(bytes.size(), sizeof value));
    return value;
}

}  // namespace vms::wire
