#include "wire/zmtp.h"

#include <endian.h>

#include "base/text/text.h"
#include "wire/bytes.h"

namespace vms::wire::zmtp {
namespace {

using namespace std::string_view_literals;

constexpr std::size_t greeting_size = 64;
constexpr std::size_t version_offset = 10;
constexpr std::size_t mechanism_offset = 12;
constexpr std::string_view version = "\3\1";
constexpr std::string_view mechanism = "NULL\0"sv;

constexpr std::uint8_t more_flag = 1;
constexpr std::uint8_t long_flag = 2;
constexpr std::uint8_t command_flag = 4;

constexpr std::string_view socket_type = "Socket-Type";
constexpr std::size_t time_to_live_size = 2;
constexpr std::size_t longest_ping_context = 16;
constexpr std::size_t largest_envelope = 1024;

std::string frame(std::uint8_t flags, std::string_view body) {
    const bool is_long = body.size() > UINT8_MAX;
    const std::uint64_t size = htobe64(body.size());
    std::string bytes(1, static_cast<char>(is_long ? flags | long_flag : flags));
    bytes += bytes_of(size).substr(is_long ? 0 : sizeof size - 1);
    return bytes += body;
}

/// Names and reasons follow their length in one byte.
std::string counted(std::string_view text) { return static_cast<char>(text.size()) + std::string(text); }

std::string command_frame(std::string_view name, std::string_view data) {
    return frame(command_flag, counted(name).append(data));
}

/// Takes a text off the front of `bytes`, where it follows its length in `length_size` bytes.
std::optional<std::string_view> take_counted(std::string_view& bytes, std::size_t length_size) {
    if (bytes.size() < length_size) return std::nullopt;
    std::size_t length = 0;
    for (const char byte : bytes.substr(0, length_size)) length = length << 8U | static_cast<std::uint8_t>(byte);
    if (bytes.size() - length_size < length) return std::nullopt;
    const std::string_view text = bytes.substr(length_size, length);
    bytes.remove_prefix(length_size + length);
    return text;
}

/// Whether the properties of a READY command are well formed, and name a type of socket that may talk to ours.
bool is_fit_peer(Role role, std::string_view properties) {
    bool fits = false;
    while (!properties.empty()) {
        const std::optional<std::string_view> name = take_counted(properties, 1);
        const std::optional<std::string_view> value = take_counted(properties, sizeof(std::uint32_t));
        if (!name || !value) return false;
        if (equal_ignoring_case(*name, socket_type))
            fits = value == "DEALER" || value == "ROUTER" || value == (role == Role::router ? "REQ" : "REP");
    }
    return fits;
}

}  // namespace

std::string opening(Role role) {
    std::string greeting(greeting_size, '\0');
    greeting.front() = '\xFF';
    greeting[version_offset - 1] = '\x7F';
    greeting.replace(version_offset, version.size(), version);
    greeting.replace(mechanism_offset, mechanism.size(), mechanism);
    // A property's value follows its length in four bytes.
    const std::string type = std::string(3, '\0') + counted(role == Role::router ? "ROUTER" : "DEALER");
    return greeting + command_frame("READY", counted(socket_type) + type);
}

std::string frame(std::string_view body) { return frame(0, body); }

void Reader::add(std::string_view bytes) {
    if (is_broken()) return;
    bytes_.erase(0, std::exchange(position_, 0));
    bytes_ += bytes;
    find_message();
}

Message Reader::take_message() {
    Message message = *std::exchange(message_, std::nullopt);
    find_message();
    return message;
}

void Reader::find_message() {
    for (bool went_on = true; went_on && !message_ && !is_broken();) {
        const std::string_view unread = std::string_view(bytes_).substr(position_);
        went_on = !unread.empty() && (stage_ == Stage::greeting ? read_greeting(unread) : read_frame(unread));
    }
    if (position_ < bytes_.size()) return;
    // An idle connection holds no buffer.
    std::string().swap(bytes_);
    position_ = 0;
}

bool Reader::read_greeting(std::string_view unread) {
    // An older version of the protocol shows itself early, and would wait for us for ever.
    const bool has_signature =
        unread.front() == '\xFF' && (unread.size() < version_offset || unread[version_offset - 1] == '\x7F');
    if (!has_signature || (unread.size() > version_offset && unread[version_offset] < version.front()))
        stage_ = Stage::broken;
    if (is_broken() || unread.size() < greeting_size) return false;
    stage_ = unread.substr(mechanism_offset).starts_with(mechanism) ? Stage::handshake : Stage::broken;
    position_ += greeting_size;
    return true;
}

bool Reader::read_frame(std::string_view unread) {
    const auto flags = static_cast<std::uint8_t>(unread.front());
    const bool is_long = (flags & long_flag) != 0;
    const std::size_t header_size = 1 + (is_long ? sizeof(std::uint64_t) : 1);
    if (unread.size() < header_size) return false;
    const std::uint64_t size =
        is_long ? be64toh(from_bytes<std::uint64_t>(unread.substr(1))) : static_cast<std::uint8_t>(unread[1]);
    const int kind = flags & ~long_flag;
    if (size > largest_frame_ || (kind != command_flag && (kind > more_flag || !is_open()))) stage_ = Stage::broken;
    if (is_broken() || unread.size() - header_size < size) return false;
    const std::string_view body = unread.substr(header_size, size);
    kind == command_flag ? read_command(body) : read_part(body, kind != more_flag);
    position_ += header_size + size;
    return true;
}

void Reader::read_command(std::string_view command) {
    const std::optional<std::string_view> name = take_counted(command, 1);
    if (!name || name == "ERROR" || (name == "READY") == is_open()) {
        stage_ = Stage::broken;
    } else if (name == "READY") {
        stage_ = is_fit_peer(role_, command) ? Stage::open : Stage::broken;
        if (is_broken()) answers_ = command_frame("ERROR", counted("invalid-socket-type"));
    } else if (name == "PING" && command.size() >= time_to_live_size) {
        answers_ = command_frame("PONG", command.substr(time_to_live_size, longest_ping_context));
    }
}

void Reader::read_part(std::string_view part, bool is_last) {
    if (is_last) {
        message_ = {is_envelope_whole_ ? envelope_ : "", std::string(part)};
        std::string().swap(envelope_);
        is_envelope_whole_ = false;
    } else if (!is_envelope_whole_ && envelope_.size() <= largest_envelope) {
        envelope_ += frame(more_flag, part.substr(0, largest_envelope));
        is_envelope_whole_ = part.empty();
    }
}

}  // namespace vms::wire::zmtp
