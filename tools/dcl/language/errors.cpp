#include "dcl/language/errors.h"

#include <rmsdef.h>
#include <shrdef.h>

#include "base/messages/messages.h"
#include "dcl/language/limits.h"

namespace vms::dcl {
namespace {

Message filled_message(Status status, const std::vector<FaoValue>& arguments) {
    Message message = find_message(status);
    if (arguments.empty()) return message;
    const Result<std::string> text = format_fao(message.text, arguments);
    if (text.ok()) message.text = *text;
    return message;
}

}  // namespace

std::string first_message(Status status, const std::vector<FaoValue>& arguments) {
    Message message = filled_message(status, arguments);
    if (message.facility == "CLI") message.facility = "DCL";
    return message.line();
}

std::string next_message(Status status, const std::vector<FaoValue>& arguments) {
    return filled_message(status, arguments).line(message_part::all, '-');
}

CommandError utility_message(Facility facility, std::uint32_t message, std::uint32_t severity,
                             const std::vector<FaoValue>& arguments, Status cause) {
    const Status status = shared_status(facility, message, severity);
    Message summary = filled_message(status, arguments);
    summary.facility = facility.name;
    CommandError error{inhibited(status), {summary.line()}};
    if (!cause.ok()) error.lines.push_back(next_message(cause));
    if (cause == RMS$_DNF) error.lines.push_back(next_message(SS$_NOSUCHFILE));
    return error;
}

void refuse_value(Facility facility, std::string_view qualifier, const std::string& value) {
    throw utility_message(facility, SHR$_INVQUAVAL, STS$K_SEVERE, {value, std::string(qualifier)});
}

void refuse(Status status) { throw CommandError{status, {first_message(status)}}; }

void refuse(Status status, std::string_view segment) {
    throw CommandError{status,
                       {first_message(status), " \\" + std::string(segment.substr(0, max_element_length)) + '\\'}};
}

void refuse_unsupported(std::string_view what) {
    throw CommandError{
        inhibited(SS$_UNSUPPORTED),
        {first_message(SS$_UNSUPPORTED), "-DCL-I-TEXT, vmscompat does not implement " + std::string(what)}};
}

void refuse_file(std::uint32_t shared_message, const std::string& file, Status cause, Facility facility) {
    CommandError error = utility_message(facility, shared_message, STS$K_ERROR, {file}, cause);
    if (facility.name == Facility::dcl.name) error.status = inhibited(cause);
    throw std::move(error);
}

}  // namespace vms::dcl
