#include "exec/symbiont_socket.h"

#include <sys/stat.h>

#include <cstdlib>
#include <cstring>

#include "wire/codec.h"

namespace vms::jobctl {
namespace {

/// Above the largest notice, whose checkpoint is a 64 KiB string.
constexpr std::int64_t max_notice_size = 1 << 17;

/// The property ends in `uid:gid:pid`.
pid_t sender_of(zmq::message_t& message) {
    const char* address = zmq_msg_gets(message.handle(), "Peer-Address");
    const char* last = address != nullptr ? std::strrchr(address, ':') : nullptr;
    return last != nullptr ? static_cast<pid_t>(std::strtol(last + 1, nullptr, 10)) : 0;
}

}  // namespace

SymbiontSocket::SymbiontSocket(zmq::context_t& context, const Instance& instance)
    : endpoint_(instance, wire::symbiont_socket), socket_(context, zmq::socket_type::router) {
    socket_.set(zmq::sockopt::linger, 0);
    socket_.set(zmq::sockopt::maxmsgsize, max_notice_size);
    socket_.bind(endpoint_.address());
    chmod(endpoint_.path().c_str(), S_IRUSR | S_IWUSR);
}

SymbiontSocket::~SymbiontSocket() { unlink(endpoint_.path().c_str()); }

std::optional<SymbiontSocket::Arrival> SymbiontSocket::receive() {
    zmq::message_t part;
    if (!socket_.recv(part, zmq::recv_flags::dontwait)) return std::nullopt;
    Arrival arrival{.route = part.to_string()};
    while (part.more() && socket_.recv(part, zmq::recv_flags::dontwait)) arrival.sender = sender_of(part);
    arrival.notice = wire::decode<wire::SymbiontNotice>(part.to_string_view());
    return arrival;
}

void SymbiontSocket::send(const std::string& route, const wire::SymbiontOrder& order) {
    // A router drops what it cannot deliver; the peer's end is noticed by other means.
    socket_.send(zmq::buffer(route), zmq::send_flags::sndmore | zmq::send_flags::dontwait);
    socket_.send(zmq::buffer(wire::encode(order)), zmq::send_flags::dontwait);
}

}  // namespace vms::jobctl
