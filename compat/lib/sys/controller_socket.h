#pragma once

#include <optional>
#include <string>
#include <zmq.hpp>

#include "base/unique_fd.h"
#include "wire/endpoint.h"

namespace vms {

/// One connection to the controller; it does not reconnect. Only `wait` may run beside the other calls.
class ControllerSocket {
public:
    ControllerSocket(zmq::context_t& context, wire::Endpoint endpoint);
    ~ControllerSocket();

    void send(const std::string& message);
    [[nodiscard]] bool has_message();
    /// Never blocks.
    std::optional<std::string> receive();
    [[nodiscard]] bool is_lost();
    /// Becomes readable when a message may have come.
    [[nodiscard]] int message_fd() const { return socket_fd_; }
    /// Returns after a `nudge`, or when `is_lost` or, if asked, `receive` may have news.
    void wait(bool for_messages) const;
    void nudge() const;

private:
    wire::Endpoint endpoint_;
    zmq::socket_t socket_;
    zmq::socket_t monitor_;
    UniqueFd nudge_;
    int socket_fd_;
    int monitor_fd_;
};

}  // namespace vms
