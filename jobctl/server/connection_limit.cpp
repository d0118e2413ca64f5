#include "server/connection_limit.h"

#include <sys/socket.h>
#include <unistd.h>

#include "server/callers.h"
#include "wire/bytes.h"

namespace vms::jobctl {
namespace {

/// Above the limit on processes, so that an honest one is refused with a status first.
constexpr std::size_t most_connections_of_user = most_processes_of_user + 256;
constexpr const char* address = "inproc://connections";

}  // namespace

ConnectionLimit::ConnectionLimit(EventLoop& loop, zmq::context_t& context, zmq::socket_t& watched)
    : watched_(watched), events_(context, zmq::socket_type::pair) {
    // An event that has no room would block ZeroMQ's thread.
    events_.set(zmq::sockopt::rcvhwm, 0);
    if (zmq_socket_monitor(watched.handle(), address, ZMQ_EVENT_ACCEPTED | ZMQ_EVENT_DISCONNECTED) != 0) {
        throw zmq::error_t();
    }
    events_.connect(address);
    watch_ = loop.when_message(events_.handle(), [this] { read_events(); });
}

ConnectionLimit::~ConnectionLimit() { zmq_socket_monitor(watched_.handle(), nullptr, 0); }

void ConnectionLimit::read_events() {
    constexpr int most_at_once = 1024;
    zmq::message_t event;
    zmq::message_t endpoint;
    for (int count = 0; count < most_at_once && events_.recv(event, zmq::recv_flags::dontwait); ++count) {
        (void)events_.recv(endpoint, zmq::recv_flags::dontwait);
        const std::string_view bytes = event.to_string_view();
        const auto connection = wire::from_bytes<std::int32_t>(bytes.substr(sizeof(std::uint16_t)));
        remove(connection);
        if (wire::from_bytes<std::uint16_t>(bytes) == ZMQ_EVENT_ACCEPTED) add(connection);
    }
}

/// The number may belong to a later connection by now. That one is then judged, by its own user.
void ConnectionLimit::add(int connection) {
    ucred peer{};
    socklen_t size = sizeof peer;
    if (getsockopt(connection, SOL_SOCKET, SO_PEERCRED, &peer, &size) != 0 || peer.uid == geteuid()) return;
    users_[connection] = peer.uid;
    if (++counts_[peer.uid] > most_connections_of_user) shutdown(connection, SHUT_RDWR);
}

void ConnectionLimit::remove(int connection) {
    if (const auto known = users_.extract(connection)) --counts_[known.mapped()];
}

}  // namespace vms::jobctl
