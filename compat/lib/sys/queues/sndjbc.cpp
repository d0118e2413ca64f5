#include <sjcdef.h>

#include "base/time/time_text.h"
#include "client/controller_link.h"
#include "generated/routines/sys/queues.h"
#include "sys/events/event_flags.h"
#include "sys/queues/job_request_reader.h"
#include "wire/bytes.h"
#include "wire/codec.h"
#include "wire/sjc_table.h"

namespace vms::routines {
namespace {

std::string status_text(const wire::JobReply& reply) {
    constexpr std::size_t up_to_minutes = 17;
    if (reply.held_until == Instant{}) return reply.text;
    const Result<std::string> time = format_time(to_local(reply.held_until));
    return time.ok() ? reply.text + time->substr(0, up_to_minutes) : reply.text;
}

void store_output(const Item& item, const wire::JobReply& reply) {
    if (item.code == SJC$_ENTRY_NUMBER_OUTPUT && reply.entry != 0) item.store(wire::bytes_of(reply.entry));
    if (item.code == SJC$_JOB_STATUS_OUTPUT && !reply.text.empty()) item.store(status_text(reply));
    if (item.code == SJC$_JOB_COMPLETION_STATUS && reply.completion) item.store(wire::bytes_of(*reply.completion));
}

Status deliver(const Result<std::string>& body, const std::vector<Item>& outputs) {
    if (!body.ok()) return body.status();
    const std::optional<wire::JobReply> reply = wire::decode<wire::JobReply>(*body);
    if (!reply) return SS$_PROTOCOL;
    try {
        for (const Item& item : outputs) store_output(item, *reply);
    } catch (const Failure&) {
        // The program has freed a buffer since the call. The request has taken effect all the same.
    }
    return reply->status;
}

void start_request(const Completion& completion, std::uint16_t function, std::uint32_t nullarg, Address item_list,
                   bool waits) {
    completion.unless_refused([&] {
        require(nullarg == 0, SS$_BADPARAM);
        std::vector<Item> items = read_item_list(item_list);
        const wire::JobRequest request = read_job_request(function, items);
        std::erase_if(items, [&](const Item& item) {
            const wire::SjcItem* spec = wire::find_sjc_item(item.code);
            return spec == nullptr || !spec->is_output() || !spec->is_valid_for(function);
        });
        send_request(
            wire::Service::sndjbc, wire::encode(request),
            [completion, outputs = std::move(items)](const Result<std::string>& body) {
                completion.finish(deliver(body, outputs));
            },
            waits);
    });
}

}  // namespace

Status sys_sndjbc(std::uint32_t efn, std::uint16_t func, std::uint32_t nullarg, Address itmlst, Address iosb,
                  Address astadr, std::uintptr_t astprm) {
    start_request(Completion(efn, iosb, astadr, astprm), func, nullarg, itmlst, false);
    return SS$_NORMAL;
}

Status sys_sndjbcw(std::uint32_t efn, std::uint16_t func, std::uint32_t nullarg, Address itmlst, Address iosb,
                   Address astadr, std::uintptr_t astprm) {
    const Completion completion(efn, iosb, astadr, astprm);
    start_request(completion, func, nullarg, itmlst, true);
    completion.await();
    return SS$_NORMAL;
}

}  // namespace vms::routines
