#include "server/request_socket.h"

#include <sys/stat.h>

#include "exec/peer.h"
#include "wire/codec.h"

namespace vms::jobctl {

RequestSocket::RequestSocket(zmq::context_t& context, const Instance& instance)
    : endpoint_(instance, wire::controller_socket), socket_(context, zmq::socket_type::router) {
    constexpr std::int64_t envelope_size = 256;
    // Above what the library keeps in flight, so an honest caller never loses a reply.
    constexpr int most_unread_replies = 4 * wire::max_requests_in_flight;
    constexpr int last_replies_ms = 500;
    socket_.set(zmq::sockopt::maxmsgsize, static_cast<std::int64_t>(wire::max_request_size) + envelope_size);
    socket_.set(zmq::sockopt::sndhwm, most_unread_replies);
    socket_.set(zmq::sockopt::linger, last_replies_ms);
    socket_.set(zmq::sockopt::backlog, SOMAXCONN);
    socket_.bind(endpoint_.address());
    // A private instance's directory keeps others out.
    chmod(endpoint_.path().c_str(), 0666);
}

RequestSocket::~RequestSocket() { unlink(endpoint_.path().c_str()); }

std::optional<Incoming> RequestSocket::receive() {
    zmq::message_t route;
    if (!socket_.recv(route, zmq::recv_flags::dontwait)) return std::nullopt;
    zmq::message_t message;
    do {
        (void)socket_.recv(message, zmq::recv_flags::dontwait);
    } while (message.more());
    const std::optional<ucred> peer = peer_of(message);
    std::optional<wire::Request> request = wire::decode<wire::Request>(message.to_string_view());
    if (!peer || !request) return std::nullopt;
    ReturnAddress from{route.to_string(), request->sequence};
    if (request->version == wire::protocol_version) return Incoming{std::move(from), *peer, *std::move(request)};
    send(from, SS$_PROTOCOL);
    return std::nullopt;
}

void RequestSocket::send(const ReturnAddress& to, Status status, std::string body) {
    const std::string reply = wire::encode(wire::Reply{to.sequence, status, std::move(body)});
    (void)socket_.send(zmq::buffer(to.route), zmq::send_flags::sndmore | zmq::send_flags::dontwait);
    (void)socket_.send(zmq::buffer(reply), zmq::send_flags::dontwait);
}

}  // namespace vms::jobctl
