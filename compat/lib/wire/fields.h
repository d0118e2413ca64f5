#pragma once

#include <tuple>

/// Lists the members that wire/codec.h sends or stores. The order is the format: only ever append.
#define VMS_FIELDS(...)                             \
    auto fields() { return std::tie(__VA_ARGS__); } \
    [[nodiscard]] auto fields() const { return std::tie(__VA_ARGS__); }
