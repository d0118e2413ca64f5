#pragma once

#include <sys/types.h>

#include <string>

#include "base/linux/unique_fd.h"

namespace vms::test {

/// A loopback port that stays ours, and that a server with SO_REUSEADDR can still listen on.
class Port {
public:
    Port();
    [[nodiscard]] std::string address() const { return "127.0.0.1:" + std::to_string(number_); }

private:
    UniqueFd socket_;
    int number_ = 0;
};

/// A stretch of network that a test can cut: a process that passes on each connection. An address is a Port's,
/// or the path of a socket.
class Relay {
public:
    Relay(const std::string& from, const std::string& to);
    Relay(const Relay&) = delete;
    ~Relay();

    /// Neither end is told. What they send meanwhile arrives late.
    void cut() const;
    void mend() const;

private:
    pid_t process_;
};

}  // namespace vms::test
