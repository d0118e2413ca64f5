#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "base/status/status.h"
#include "base/time/time.h"

// Everything here fails with SS$_IVTIME: past the year 9999, or for a delta of 10,000 days or more.

namespace vms {

/// The seven words of `$NUMTIM`. A delta has year and month 0.
struct TimeFields {
    std::uint16_t year = 0;
    std::uint16_t month = 0;
    std::uint16_t day = 0;
    std::uint16_t hour = 0;
    std::uint16_t minute = 0;
    std::uint16_t second = 0;
    std::uint16_t hundredth = 0;
};

Result<TimeFields> split_time(SystemTime time);
Result<SystemTime> join_time(const TimeFields& fields);

/// As `$ASCTIM` does: ` 4-MAR-1999 13:30:15.25`, or `   1 02:03:04.05` for a delta.
Result<std::string> format_time(SystemTime time);

/// The last part alone: `13:30:15.25`.
Result<std::string> format_time_of_day(SystemTime time);

/// As `$BINTIM` does, so the month must be in upper case; `now` supplies the fields that an absolute time
/// leaves out.
Result<SystemTime> parse_time(std::string_view text, SystemTime now);

}  // namespace vms
