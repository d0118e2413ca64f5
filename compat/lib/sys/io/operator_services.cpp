#include <msgdef.h>
#include <opcdef.h>

#include <cstddef>

#include "caller/strings.h"
#include "client/controller_link.h"
#include "generated/routines/sys/io.h"
#include "io/channels.h"
#include "io/mailbox_file.h"
#include "wire/bytes.h"

namespace vms {

Status routines::sys_sndopr(Address msgbuf, std::uint16_t chan) {
    constexpr std::size_t header_size = offsetof(opcdef, opc$l_ms_text);
    constexpr std::size_t longest_message = 986;
    const std::string message = read_string(msgbuf);
    require(message.size() >= header_size && message.size() <= longest_message, SS$_BADPARAM);
    auto header = wire::from_bytes<opcdef>(message.substr(0, header_size));
    require(header.opc$b_ms_type == OPC$_RQ_RQST, SS$_UNSUPPORTED);
    const DeviceFacts reply_to = chan != 0 ? facts_of_channel(chan) : DeviceFacts();
    require(chan == 0 || reply_to.device_class == DC$_MAILBOX, SS$_DEVNOTMBX);
    call_controller(wire::Service::operator_message, message.substr(header_size));
    if (chan == 0) return SS$_NORMAL;
    // Nobody answers a log.
    header = {.opc$b_ms_type = MSG$_OPREPLY,
              .opc$w_ms_status = OPC$_NOPERATOR & 0xFFFF,
              .opc$l_ms_rplyid = header.opc$l_ms_rqstid};
    post_to_mailbox(reply_to.unit, wire::bytes_of(header).substr(0, header_size), 0);
    return SS$_NORMAL;
}

}  // namespace vms
