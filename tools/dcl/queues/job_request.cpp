#include "dcl/queues/job_request.h"

#include <efndef.h>
#include <iosbdef.h>
#include <starlet.h>

#include <algorithm>
#include <array>

#include "common/call_arguments.h"
#include "dcl/language/errors.h"
#include "wire/bytes.h"

namespace vms::dcl {

JobRequest& JobRequest::add(std::uint16_t code, std::string_view text) {
    items_.push_back({code, std::string(text)});
    return *this;
}

JobRequest& JobRequest::add_number(std::uint16_t code, std::uint32_t number) {
    return add(code, wire::bytes_of(number));
}

JobRequest& JobRequest::add_time(std::uint16_t code, SystemTime time) { return add(code, wire::bytes_of(time)); }

bool JobRequest::has(std::uint16_t code) const { return std::ranges::count(items_, code, &Item::code) != 0; }

JobRequest::Reply JobRequest::send() const {
    Reply reply;
    std::array<char, 255> text{};
    std::uint16_t length = 0;
    std::vector<ILE3> list;
    list.reserve(items_.size() + 2);
    for (const Item& item : items_) list.push_back(text_item(item.code, item.value));
    if (function_ == SJC$_CREATE_JOB) list.push_back(buffer_item(SJC$_ENTRY_NUMBER_OUTPUT, reply.entry));
    if (function_ == SJC$_CLOSE_JOB) list.push_back(buffer_item(SJC$_JOB_STATUS_OUTPUT, text, &length));
    list.emplace_back();
    IOSB result{};
    const Status sent = sys$sndjbcw(EFN$C_ENF, function_, 0, list.data(), &result);
    reply.status = sent.ok() ? result.iosb$l_getxxi_status : sent;
    reply.text.assign(text.data(), length);
    return reply;
}

Completion JobRequest::carry_out(const Streams& streams) const {
    const Status status = send().status;
    if (status.severity() != STS$K_SUCCESS) streams.report({first_message(status)});
    return {inhibited(status)};
}

void announce_job_file(std::uint32_t number) {
    // If it fails, the job goes on all the same. A restart would then begin in an earlier file.
    (void)JobRequest(SJC$_BATCH_SERVICE).add_number(SJC$_FILE_NUMBER, number).send();
}

Status checkpoint_job(std::string_view value) {
    return JobRequest(SJC$_BATCH_CHECKPOINT).add(SJC$_CHECKPOINT_DATA, value).send().status;
}

}  // namespace vms::dcl
