#include "sys/queues/getqui.h"

#include <jbcmsgdef.h>

#include <deque>
#include <map>
#include <memory>

#include "asts/threads.h"
#include "client/controller_link.h"
#include "generated/routines/sys/queues.h"
#include "sys/events/event_flags.h"
#include "sys/queues/query_context.h"
#include "wire/codec.h"

namespace vms {
namespace {

struct Operation {
    QueryCall call;
    Completion completion;
    QueueWalk* walk = nullptr;
};

/// The calls on a stream are served one after the other; the first in the list awaits the controller.
struct Stream {
    QueryContext context;
    std::deque<Operation> waiting;
};

struct Streams {
    std::map<std::uint32_t, std::shared_ptr<Stream>> by_number{{0, std::make_shared<Stream>()}};
    std::uint32_t last_number = 0;
    wire::WalkReader memory{Instance::current()};
};

Streams* all_streams = nullptr;

/// The caller holds `streams_mutex`.
Streams& streams() {
    if (all_streams == nullptr) all_streams = new Streams;
    return *all_streams;
}

void forget_parents_calls() {
    if (all_streams == nullptr) return;
    for (auto& [number, stream] : all_streams->by_number) stream->waiting.clear();
}

ForkSafeMutex streams_mutex(forget_parents_calls);

void on_reply(const std::shared_ptr<Stream>& stream, const Result<std::string>& body);

/// Returns the call's status, or nothing once it has asked the controller for a page.
/// Fails only if that request cannot be sent.
std::optional<Status> proceed(const std::shared_ptr<Stream>& stream, Operation& operation) {
    try {
        if (operation.walk == nullptr) operation.walk = stream->context.begin(operation.call);
        if (operation.walk == nullptr) return JBC$_NORMAL;
        const QueueWalk::Outcome outcome = operation.walk->take(operation.call.step, streams().memory);
        const bool found = outcome == QueueWalk::Outcome::found;
        if (found) operation.call.store_outputs(*operation.walk);
        if (outcome != QueueWalk::Outcome::needs_page)
            return stream->context.end(operation.call, *operation.walk, found);
    } catch (const Failure& failure) {
        return failure.status;
    }
    send_request(wire::Service::getqui, wire::encode(operation.walk->next_query()),
                 [stream](const Result<std::string>& body) { on_reply(stream, body); });
    return std::nullopt;
}

void finish_first(Stream& stream, Status status) {
    stream.waiting.front().completion.finish(status);
    stream.waiting.pop_front();
}

void on_reply(const std::shared_ptr<Stream>& stream, const Result<std::string>& body) {
    std::optional<wire::QueryReply> reply = body.ok() ? wire::decode<wire::QueryReply>(*body) : std::nullopt;
    const Status status = reply ? reply->status : body.ok() ? SS$_PROTOCOL : body.status();
    const std::lock_guard lock(streams_mutex);
    if (status.ok()) {
        stream->waiting.front().walk->accept(*std::move(reply), streams().memory);
    } else {
        finish_first(*stream, status);
    }
    while (!stream->waiting.empty()) {
        try {
            const std::optional<Status> result = proceed(stream, stream->waiting.front());
            if (!result) return;
            finish_first(*stream, *result);
        } catch (const Failure& failure) {
            finish_first(*stream, failure.status);
        }
    }
}

std::shared_ptr<Stream> choose_stream(Address context, std::uint16_t function) {
    constexpr std::uint32_t new_stream = UINT32_MAX;
    constexpr std::size_t most_streams = 65'536;
    Streams& all = streams();
    auto number = context.read_or<std::uint32_t>(0);
    if (number == new_stream) {
        if (function == QUI$_CANCEL_OPERATION) return std::make_shared<Stream>();
        require(all.by_number.size() <= most_streams, SS$_EXQUOTA);
        number = ++all.last_number;
        context.write<std::uint32_t>(number);
        all.by_number[number] = std::make_shared<Stream>();
    }
    const auto found = all.by_number.find(number);
    require(found != all.by_number.end(), SS$_BADCONTEXT);
    std::shared_ptr<Stream> stream = found->second;
    if (function == QUI$_CANCEL_OPERATION && number != 0) all.by_number.erase(found);
    return stream;
}

}  // namespace

void start_query(const Completion& completion, QueryCall call, Address context) {
    Operation operation{std::move(call), completion};
    const std::lock_guard lock(streams_mutex);
    const std::shared_ptr<Stream> stream = choose_stream(context, operation.call.selection.function);
    require(stream->waiting.size() < wire::max_requests_in_flight, SS$_MBFULL);
    if (const std::optional<Status> result = stream->waiting.empty() ? proceed(stream, operation) : std::nullopt) {
        completion.finish(*result);
    } else {
        stream->waiting.push_back(std::move(operation));
    }
}

namespace routines {
namespace {

void start_query(const Completion& completion, std::uint16_t function, Address context, Address item_list) {
    completion.unless_refused(
        [&] { start_query(completion, QueryCall(function, read_item_list(item_list)), context); });
}

}  // namespace

Status sys_getqui(std::uint32_t efn, std::uint16_t func, Address context, Address itmlst, Address iosb, Address astadr,
                  std::uintptr_t astprm) {
    start_query(Completion(efn, iosb, astadr, astprm), func, context, itmlst);
    return SS$_NORMAL;
}

Status sys_getquiw(std::uint32_t efn, std::uint16_t func, Address context, Address itmlst, Address iosb, Address astadr,
                   std::uintptr_t astprm) {
    const Completion completion(efn, iosb, astadr, astprm);
    start_query(completion, func, context, itmlst);
    completion.await();
    return SS$_NORMAL;
}

}  // namespace routines
}  // namespace vms
