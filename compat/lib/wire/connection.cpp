#include "wire/connection.h"

#include <sys/socket.h>

#include <array>
#include <cerrno>

namespace vms::wire {
namespace {

/// Small, since it is on the stack of a program's own thread.
constexpr std::size_t read_size = 8192;
constexpr std::size_t most_messages_in_write = 64;

bool is_passing(int error) { return error == EAGAIN || error == EINTR || error == ENOBUFS || error == ENOMEM; }

}  // namespace

Connection::Connection(UniqueFd fd) : fd_(std::move(fd)) {
    // A new socket always has room for this.
    const std::string opening = zmtp::opening(zmtp::Role::dealer);
    has_ended_ = send(fd_.get(), opening.data(), opening.size(), MSG_NOSIGNAL) != std::ssize(opening);
}

bool Connection::read() {
    std::array<char, read_size> buffer;
    const ssize_t size = recv(fd_.get(), buffer.data(), buffer.size(), 0);
    if (size == 0 || (size < 0 && !is_passing(errno))) has_ended_ = true;
    if (size > 0) reader_.add({buffer.data(), static_cast<std::size_t>(size)});
    return size > 0;
}

void Connection::add(std::string_view message) { unsent_.push_back(zmtp::frame(message)); }

void Connection::write() {
    if (std::string answers = reader_.take_answers(); !answers.empty()) unsent_.push_back(std::move(answers));
    while (wants_to_write()) {
        std::array<iovec, most_messages_in_write> parts;
        const msghdr header{.msg_iov = parts.data(), .msg_iovlen = std::min(parts.size(), unsent_.size())};
        for (std::size_t index = 0; index < header.msg_iovlen; ++index) {
            parts[index] = {unsent_[index].data(), unsent_[index].size()};
        }
        ssize_t sent = sendmsg(fd_.get(), &header, MSG_NOSIGNAL);
        // What a peer sent before it went can still be read.
        if (sent < 0) return is_passing(errno) ? void() : unsent_.clear();
        for (; sent > 0 && sent >= std::ssize(unsent_.front()); unsent_.pop_front()) {
            sent -= std::ssize(unsent_.front());
        }
        if (sent > 0) unsent_.front().erase(0, sent);
    }
}

}  // namespace vms::wire
