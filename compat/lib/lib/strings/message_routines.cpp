#include <libdef.h>

#include "generated/routines/lib/strings.h"
#include "lib/strings/results.h"
#include "sys/messages/fao_services.h"
#include "sys/messages/message_services.h"

namespace vms::routines {
namespace {

/// OpenVMS formats into a buffer of this size, whatever the destination.
Status fao_result(Address destination, Result<std::string> formatted, Address length) {
    constexpr std::size_t buffer_size = 256;
    const std::string text = or_fail(std::move(formatted));
    return store_string(destination, text.substr(0, buffer_size), length,
                        text.size() > buffer_size ? SS$_BUFFEROVF : SS$_NORMAL);
}

}  // namespace

Status lib_sys_getmsg(Address message_id, Address message_length, Address destination_string, Address flags,
                      Address unsigned_resultant_array) {
    const MessageLookup found =
        look_up_message(message_id.read<std::uint32_t>(), flags.read_or<std::uint32_t>(0), unsigned_resultant_array);
    return store_string(destination_string, found.line, message_length, found.status);
}

Status lib_sys_fao(Arguments arguments) {
    require(arguments.size() >= 3, LIB$_WRONUMARG);
    const std::string control = read_any_string(Address(arguments[0]));
    return fao_result(Address(arguments[2]), format_arguments(control, arguments.subspan(3)), Address(arguments[1]));
}

Status lib_sys_faol(Address control_string, Address resultant_length, Address resultant_string, Address arguments) {
    return fao_result(resultant_string, format_list(read_any_string(control_string), arguments), resultant_length);
}

}  // namespace vms::routines
