#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

// ZeroMQ's transport protocol, ZMTP 3.1 with the NULL mechanism (RFC 23 and 37). libvms speaks it through this, since
// libzmq would bring threads and a dozen libraries into every caller. The controller's ZMQ_STREAM sockets need it too.

namespace vms::wire::zmtp {

enum class Role : std::uint8_t { router, dealer };

/// All that an end sends before its first message.
std::string opening(Role role);
std::string frame(std::string_view body);

struct Message {
    /// The frames that a REQ socket or a proxy has put before it, up to an empty one. A reply must start with them.
    std::string envelope;
    std::string body;  ///< Its last frame.
    bool operator==(const Message&) const = default;
};

/// Finds the messages in the bytes from one peer, and holds at most one frame and one envelope.
class Reader {
public:
    /// `role` is that of our end.
    Reader(Role role, std::size_t largest_frame) : role_(role), largest_frame_(largest_frame) {}

    void add(std::string_view bytes);
    /// The peer has sent its opening, and so takes messages.
    [[nodiscard]] bool is_open() const { return stage_ == Stage::open; }
    [[nodiscard]] bool has_message() const { return message_.has_value(); }
    /// Only if `has_message`.
    Message take_message();
    /// The commands that are owed to the peer: a PONG for its last PING, or the ERROR that says why it is refused.
    std::string take_answers() { return std::exchange(answers_, {}); }
    /// The peer has broken the protocol, sent too large a frame, or refused us. No message follows.
    [[nodiscard]] bool is_broken() const { return stage_ == Stage::broken; }

private:
    enum class Stage : std::uint8_t { greeting, handshake, open, broken };

    void find_message();
    bool read_greeting(std::string_view unread);
    bool read_frame(std::string_view unread);
    void read_command(std::string_view command);
    void read_part(std::string_view part, bool is_last);

    Role role_;
    std::size_t largest_frame_;
    Stage stage_ = Stage::greeting;
    std::string bytes_;
    std::size_t position_ = 0;
    std::string envelope_;
    bool is_envelope_whole_ = false;
    std::optional<Message> message_;
    std::string answers_;
};

}  // namespace vms::wire::zmtp
