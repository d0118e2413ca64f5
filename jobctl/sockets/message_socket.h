#pragma once

#include <sys/socket.h>

#include <memory>
#include <optional>
#include <string>

#include "exec/loop/event_loop.h"
#include "wire/endpoint.h"

namespace vms::jobctl {

/// A local ZeroMQ socket that callers or symbionts connect to. It serves them in turn, holds little for each, and never
/// blocks. To its peers it is a ROUTER. It is made of a ZMQ_STREAM socket, since libzmq's own ROUTER holds every part
/// of a message until the last, without limit.
class MessageSocket {
public:
    struct Settings {
        mode_t mode;
        std::size_t largest_message;           ///< A larger one costs its sender the connection.
        std::size_t most_connections_of_user;  ///< For each user but the controller's own.
        std::size_t most_unsent_of_user;       ///< In bytes. A peer is dropped if its next message would be more.
    };

    struct Message {
        std::string route;  ///< For the reply. Never empty.
        ucred peer{};       ///< From the kernel.
        std::string bytes;
    };

    /// `on_messages` is called again while messages remain.
    MessageSocket(EventLoop& loop, wire::Endpoint endpoint, Settings settings, const EventLoop::Handler& on_messages);
    /// Gives slow readers a moment for their last messages. The socket's name stays.
    ~MessageSocket();

    [[nodiscard]] const std::string& path() const { return endpoint_.path(); }
    std::optional<Message> receive();
    /// `token` lives until libzmq writes the message, and may end on its thread. One for a peer that has gone is
    /// dropped.
    void send(std::string_view route, std::string_view bytes, std::shared_ptr<void> token = nullptr);
    /// Hands what `work` sends to libzmq in one piece for each connection, so that its thread wakes once.
    void send_together(const std::function<void()>& work);
    /// Hangs up on a process, whose messages so far are still received. The result expires after the last of them.
    std::weak_ptr<void> hear_out(pid_t process);

private:
    class Peers;

    wire::Endpoint endpoint_;
    std::unique_ptr<Peers> peers_;
};

}  // namespace vms::jobctl
