#pragma once

#include <optional>

#include "sockets/message_socket.h"
#include "wire/symbiont.h"

namespace vms::jobctl {

/// The controller's end of the socket that symbionts connect to. Nothing here blocks.
class SymbiontSocket {
public:
    struct Arrival {
        std::string route;
        pid_t sender = 0;                            ///< By the kernel's word.
        std::optional<wire::SymbiontNotice> notice;  ///< Nothing if it is malformed.
    };

    SymbiontSocket(EventLoop& loop, const Instance& instance, const EventLoop::Handler& on_arrival);
    ~SymbiontSocket();

    std::optional<Arrival> receive();
    /// An order for a symbiont that has gone is dropped; its end is noticed by other means.
    void send(const std::string& route, const wire::SymbiontOrder& order);

private:
    MessageSocket socket_;
};

}  // namespace vms::jobctl
