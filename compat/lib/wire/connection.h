#pragma once

#include <deque>
#include <string>

#include "base/linux/unique_fd.h"
#include "wire/zmtp.h"

namespace vms::wire {

/// A caller's end of a local stream of messages. Nothing here blocks.
class Connection {
public:
    /// `fd` is connected and does not block.
    explicit Connection(UniqueFd fd);

    [[nodiscard]] int fd() const { return fd_.get(); }
    /// No message will follow the one that may be waiting.
    [[nodiscard]] bool has_ended() const { return has_ended_ || reader_.is_broken(); }

    /// Reads some of what has arrived. Returns whether there was anything.
    bool read();
    [[nodiscard]] bool has_message() const { return reader_.has_message(); }
    std::string take_message() { return reader_.take_message().body; }

    /// Keeps a message for `write`.
    void add(std::string_view message);
    /// Writes what fits. Messages wait for the peer's opening, so call it after `read` too.
    void write();
    [[nodiscard]] bool wants_to_write() const { return !unsent_.empty() && reader_.is_open(); }

private:
    UniqueFd fd_;
    zmtp::Reader reader_{zmtp::Role::dealer, SIZE_MAX};
    std::deque<std::string> unsent_;
    bool has_ended_ = false;
};

}  // namespace vms::wire
