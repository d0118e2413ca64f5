#include "dcl/language/errors.h"

#include <shrdef.h>

#include "base/fao.h"
#include "base/messages.h"
#include "dcl/language/limits.h"

namespace vms::dcl {
namespace {

Message filled_message(Status status, const std::vector<std::string>& arguments) {
    Message message = find_message(status);
    if (arguments.empty()) return message;
    const Result<std::string> text = format_fao(message.text, {arguments.begin(), arguments.end()});
    if (text.ok()) message.text = *text;
    return message;
}

}  // namespace

std::string first_message(Status status, const std::vector<std::string>& arguments) {
    Message message = filled_message(status, arguments);
    if (message.facility == "CLI") message.facility = "DCL";
    return message.line();
}

std::string next_message(Status status, const std::vector<std::string>& arguments) {
    return filled_message(status, arguments).line(message_part::all, '-');
}

void refuse(Status status) { throw CommandError{status, {first_message(status)}}; }

void refuse(Status status, std::string_view segment) {
    throw CommandError{status,
                       {first_message(status), " \\" + std::string(segment.substr(0, max_element_length)) + '\\'}};
}

void refuse_unsupported(std::string_view what) {
    const Status text = shared_status(Facility::dcl, SHR$_TEXT, STS$K_INFO);
    throw CommandError{
        inhibited(SS$_UNSUPPORTED),
        {first_message(SS$_UNSUPPORTED), next_message(text, {"vmscompat does not implement " + std::string(what)})}};
}

void refuse_file(std::uint32_t shared_message, const std::string& file, Status cause, Facility facility) {
    const Status summary = shared_status(facility, shared_message, STS$K_ERROR);
    throw CommandError{inhibited(facility == Facility::dcl ? cause : summary),
                       {first_message(summary, {file}), next_message(cause)}};
}

}  // namespace vms::dcl
