#pragma once

#include <sys/socket.h>

#include <optional>
#include <string>

#include "server/claim.h"
#include "sockets/message_socket.h"
#include "wire/envelope.h"

namespace vms::jobctl {

/// Where a reply goes.
struct ReturnAddress {
    std::string route;
    std::uint64_t sequence = 0;
    Claim claim;
    bool operator==(const ReturnAddress& other) const { return sequence == other.sequence && route == other.route; }
};

struct Incoming {
    ReturnAddress from;
    ucred peer{};  ///< From the kernel.
    wire::Request request;
};

/// The socket on which callers reach the controller.
class RequestSocket {
public:
    RequestSocket(EventLoop& loop, const Instance& instance, const EventLoop::Handler& on_requests);
    /// Removing the socket's name tells callers that the controller stopped on purpose.
    ~RequestSocket();
    /// Leaves the name, so that callers wait for the next controller.
    void promise_successor() { has_successor_ = true; }

    /// Nothing if no message waits, or if the next one is no request.
    std::optional<Incoming> receive();
    /// Never blocks. A reply to a caller that has gone is dropped.
    void send(const ReturnAddress& to, Status status, std::string body = {});
    void send_together(const std::function<void()>& work) { socket_.send_together(work); }
    std::weak_ptr<void> hear_out(pid_t process) { return socket_.hear_out(process); }

private:
    MessageSocket socket_;
    bool has_successor_ = false;
};

}  // namespace vms::jobctl
