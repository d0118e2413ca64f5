#pragma once

#include <compare>
#include <cstdint>
#include <ctime>

namespace vms {

/// VMS counts time in ticks of 100 ns.
using Ticks = std::int64_t;
constexpr Ticks ticks_per_second = 10'000'000;
constexpr Ticks ticks_per_hundredth = ticks_per_second / 100;
constexpr Ticks ticks_per_day = ticks_per_second * 86'400;

/// The quadword that programs see: local clock time since 17-NOV-1858 or, if negative, a delta.
struct SystemTime {
    Ticks ticks = 0;

    [[nodiscard]] bool is_delta() const { return ticks < 0; }
    auto operator<=>(const SystemTime&) const = default;  // NOLINT(modernize-use-nullptr): a false alarm
};

/// A moment in UTC since 17-NOV-1858, which time zones and daylight saving do not move. Zero is "none".
struct Instant {
    Ticks ticks = 0;

    static Instant now();
    static Instant from_timespec(const timespec& time);
    [[nodiscard]] timespec to_timespec() const;
    /// Saturates, so that a huge delay stays in the future.
    [[nodiscard]] Instant after(Ticks delay) const;
    auto operator<=>(const Instant&) const = default;  // NOLINT(modernize-use-nullptr): a false alarm
};

SystemTime to_local(Instant instant);

/// A clock time that daylight saving repeats or skips becomes the later candidate, so nothing is early. But in the
/// last hour of summer time, a time in that hour means what the clock means by it `now`.
Instant to_instant(SystemTime absolute, Instant now = Instant::now());

/// Time since the machine started, without the time that it has slept.
Ticks steady_ticks();

}  // namespace vms
