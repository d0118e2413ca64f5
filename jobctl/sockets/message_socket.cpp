#include "sockets/message_socket.h"

#include <poll.h>

#include <array>
#include <deque>
#include <zmq.hpp>

#include "sockets/admission.h"
#include "wire/zmtp.h"

namespace vms::jobctl {
namespace {

constexpr int linger_ms = 500;
/// libzmq reads 8 KB at a time, and stops reading from a peer that has this many pieces waiting.
constexpr int most_pieces_waiting = 16;
/// After so many pieces without a whole message, the rest of the controller has a turn.
constexpr int most_pieces_at_once = 64;
/// About what libzmq takes for a waiting message beside its bytes, and what a token takes.
constexpr std::size_t message_overhead = 160;
constexpr Ticks sweep_interval = ticks_per_second / 4;

/// libzmq owns one of these until it has written the bytes.
struct Outgoing {
    std::string bytes;
    std::vector<std::shared_ptr<void>> tokens;
    std::shared_ptr<std::atomic<std::size_t>> unsent_bytes;

    [[nodiscard]] std::size_t cost() const { return bytes.capacity() + (tokens.size() + 1) * message_overhead; }
    static void release(void* /*data*/, void* outgoing) {
        const std::unique_ptr<Outgoing> written(static_cast<Outgoing*>(outgoing));
        *written->unsent_bytes -= written->cost();
    }
};

struct Peer {
    Admitted connection;
    wire::zmtp::Reader reader;
    std::shared_ptr<void> being_heard_out;
    std::size_t pieces = 0;
    bool has_ended = false;
    bool is_dropped = false;

    /// libzmq notices, and frees what it holds for the peer.
    void hang_up() const { shutdown(connection.fd.get(), SHUT_RDWR); }
    void drop() {
        is_dropped = true;
        hang_up();
    }
    [[nodiscard]] bool has_message() const { return reader.has_message() && !is_dropped; }
    [[nodiscard]] bool has_hung_up() const {
        pollfd state{connection.fd.get(), POLLRDHUP};
        return poll(&state, 1, 0) > 0;
    }
};

}  // namespace

class MessageSocket::Peers {
public:
    Peers(EventLoop& loop, const wire::Endpoint& endpoint, UniqueFd listener, Settings settings,
          const EventLoop::Handler& on_messages)
        : loop_(loop), settings_(settings), admission_(listener.get(), settings.most_connections_of_user) {
        socket_.set(zmq::sockopt::linger, linger_ms);
        socket_.set(zmq::sockopt::rcvhwm, most_pieces_waiting);
        socket_.set(zmq::sockopt::sndhwm, 0);
        socket_.set(zmq::sockopt::use_fd, listener.release());
        socket_.bind("ipc://" + endpoint.path());
        pieces_watch_ = loop.when_message(socket_.handle(), on_messages);
        messages_watch_ = loop.whenever([this] { return !turns_.empty(); }, on_messages);
    }

    std::optional<Message> receive() {
        for (int count = 0; turns_.empty() && count < most_pieces_at_once && read_piece(); ++count) continue;
        if (turns_.empty()) return std::nullopt;
        const auto at = turns_.front();
        turns_.pop_front();
        std::optional<Message> message;
        if (auto& [id, peer] = *at; peer.has_message()) {
            wire::zmtp::Message taken = peer.reader.take_message();
            message = {static_cast<char>(id.size()) + id + taken.envelope, peer.connection.peer, std::move(taken.body)};
        }
        follow_up(at);
        return message;
    }

    void send(std::string_view route, std::string_view bytes, std::shared_ptr<void> token) {
        const std::string_view id = route.substr(1, route.front());
        Outgoing& outgoing = gathered_[std::string(id)];
        outgoing.bytes.append(route.substr(1 + id.size())).append(wire::zmtp::frame(bytes));
        outgoing.tokens.push_back(std::move(token));
        if (!is_gathering_) write_gathered();
    }

    void send_together(const std::function<void()>& work) {
        is_gathering_ = true;
        work();
        is_gathering_ = false;
        write_gathered();
    }

    std::weak_ptr<void> hear_out(pid_t process) {
        const auto token = std::make_shared<char>();
        for (auto& [id, peer] : peers_) {
            if (peer.connection.peer.pid != process) continue;
            // A child of the process may hold the connection open.
            peer.hang_up();
            peer.being_heard_out = token;
        }
        return token;
    }

private:
    /// By libzmq's routing id.
    using PeerMap = std::map<std::string, Peer, std::less<>>;
    using PeerAt = PeerMap::iterator;

    /// Only while no peer has a turn, so that each reader holds one piece at most. An empty piece announces a
    /// connection, or its end.
    bool read_piece() {
        zmq::message_t id;
        zmq::message_t piece;
        if (!socket_.recv(id, zmq::recv_flags::dontwait) || !socket_.recv(piece)) return false;
        const auto at = peers_.find(id.to_string_view());
        if (at == peers_.end()) {
            if (piece.empty()) greet(id.to_string(), piece.get(ZMQ_SRCFD));
        } else if (piece.empty()) {
            end(at);
        } else {
            if (!at->second.is_dropped) at->second.reader.add(piece.to_string_view());
            if (++at->second.pieces >= most_pieces_waiting / 2) sweep_later(at->first);
            follow_up(at);
        }
        return true;
    }

