#pragma once

#include <string>
#include <string_view>

#include "base/time/time.h"

// Times as commands give and show them.

namespace vms::dcl {

/// The length of `[days-][hours][:minutes[:seconds[.fraction]]]`. Refuses anything else with IVDTIME.
Ticks parse_delta_time(std::string_view text);

/// An absolute or combination time. A date takes its missing fields from `now`, and a clock takes zeros. Without
/// either, the time is `now`. Refuses anything else with IVATIME.
///
///     time = [ day [ (: | blank) clock ] | clock ] [ (+ | -) delta ]
///     day  = [dd]-[mmm][-[yyyy]] | TODAY | TOMORROW | YESTERDAY
SystemTime parse_date_time(std::string_view text, SystemTime now = to_local(Instant::now()));

/// ` 4-MAR-1999 13:30:15.25`, or "" for a time that has no text.
std::string time_text(SystemTime time);
/// `   1 02:03:04.05`
std::string delta_text(Ticks length);
/// `1-02:03:04.05`, without the days if there are none.
std::string typed_delta_text(Ticks length);

}  // namespace vms::dcl
