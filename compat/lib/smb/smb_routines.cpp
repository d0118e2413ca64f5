#include <libdef.h>
#include <smbmsgdef.h>
#include <strdef.h>

#include <algorithm>
#include <array>
#include <cstring>

#include "asts/asts.h"
#include "caller/any_string.h"
#include "generated/routines/smb.h"
#include "smb/link.h"

namespace vms::routines {
namespace {

/// As many as the queue database keeps.
constexpr std::uint32_t max_conditions = 3;

template <typename T>
std::string_view bytes_of(const T& value) {
    return {reinterpret_cast<const char*>(&value), sizeof value};
}

/// OpenVMS's layout: a header, then each item's size, code and data, then code 0.
std::string to_message(const symbiont::Request& request) {
    std::string message(bytes_of(request_header{.smbmsg$w_request_code = request.code,
                                                .smbmsg$b_structure_level = SMBMSG$K_STRUCTURE_LEVEL,
                                                .smbmsg$b_stream_index = request.stream,
                                                .smbmsg$l_job_id = request.entry}));
    for (const wire::MessageItem& item : request.items) {
        message += bytes_of(item_header{static_cast<std::uint16_t>(item.value.size()), item.code});
        message += item.value;
    }
    return message += bytes_of(item_header{});
}

Status copy_out(Address descriptor, std::string_view text, Address length = {}) {
    return copy_to_string(descriptor, text, length) ? SS$_NORMAL : STR$_TRU;
}

void read_accounting(Address descriptor, wire::SymbiontNotice& notice) {
    std::array<std::uint32_t, 3> counts{};
    read_any_string(descriptor).copy(reinterpret_cast<char*>(counts.data()), sizeof counts);
    notice.pages = counts[0];
    notice.reads = counts[1];
    notice.writes = counts[2];
}

}  // namespace

Status smb_initialize(Address structure_level, Address ast_routine, Address streams) {
    require(structure_level.read<std::uint32_t>() == SMBMSG$K_STRUCTURE_LEVEL, SMB$_INVSTRLEV);
    const auto count = streams.read_or<std::uint32_t>(1);
    require(count >= 1 && count <= SMBMSG$K_ARCH_MAX_STREAMS, SMB$_INVSTMNBR);
    if (ast_routine) (void)ast_routine.read<std::uint8_t>();
    symbiont::connect_to_controller(count, symbiont::FileAccess::by_program, [ast_routine] {
        if (ast_routine) queue_ast(ast_routine, 0);
    });
    return SS$_NORMAL;
}

Status smb_check_for_message() { return symbiont::request_waits() ? SS$_NORMAL : 0; }

Status smb_read_message(Address stream, Address buffer, Address request) {
    require(stream && buffer && request, LIB$_INVARG);
    // A bad argument is refused before it can cost a message.
    stream.check_writable(sizeof(std::uint32_t));
    request.check_writable(sizeof(std::uint32_t));
    copy_to_string(buffer, "");
    std::optional<symbiont::Request> next;
    wait_until([&] { return (next = symbiont::take_request()).has_value(); });
    stream.write<std::uint32_t>(next->stream);
    request.write<std::uint32_t>(next->code);
    return copy_out(buffer, to_message(*next));
}

Status smb_read_message_item(Address message, Address context, Address item_code, Address buffer, Address size) {
    const std::string bytes = read_any_string(message);
    const std::size_t at = std::max<std::size_t>(context.read<std::uint32_t>(), sizeof(request_header));
    const std::size_t data_at = at + sizeof(item_header);
    item_header header{};
    if (data_at <= bytes.size()) std::memcpy(&header, &bytes[at], sizeof header);
    const std::size_t next = data_at + header.smbmsg$w_item_size;
    if (header.smbmsg$w_item_code == 0 || next > bytes.size()) {
        // Programs go on to use the outputs of this call, so they describe an empty item that means nothing.
        context.write<std::uint32_t>(0);
        item_code.write<std::uint32_t>(0);
        copy_to_string(buffer, "", size);
        return SMB$_NOMOREITEMS;
    }
    context.write<std::uint32_t>(next);
    item_code.write<std::uint32_t>(header.smbmsg$w_item_code);
    return copy_out(buffer, std::string_view(bytes).substr(data_at, header.smbmsg$w_item_size), size);
}

Status smb_send_to_jobctl(Address stream, Address request, Address accounting, Address checkpoint,
                          Address device_status, Address error) {
    wire::SymbiontNotice notice{.stream = stream.read<std::uint32_t>(),
                                .code = request.read_or<std::uint32_t>(SMBMSG$K_TASK_STATUS)};
    require(notice.stream < symbiont::stream_limit(), SMB$_INVSTMNBR);
    if (accounting) read_accounting(accounting, notice);
    if (checkpoint) notice.checkpoint = read_any_string(checkpoint);
    if (device_status) notice.device_status = device_status.read<std::uint32_t>();
    const std::uint32_t count = std::min(error.read_or<std::uint32_t>(0), max_conditions);
    for (std::uint32_t index = 1; index <= count; ++index) {
        notice.errors.emplace_back((error + index * sizeof(std::uint32_t)).read<std::uint32_t>());
    }
    symbiont::notify_controller(notice);
    return SS$_NORMAL;
}

}  // namespace vms::routines
