#pragma once

#include <sys/socket.h>

#include <optional>
#include <string>
#include <zmq.hpp>

#include "server/claim.h"
#include "server/connection_limit.h"
#include "wire/endpoint.h"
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
    RequestSocket(EventLoop& loop, zmq::context_t& context, const Instance& instance);
    /// Removing the socket's name tells callers that the controller stopped on purpose.
    ~RequestSocket();
    /// Leaves the name, so that callers wait for the next controller.
    void promise_successor() { has_successor_ = true; }

    void* handle() { return socket_.handle(); }
    /// Nothing if no message waits, or if the next one is no request.
    std::optional<Incoming> receive();
    /// Never blocks. A reply to a caller that has gone, or that does not read its replies, is dropped.
    void send(const ReturnAddress& to, Status status, std::string body = {});

private:
    wire::Endpoint endpoint_;
    zmq::socket_t socket_;
    std::optional<ConnectionLimit> connection_limit_;
    bool has_successor_ = false;
};

}  // namespace vms::jobctl
