#pragma once

#include <sys/types.h>

#include <optional>
#include <string>
#include <zmq.hpp>

#include "wire/endpoint.h"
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

    SymbiontSocket(zmq::context_t& context, const Instance& instance);
    ~SymbiontSocket();

    void* handle() { return socket_.handle(); }
    std::optional<Arrival> receive();
    void send(const std::string& route, const wire::SymbiontOrder& order);

private:
    wire::Endpoint endpoint_;
    zmq::socket_t socket_;
};

}  // namespace vms::jobctl
