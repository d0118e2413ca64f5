// The routines that make or copy a text, and store it by the rules of rtl/strings.h.

#include <libdef.h>
#include <strdef.h>

#include "base/text.h"
#include "base/time_text.h"
#include "generated/routines.h"
#include "rtl/signals.h"
#include "rtl/strings.h"
#include "sys/fao_services.h"
#include "sys/message_services.h"

namespace vms::routines {
namespace {

Status lib_result(Address destination, std::string_view text, Address length = {}, Status whole = SS$_NORMAL) {
    return copy_to_string(destination, text, length) ? whole : LIB$_STRTRU;
}

/// OpenVMS formats into a buffer of this size, whatever the destination.
Status fao_result(Address destination, Result<std::string> formatted, Address length) {
    constexpr std::size_t buffer_size = 256;
    const std::string text = or_fail(std::move(formatted));
    return lib_result(destination, text.substr(0, buffer_size), length,
                      text.size() > buffer_size ? SS$_BUFFEROVF : SS$_NORMAL);
}

std::string read_counted(Address length, Address text) { return text.read_bytes(length.read<std::uint16_t>()); }

}  // namespace

Status lib_sys_getmsg(Address message_id, Address message_length, Address destination_string, Address flags,
                      Address unsigned_resultant_array) {
    const MessageLookup found =
        look_up_message(message_id.read<std::uint32_t>(), flags.read_or<std::uint32_t>(0), unsigned_resultant_array);
    return lib_result(destination_string, found.line, message_length, found.status);
}

Status lib_sys_asctim(Address resultant_length, Address time_string, Address user_time, Address flags) {
    const SystemTime time = time_or_now(user_time);
    const bool with_date = (flags.read_or<std::uint32_t>(0) & 1U) == 0;
    return lib_result(time_string, or_fail(with_date ? format_time(time) : format_time_of_day(time)), resultant_length);
}

Status lib_date_time(Address date_time_string) { return lib_sys_asctim({}, date_time_string, {}, {}); }

Status lib_sys_fao(Arguments arguments) {
    require(arguments.size() >= 3, LIB$_WRONUMARG);
    const std::string control = read_any_string(Address(arguments[0]));
    return fao_result(Address(arguments[2]), format_arguments(control, arguments.subspan(3)), Address(arguments[1]));
}

Status lib_sys_faol(Address control_string, Address resultant_length, Address resultant_string, Address arguments) {
    return fao_result(resultant_string, format_list(read_any_string(control_string), arguments), resultant_length);
}

Status lib_scopy_dxdx(Address source_string, Address destination_string) {
    return lib_result(destination_string, read_any_string(source_string));
}

Status lib_scopy_r_dx(Address source_length, Address source_address, Address destination_string) {
    return lib_result(destination_string, read_counted(source_length, source_address));
}

Status lib_sfree1_dd(Address descriptor) {
    free_dynamic_string(descriptor);
    return SS$_NORMAL;
}

Status str_copy_dx(Address destination_string, Address source_string) {
    return signalling([&] { return copy_to_string(destination_string, read_any_string(source_string)); });
}

Status str_copy_r(Address destination_string, Address source_length, Address source_address) {
    return signalling([&] { return copy_to_string(destination_string, read_counted(source_length, source_address)); });
}

Status str_free1_dx(Address descriptor) {
    return signalling([&] { return lib_sfree1_dd(descriptor).ok(); });
}

Status str_upcase(Address destination_string, Address source_string) {
    return signalling([&] { return copy_to_string(destination_string, to_upper(read_any_string(source_string))); });
}

Status str_trim(Address destination_string, Address source_string, Address resultant_length) {
    return signalling([&] {
        const std::string text = read_any_string(source_string);
        return copy_to_string(destination_string, text.substr(0, text.find_last_not_of(" \t") + 1), resultant_length);
    });
}

}  // namespace vms::routines
