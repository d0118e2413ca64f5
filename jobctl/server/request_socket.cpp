#include "server/request_socket.h"

#include "server/callers.h"
#include "wire/codec.h"

namespace vms::jobctl {
namespace {

constexpr std::size_t envelope_size = 256 + wire::max_requests_in_flight * (1 + sizeof(std::uint64_t));

constexpr MessageSocket::Settings settings{
    // A private instance's directory keeps others out.
    .mode = 0666,
    .largest_message = wire::max_request_size + envelope_size,
    // Above the limit on processes, so that an honest one is refused with a status first.
    .most_connections_of_user = most_processes_of_user + 256,
    // Above its allowance for the same reason.
    .most_unsent_of_user = 2 * most_unread_by_user};

}  // namespace

RequestSocket::RequestSocket(EventLoop& loop, const Instance& instance, const EventLoop::Handler& on_requests)
    : socket_(loop, {instance, wire::controller_socket}, settings, on_requests) {}

RequestSocket::~RequestSocket() {
    if (!has_successor_) unlink(socket_.path().c_str());
}

std::optional<Incoming> RequestSocket::receive() {
    std::optional<MessageSocket::Message> message = socket_.receive();
    std::optional<wire::Request> request = message ? wire::decode<wire::Request>(message->bytes) : std::nullopt;
    if (!request) return std::nullopt;
    ReturnAddress from{std::move(message->route), request->sequence};
    if (request->version == wire::protocol_version)
        return Incoming{std::move(from), message->peer, *std::move(request)};
    send(from, SS$_PROTOCOL);
    return std::nullopt;
}

void RequestSocket::send(const ReturnAddress& to, Status status, std::string body) {
    const std::string reply = wire::encode(wire::Reply{to.sequence, status, std::move(body)});
    const std::ptrdiff_t size = std::ssize(reply);
    to.claim.add_unread(size);
    const auto when_passed_on = [claim = to.claim, size](void* /*nothing*/) { claim.add_unread(-size); };
    socket_.send(to.route, reply, {nullptr, when_passed_on});
}

}  // namespace vms::jobctl
