#pragma once

#include <sys/socket.h>

#include <optional>
#include <string>
#include <zmq.hpp>

#include "wire/endpoint.h"
#include "wire/envelope.h"

namespace vms::jobctl {

/// Where a reply goes.
struct ReturnAddress {
    std::string route;
    std::uint64_t sequence = 0;
    bool operator==(const ReturnAddress&) const = default;
};

struct Incoming {
    ReturnAddress from;
    ucred peer{};  ///< From the kernel.
    wire::Request request;
};

/// The socket on which callers reach the controller.
class RequestSocket {
public:
    RequestSocket(zmq::context_t& context, const Instance& instance);
    /// Removing the socket's name tells callers that the controller stopped on purpose.
    ~RequestSocket();

    void* handle() { return socket_.handle(); }
    /// Nothing if no message waits, or if the next one is no request.
    std::optional<Incoming> receive();
    /// Never blocks. A reply to a caller that has gone, or that does not read its replies, is dropped.
    void send(const ReturnAddress& to, Status status, std::string body = {});

private:
    wire::Endpoint endpoint_;
    zmq::socket_t socket_;
};

}  // namespace vms::jobctl
