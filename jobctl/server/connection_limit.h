#pragma once

#include <map>
#include <zmq.hpp>

#include "exec/event_loop.h"

namespace vms::jobctl {

/// Hangs up on a user who has too many connections to a socket, before they take all the controller's descriptors.
class ConnectionLimit {
public:
    ConnectionLimit(EventLoop& loop, zmq::context_t& context, zmq::socket_t& watched);
    ConnectionLimit(const ConnectionLimit&) = delete;
    ConnectionLimit& operator=(const ConnectionLimit&) = delete;
    ~ConnectionLimit();

private:
    void read_events();
    void add(int connection);
    void remove(int connection);

    zmq::socket_t& watched_;
    zmq::socket_t events_;
    std::map<int, uid_t> users_;
    std::map<uid_t, std::size_t> counts_;
    EventLoop::Watch watch_;
};

}  // namespace vms::jobctl
