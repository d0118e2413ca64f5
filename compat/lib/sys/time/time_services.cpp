#include "base/time/time_text.h"
#include "caller/layouts.h"
#include "caller/strings.h"
#include "generated/routines/sys/time.h"
#include "sys/messages/fao_services.h"

namespace vms::routines {

Status sys_gettim(Address timadr) {
    timadr.write<SystemTime>(to_local(Instant::now()));
    return SS$_NORMAL;
}

Status sys_asctim(Address timlen, Address timbuf, Address timadr, std::uint32_t cvtflg) {
    constexpr std::size_t date_length = 12;
    const SystemTime time = time_or_now(timadr);
    const bool with_date = (cvtflg & 1U) == 0;
    const std::string text = or_fail(with_date ? format_time(time) : format_time_of_day(time));
    if (write_string(timbuf, text, timlen)) return SS$_NORMAL;
    // A buffer of just this size is the way to ask for the date alone.
    return !time.is_delta() && read_descriptor(timbuf).length == date_length ? SS$_NORMAL : SS$_BUFFEROVF;
}

Status sys_bintim(Address timbuf, Address timadr) {
    timadr.write<SystemTime>(or_fail(parse_time(read_string(timbuf), to_local(Instant::now()))));
    return SS$_NORMAL;
}

Status sys_numtim(Address timbuf, Address timadr) {
    timbuf.write<TimeFields>(or_fail(split_time(time_or_now(timadr))));
    return SS$_NORMAL;
}

}  // namespace vms::routines