    void greet(const std::string& id, int libzmq_fd) {
        std::optional<Admitted> connection = admission_.claim(libzmq_fd);
        if (!connection) return;
        constexpr auto role = wire::zmtp::Role::router;
        write(peers_.emplace(id, Peer{*std::move(connection), {role, settings_.largest_message}}).first,
              {wire::zmtp::opening(role)});
    }

    /// libzmq leaves unread what a peer sent while its pieces were waiting, if the peer then hangs up.
    void end(PeerAt at) {
        Peer& peer = at->second;
        peer.has_ended = true;
        peer.hang_up();
        std::array<char, 8192> rest;
        for (ssize_t size = 0; (size = recv(peer.connection.fd.get(), rest.data(), rest.size(), MSG_DONTWAIT)) > 0;) {
            peer.reader.add({rest.data(), static_cast<std::size_t>(size)});
        }
        follow_up(at);
    }

    /// Gives a peer what its state calls for: an answer, a turn, or its end.
    void follow_up(PeerAt at) {
        Peer& peer = at->second;
        std::string answers = peer.reader.take_answers();
        if (peer.reader.is_broken()) {
            // Past libzmq, which would not have written it before the connection is gone.
            ::send(peer.connection.fd.get(), answers.data(), answers.size(), MSG_DONTWAIT | MSG_NOSIGNAL);
            peer.drop();
        } else if (!answers.empty()) {
            write(at, {std::move(answers)});
        }
        if (peer.has_message()) {
            turns_.push_back(at);
        } else if (peer.has_ended) {
            peers_.erase(at);
        }
    }

    void write_gathered() {
        for (auto& [id, outgoing] : std::exchange(gathered_, {})) {
            if (const auto at = peers_.find(id); at != peers_.end()) write(at, std::move(outgoing));
        }
    }

    void write(PeerAt at, Outgoing contents) {
        auto& [id, peer] = *at;
        if (peer.has_ended || peer.is_dropped) return;
        auto outgoing = std::make_unique<Outgoing>(std::move(contents));
        outgoing->unsent_bytes = peer.connection.user->unsent_bytes;
        if (*outgoing->unsent_bytes + outgoing->cost() > settings_.most_unsent_of_user) return peer.drop();
        // It fails if libzmq has lost the connection already.
        if (zmq_send(socket_.handle(), id.data(), id.size(), ZMQ_SNDMORE | ZMQ_DONTWAIT) < 0) return;
        zmq::message_t message(outgoing->bytes.data(), outgoing->bytes.size(), Outgoing::release, outgoing.get());
        const Outgoing& handed_over = *outgoing.release();
        *handed_over.unsent_bytes += handed_over.cost();
        socket_.send(message, zmq::send_flags::dontwait);
    }

    /// libzmq does not announce the end of a peer whose pieces were waiting. So one that has been busy is looked at
    /// again, once it has been quiet for a while.
    void sweep_later(const std::string& id) {
        busy_[id] = true;
        if (!sweep_timer_) sweep_timer_ = loop_.after(sweep_interval, [this] { sweep(); });
    }

    void sweep() {
        // Pieces of a peer that seems quiet may still be waiting behind those of others.
        const bool is_behind = !turns_.empty() || (socket_.get(zmq::sockopt::events) & ZMQ_POLLIN) != 0;
        for (const auto& [id, has_sent] : std::exchange(busy_, {})) {
            const auto at = peers_.find(id);
            if (at == peers_.end()) continue;
            if (has_sent || is_behind) {
                busy_[id] = false;
            } else if (at->second.has_hung_up()) {
                end(at);
            }
        }
        sweep_timer_ = busy_.empty() ? nullptr : loop_.after(sweep_interval, [this] { sweep(); });
    }

    EventLoop& loop_;
    Settings settings_;
    // These two outlive libzmq's threads.
    Admission admission_;
    PeerMap peers_;
    zmq::context_t context_;
    zmq::socket_t socket_{context_, zmq::socket_type::stream};
    std::deque<PeerAt> turns_;          ///< The peers that have a message.
    std::map<std::string, bool> busy_;  ///< Whether each has sent something since the last sweep.
    std::map<std::string, Outgoing, std::less<>> gathered_;
    bool is_gathering_ = false;
    EventLoop::Watch pieces_watch_;
    EventLoop::Watch messages_watch_;
    EventLoop::Watch sweep_timer_;
};

MessageSocket::MessageSocket(EventLoop& loop, wire::Endpoint endpoint, Settings settings,
                             const EventLoop::Handler& on_messages)
    : endpoint_(std::move(endpoint)),
      peers_(std::make_unique<Peers>(loop, endpoint_, endpoint_.listen(settings.mode), settings, on_messages)) {}

MessageSocket::~MessageSocket() = default;

std::optional<MessageSocket::Message> MessageSocket::receive() { return peers_->receive(); }

void MessageSocket::send(std::string_view route, std::string_view bytes, std::shared_ptr<void> token) {
    peers_->send(route, bytes, std::move(token));
}

void MessageSocket::send_together(const std::function<void()>& work) { peers_->send_together(work); }

std::weak_ptr<void> MessageSocket::hear_out(pid_t process) { return peers_->hear_out(process); }

}  // namespace vms::jobctl
