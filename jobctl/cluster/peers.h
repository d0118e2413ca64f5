#pragma once

#include <functional>
#include <map>
#include <set>
#include <zmq.hpp>

#include "cluster/messages.h"
#include "config/configuration.h"
#include "config/keys.h"
#include "exec/loop/event_loop.h"

namespace vms::jobctl {

/// The encrypted connections to the other nodes. Only one whose key is listed can connect, and its key says which
/// it is. A message arrives once and in order, or not at all.
class Peers {
public:
    using Receiver = std::function<void(const std::string& node, PeerMessage message)>;

    /// Starts to listen. Throws std::runtime_error.
    Peers(EventLoop& loop, const Instance& instance, const std::string& node, const ClusterSettings& settings,
          Receiver receiver);

    /// Never blocks. Returns false if there is no connection.
    bool send(const std::string& node, const PeerMessage& message);

private:
    /// A node asks over the connection that it made, and is answered there.
    struct Peer {
        zmq::socket_t outgoing;
        std::string incoming_route;
        EventLoop::Watch watch;
    };

    zmq::socket_t make_socket(zmq::socket_type type, const std::string& address);
    void check_key();
    void receive_incoming();
    void receive_outgoing(const std::string& node);
    void pass_on(const std::string& node, const zmq::message_t& bytes, bool is_incoming);
    void complain_once(const std::string& text);

    const ClusterSettings& settings_;
    Receiver receiver_;
    zmq::context_t context_;
    zmq::socket_t gatekeeper_;
    zmq::socket_t incoming_;
    std::map<std::string, Peer> peers_;
    std::set<std::string> complaints_;
    EventLoop::Watch gatekeeper_watch_;
    EventLoop::Watch incoming_watch_;
};

}  // namespace vms::jobctl
