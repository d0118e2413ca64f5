#include "sys/messages/message_services.h"

#include <descrip.h>
#include <rmsdef.h>

#include <algorithm>
#include <array>

#include "asts/asts.h"
#include "base/messages/fao.h"
#include "base/messages/messages.h"
#include "caller/layouts.h"
#include "caller/lent_string.h"
#include "caller/strings.h"
#include "generated/routines/sys/messages.h"
#include "sys/messages/fao_services.h"
#include "sys/messages/message_output.h"

namespace vms {
namespace {

/// A count in a message vector shares its longword with message flags.
struct CountAndFlags {
    explicit CountAndFlags(std::uintptr_t slot) : count(slot & 0xFFFFU), flags(slot >> 16U & message_part::all) {}

    std::size_t count;
    std::uint32_t flags;
};

std::uint32_t parts_for(std::uint32_t flags) {
    return (flags & message_part::all) != 0 ? flags & message_part::all : message_part::all;
}

Arguments take(Arguments& vector, std::size_t count) {
    const Arguments taken = vector.first(std::min(count, vector.size()));
    vector = vector.subspan(taken.size());
    return taken;
}

/// System codes have no count, and RMS codes one value, which for some is the next condition.
Arguments take_fao_arguments(Arguments& vector, Status code, const Message& message, std::uint32_t& flags) {
    const std::uint32_t facility = (code.value() & STS$M_FAC_NO) >> STS$V_FAC_NO;
    if (facility == 0) return take(vector, message.fao_count);
    if (facility == RMS$_FACILITY) return take(vector, (code.value() & 1U << RMS$V_STVSTATUS) != 0 ? 0 : 1);
    if (vector.empty()) return {};
    const CountAndFlags head(take(vector, 1)[0]);
    if (head.flags != 0) flags = head.flags;
    return take(vector, head.count);
}

bool action_allows(Address routine, std::string_view line, std::uintptr_t parameter) {
    (void)routine.read<std::uint8_t>();
    const LentString text(line.substr(0, max_fao_length));
    const ProgramCallback callback;
    const auto action = reinterpret_cast<std::uint32_t (*)(std::uintptr_t, std::uintptr_t)>(routine.value());
    return Status(action(text.descriptor().value(), parameter)).ok();
}

}  // namespace

MessageLookup look_up_message(Status code, std::uint32_t flags, Address details) {
    const Message message = find_message(code);
    details.write_if_given<std::array<std::uint8_t, 4>>({0, static_cast<std::uint8_t>(message.fao_count), 0, 0});
    return {message.line(parts_for(flags)), message.found ? SS$_NORMAL : SS$_MSGNOTFND};
}

std::vector<std::string> format_message_vector(Arguments vector, std::uint32_t flags, std::string_view facility) {
    std::vector<std::string> lines;
    while (!vector.empty()) {
        const Status code = take(vector, 1)[0];
        if (code == 0 && !lines.empty()) continue;
        Message message = find_message(code);
        if (lines.empty() && !facility.empty()) message.facility = facility;
        const Arguments arguments = take_fao_arguments(vector, code, message, flags);
        // With arguments missing or unreadable, the bare text still says what went wrong.
        if (const Result<std::string> text = format_arguments(message.text, arguments); text.ok()) message.text = *text;
        lines.push_back(message.line(parts_for(flags), lines.empty() ? '%' : '-'));
    }
    return lines;
}

namespace routines {

Status sys_getmsg(std::uint32_t msgid, Address msglen, Address bufadr, std::uint32_t flags, Address outadr) {
    const MessageLookup found = look_up_message(msgid, flags, outadr);
    return write_string(bufadr, found.line, msglen) ? found.status : SS$_BUFFEROVF;
}

Status sys_putmsg(Address msgvec, Address actrtn, Address facnam, std::uintptr_t actprm) {
    const CountAndFlags head(msgvec.read<std::uint32_t>());
    std::vector<std::uintptr_t> vector;
    for (std::size_t index = 1; index <= head.count; ++index) {
        vector.push_back(read_pointer(msgvec + index * caller_pointer_size()).value());
    }
    for (const std::string& line : format_message_vector(vector, head.flags, facnam ? read_string(facnam) : "")) {
        if (!actrtn || action_allows(actrtn, line, actprm)) put_message_line(line, vector[0]);
    }
    return SS$_NORMAL;
}

}  // namespace routines
}  // namespace vms
