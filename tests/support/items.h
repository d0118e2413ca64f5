#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "base/time/time.h"
#include "wire/bytes.h"

namespace vms::test {

/// An input item of $SNDJBC or $GETQUI, written as `{SJC$_HOLD}`, `{SJC$_PRIORITY, 5}` or `{SJC$_QUEUE, "Q"}`.
struct In {
    // NOLINTNEXTLINE(google-explicit-constructor)
    In(int item) : code(item) {}
    In(int item, std::string text) : code(item), value(std::move(text)) {}
    template <std::integral Number>
    In(int item, Number number) : In(item, std::string(wire::bytes_of(static_cast<std::uint32_t>(number)))) {}
    In(int item, SystemTime time) : In(item, std::string(wire::bytes_of(time))) {}
    In(int item, Instant time) : In(item, std::string(wire::bytes_of(time))) {}

    std::uint16_t code;
    std::string value;
};

using Items = std::vector<In>;

inline Items operator+(Items left, const Items& right) {
    left.insert(left.end(), right.begin(), right.end());
    return left;
}

inline SystemTime delta_seconds(double seconds) { return {-static_cast<Ticks>(seconds * ticks_per_second)}; }

}  // namespace vms::test
