#include "cluster/peers.h"

#include <fmt/core.h>

#include <zmq_addon.hpp>

#include "cluster/timing.h"
#include "config/listening.h"
#include "exec/loop/operator_log.h"
#include "exec/run_files/lease.h"

namespace vms::jobctl {
namespace {

bool is_asking(const PeerMessage& message) {
    return std::holds_alternative<Ping>(message) || std::holds_alternative<ToManager>(message);
}

}  // namespace

zmq::socket_t Peers::make_socket(zmq::socket_type type, const std::string& address) {
    constexpr int heartbeat_ms = 1000;
    constexpr int dead_connection_ms = 4000;
    constexpr int last_messages_ms = 100;
    zmq::socket_t socket(context_, type);
    socket.set(zmq::sockopt::ipv6, address.starts_with('['));
    socket.set(zmq::sockopt::linger, last_messages_ms);
    // What waits for a frozen node goes with its connection.
    socket.set(zmq::sockopt::sndhwm, 0);
    socket.set(zmq::sockopt::rcvhwm, 0);
    socket.set(zmq::sockopt::heartbeat_ivl, heartbeat_ms);
    socket.set(zmq::sockopt::heartbeat_timeout, dead_connection_ms);
    socket.set(zmq::sockopt::handshake_ivl, dead_connection_ms);
    return socket;
}

Peers::Peers(EventLoop& loop, const Instance& instance, const std::string& node, const ClusterSettings& settings,
             Receiver receiver)
    : settings_(settings), receiver_(std::move(receiver)), gatekeeper_(context_, zmq::socket_type::rep) {
    constexpr std::int64_t largest_question = 4 * wire::max_request_size;
    constexpr int connect_limit_ms = 1000;
    const KeyPair keys = read_listed_keys(instance, node, settings.nodes.at(node).key);
    // ZeroMQ asks here about each connection, and lets every key in if nobody is here yet.
    gatekeeper_.set(zmq::sockopt::linger, 0);
    gatekeeper_.bind("inproc://zeromq.zap.01");
    incoming_ = make_socket(zmq::socket_type::router, settings.listen);
    incoming_.set(zmq::sockopt::curve_server, true);
    incoming_.set(zmq::sockopt::curve_secretkey, keys.secret_key);
    incoming_.set(zmq::sockopt::zap_domain, "vmscompat");
    incoming_.set(zmq::sockopt::maxmsgsize, largest_question);
    incoming_.set(zmq::sockopt::router_mandatory, true);
    const Listening listening = listening_of(settings, node);
    if (!listening.warning.empty()) tell_operator("warning: " + listening.warning);
    if (zmq_bind(incoming_.handle(), ("tcp://" + listening.address).c_str()) != 0) {
        throw std::runtime_error(fmt::format("cannot listen on {}: {}", settings.listen, zmq_strerror(errno)));
    }
    gatekeeper_watch_ = loop.when_message(gatekeeper_.handle(), [this] { check_key(); });
    incoming_watch_ = loop.when_message(incoming_.handle(), [this] { receive_incoming(); });
    for (const auto& [name, other] : settings.nodes) {
        if (name == node) continue;
        Peer& peer = peers_[name] = {make_socket(zmq::socket_type::dealer, other.address)};
        peer.outgoing.set(zmq::sockopt::curve_serverkey, other.key);
        peer.outgoing.set(zmq::sockopt::curve_publickey, keys.public_key);
        peer.outgoing.set(zmq::sockopt::curve_secretkey, keys.secret_key);
        peer.outgoing.set(zmq::sockopt::immediate, true);
        peer.outgoing.set(zmq::sockopt::connect_timeout, connect_limit_ms);
        peer.outgoing.connect("tcp://" + other.address);
        peer.watch = loop.when_message(peer.outgoing.handle(), [this, from = name] { receive_outgoing(from); });
    }
}

void Peers::complain_once(const std::string& text) {
    constexpr std::size_t most_complaints = 100;
    if (complaints_.size() < most_complaints && complaints_.insert(text).second) tell_operator(text);
}

/// The frames are those of ZeroMQ's RFC 27.
void Peers::check_key() {
    enum Frame : std::uint8_t { version, request, domain, address, identity, mechanism, key, count };
    std::vector<zmq::message_t> frames;
    if (!zmq::recv_multipart(gatekeeper_, std::back_inserter(frames), zmq::recv_flags::dontwait)) return;
    frames.resize(count);
    const std::string offered =
        frames[mechanism].to_string_view() == "CURVE" ? key_text(frames[key].to_string_view()) : "";
    const auto listed =
        std::ranges::find_if(settings_.nodes, [&](const auto& each) { return each.second.key == offered; });
    const bool is_known = listed != settings_.nodes.end();
    if (!is_known) {
        complain_once(fmt::format("refused a connection from {}: the key {} is not listed", frames[address].to_string(),
                                  offered));
    }
    const std::vector<std::string> answer{"1.0", frames[request].to_string(),   is_known ? "200" : "400",
                                          "",    is_known ? listed->first : "", ""};
    for (const std::string& frame : answer) {
        gatekeeper_.send(zmq::buffer(frame),
                         &frame == &answer.back() ? zmq::send_flags::none : zmq::send_flags::sndmore);
    }
}

void Peers::receive_incoming() {
    std::vector<zmq::message_t> frames;
    for (const Ticks limit = uptime() + longest_turn; uptime() < limit; frames.clear()) {
        if (!zmq::recv_multipart(incoming_, std::back_inserter(frames), zmq::recv_flags::dontwait)) return;
        const char* node = zmq_msg_gets(frames.back().handle(), "User-Id");
        const auto peer = peers_.find(node != nullptr ? node : "");
        if (peer == peers_.end()) continue;
        peer->second.incoming_route = frames.front().to_string();
        pass_on(peer->first, frames.back(), true);
    }
}

void Peers::receive_outgoing(const std::string& node) {
    zmq::message_t bytes;
    const Ticks limit = uptime() + longest_turn;
    while (uptime() < limit && peers_.at(node).outgoing.recv(bytes, zmq::recv_flags::dontwait)) {
        pass_on(node, bytes, false);
    }
}

void Peers::pass_on(const std::string& node, const zmq::message_t& bytes, bool is_incoming) {
    std::optional<PeerMessage> message = decode_message(bytes.to_string_view());
    if (message && is_asking(*message) == is_incoming) return receiver_(node, *std::move(message));
    complain_once(fmt::format("node {} sends messages that this release cannot read", node));
}

bool Peers::send(const std::string& node, const PeerMessage& message) {
    Peer& peer = peers_.at(node);
    const bool is_answer = !is_asking(message);
    const std::string& route = peer.incoming_route;
    if (is_answer && zmq_send(incoming_.handle(), route.data(), route.size(), ZMQ_SNDMORE | ZMQ_DONTWAIT) < 0)
        return false;
    const std::string bytes = encode_message(message);
    return zmq_send((is_answer ? incoming_ : peer.outgoing).handle(), bytes.data(), bytes.size(), ZMQ_DONTWAIT) >= 0;
}

}  // namespace vms::jobctl
