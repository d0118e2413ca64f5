#include "base/time/time.h"

#include <algorithm>
#include <limits>

#include "base/linux/fork_safe_mutex.h"

namespace vms {
namespace {

constexpr Ticks unix_epoch = 40'587 * ticks_per_day;
constexpr Ticks latest = std::numeric_limits<Ticks>::max() - 3 * ticks_per_day;

/// The C library's own time zone lock stays locked in a child forked while another thread holds it.
ForkSafeMutex time_zone_mutex;

Ticks utc_offset_at(Instant instant) {
    const std::lock_guard lock(time_zone_mutex);
    const std::time_t seconds = instant.to_timespec().tv_sec;
    std::tm parts{};
    return localtime_r(&seconds, &parts) != nullptr ? parts.tm_gmtoff * ticks_per_second : 0;
}

}  // namespace

Instant Instant::now() {
    timespec time{};
    clock_gettime(CLOCK_REALTIME, &time);
    return from_timespec(time);
}

Instant Instant::from_timespec(const timespec& time) {
    return {unix_epoch + time.tv_sec * ticks_per_second + time.tv_nsec / 100};
}

timespec Instant::to_timespec() const {
    return {.tv_sec = ticks / ticks_per_second - unix_epoch / ticks_per_second,
            .tv_nsec = ticks % ticks_per_second * 100};
}

Instant Instant::after(Ticks delay) const { return {delay > latest - ticks ? latest : ticks + delay}; }

SystemTime to_local(Instant instant) {
    return {std::max<Ticks>(std::min(instant.ticks, latest) + utc_offset_at(instant), 0)};
}

Instant to_instant(SystemTime absolute, Instant now) {
    const Ticks local = std::clamp<Ticks>(absolute.ticks, 0, latest);
    // The offsets in force a day before and a day after cover both sides of any change.
    const Instant by_old_offset{local - utc_offset_at({local - ticks_per_day})};
    const Instant by_new_offset{local - utc_offset_at({local + ticks_per_day})};
    const auto [earlier, later] = std::minmax(by_old_offset, by_new_offset);
    if (earlier == later || to_local(earlier).ticks != local) return later;
    const Ticks shift = later.ticks - earlier.ticks;
    const bool is_first_pass = now < later && earlier < now.after(shift) &&
                               utc_offset_at(now) == utc_offset_at(earlier) &&
                               utc_offset_at(now.after(shift)) == utc_offset_at(later);
    return is_first_pass || to_local(later).ticks != local ? earlier : later;
}

Ticks steady_ticks() {
    timespec time{};
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec * ticks_per_second + time.tv_nsec / 100;
}

}  // namespace vms
