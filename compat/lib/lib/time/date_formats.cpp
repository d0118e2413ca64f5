// Dates as text for people to read.

#include <libdef.h>
#include <libdtdef.h>

#include "base/text/text.h"
#include "base/time/time_text.h"
#include "caller/any_string.h"
#include "generated/routines/lib/time.h"
#include "lib/strings/results.h"
#include "names/logical_names.h"
#include "sys/messages/fao_services.h"

namespace vms::routines {

Status lib_sys_asctim(Address resultant_length, Address time_string, Address user_time, Address flags) {
    const SystemTime time = time_or_now(user_time);
    const bool with_date = (flags.read_or<std::uint32_t>(0) & 1U) == 0;
    return store_string(time_string, or_fail(with_date ? format_time(time) : format_time_of_day(time)),
                        resultant_length);
}

Status lib_date_time(Address date_time_string) { return lib_sys_asctim({}, date_time_string, {}, {}); }

Status lib_format_date_time(Address date_string, Address date, Address user_context, Address date_length,
                            Address flags) {
    constexpr std::uint32_t both = LIB$M_DATE_FIELDS | LIB$M_TIME_FIELDS;
    const auto fields = flags.read_or<std::uint32_t>(both);
    require(fields != 0 && (fields & ~both) == 0 && user_context.read_or<std::uint32_t>(0) == 0, LIB$_INVARG);
    const SystemTime time = time_or_now(date);
    require(!time.is_delta(), LIB$_ABSTIMREQ);
    std::string text = or_fail(format_time(time));
    if (fields == LIB$M_DATE_FIELDS) text.erase(text.rfind(' '));
    if (fields == LIB$M_TIME_FIELDS) text.erase(0, text.rfind(' ') + 1);

    std::uint16_t length = 0;
    const bool fitted = copy_to_string(date_string, text, Address::of(&length));
    date_length.write_if_given<std::uint32_t>(length);
    if (!fitted) return LIB$_STRTRU;
    const std::vector<std::string> language = translate_logical_name("SYS$LANGUAGE");
    if (!language.empty() && !equal_ignoring_case(language.front(), "ENGLISH")) return LIB$_ENGLUSED;
    return translate_logical_name("LIB$DT_FORMAT").empty() ? SS$_NORMAL : LIB$_DEFFORUSE;
}

}  // namespace vms::routines
