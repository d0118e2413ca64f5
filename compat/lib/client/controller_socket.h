#pragma once

#include <poll.h>

#include <optional>
#include <string>

#include "wire/connection.h"

namespace vms {

/// One connection to a socket of the controller; it does not reconnect. Only `wait` may run beside the other calls.
class ControllerSocket {
public:
    /// Nothing if no controller takes the connection; errno says why.
    static std::optional<ControllerSocket> connect(std::string_view socket_name);

    /// What does not fit now is left to the thread that waits.
    void send(std::string_view message);
    /// Never blocks.
    std::optional<std::string> receive();
    /// One that has been read already, so that `fd` does not show it.
    [[nodiscard]] bool has_message() const { return connection_.has_message(); }
    /// Whether the controller has hung up, though some of its messages may be unread.
    [[nodiscard]] bool is_lost() const;
    /// Whether `receive` has come to the end.
    [[nodiscard]] bool has_ended() const { return connection_.has_ended(); }
    [[nodiscard]] int fd() const { return connection_.fd(); }

    /// Writes what fits, and returns what to wait for: the connection's loss, room for the rest and, if asked, a
    /// message.
    [[nodiscard]] pollfd prepare_to_wait(bool for_messages);
    /// Also returns after a `nudge`.
    void wait(pollfd awaited, int milliseconds = -1) const;
    void nudge() const;

private:
    ControllerSocket(UniqueFd fd, UniqueFd nudge);
    void write();

    wire::Connection connection_;
    UniqueFd nudge_;
    bool waiter_writes_ = false;
};

}  // namespace vms
