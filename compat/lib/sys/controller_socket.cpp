#include "sys/controller_socket.h"

#include <poll.h>
#include <sys/eventfd.h>

#include <array>
#include <atomic>

namespace vms {
namespace {

/// Any ZeroMQ call can fail with EINTR when the program takes a signal.
template <typename Call>
auto despite_signals(const Call& call) {
    while (true) {
        try {
            return call();
        } catch (const zmq::error_t& error) {
            if (error.num() != EINTR) throw;
        }
    }
}

bool is_readable(zmq::socket_t& socket) {
    return (despite_signals([&] { return socket.get(zmq::sockopt::events); }) & ZMQ_POLLIN) != 0;
}

}  // namespace

ControllerSocket::ControllerSocket(zmq::context_t& context, wire::Endpoint endpoint)
    : endpoint_(std::move(endpoint)),
      socket_(context, zmq::socket_type::dealer),
      monitor_(context, zmq::socket_type::pair),
      nudge_(eventfd(0, EFD_CLOEXEC | EFD_NONBLOCK)),
      socket_fd_(socket_.get(zmq::sockopt::fd)),
      monitor_fd_(monitor_.get(zmq::sockopt::fd)) {
    static std::atomic<unsigned> connections = 0;
    const std::string monitor_address = "inproc://monitor" + std::to_string(++connections);
    socket_.set(zmq::sockopt::linger, 0);
    // The link limits the requests in flight itself.
    socket_.set(zmq::sockopt::sndhwm, 0);
    socket_.set(zmq::sockopt::rcvhwm, 0);
    // ZeroMQ must not reconnect by itself: later requests would overtake those that were lost.
    constexpr int a_day_ms = 86'400'000;
    socket_.set(zmq::sockopt::reconnect_ivl, a_day_ms);
    despite_signals([&] {
        const int events = ZMQ_EVENT_DISCONNECTED | ZMQ_EVENT_CONNECT_RETRIED;
        if (zmq_socket_monitor(socket_.handle(), monitor_address.c_str(), events) != 0) throw zmq::error_t();
    });
    despite_signals([&] { monitor_.connect(monitor_address); });
    despite_signals([&] { socket_.connect(endpoint_.address()); });
}

// With nobody left to receive it, one more event would block ZeroMQ's thread for ever.
ControllerSocket::~ControllerSocket() { zmq_socket_monitor(socket_.handle(), nullptr, 0); }

void ControllerSocket::send(const std::string& message) {
    (void)despite_signals([&] { return socket_.send(zmq::buffer(message), zmq::send_flags::dontwait); });
}

bool ControllerSocket::has_message() { return is_readable(socket_); }

void ControllerSocket::nudge() const { eventfd_write(nudge_.get(), 1); }

std::optional<std::string> ControllerSocket::receive() {
    zmq::message_t message;
    if (!despite_signals([&] { return socket_.recv(message, zmq::recv_flags::dontwait); })) return std::nullopt;
    return message.to_string();
}

bool ControllerSocket::is_lost() { return is_readable(monitor_); }

void ControllerSocket::wait(bool for_messages) const {
    std::array<pollfd, 3> sources{{{nudge_.get(), POLLIN}, {monitor_fd_, POLLIN}, {socket_fd_, POLLIN}}};
    poll(sources.data(), for_messages ? 3 : 2, -1);
    eventfd_t nudges = 0;
    if (sources[0].revents != 0) eventfd_read(nudge_.get(), &nudges);
}

}  // namespace vms
