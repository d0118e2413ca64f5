#pragma once

#include <arpa/inet.h>
#include <fmt/format.h>
#include <sys/socket.h>

#include <string>

#include "base/linux/unique_fd.h"
#include "support/test.h"

namespace vms::test {

/// A printer's port on the loopback interface. It refuses connections until it is switched on.
class NetworkPrinter {
public:
    NetworkPrinter() : socket_(socket(AF_INET, SOCK_STREAM | SOCK_CLOEXEC, 0)) {
        constexpr int small_memory = 8192;
        setsockopt(socket_.get(), SOL_SOCKET, SO_RCVBUF, &small_memory, sizeof small_memory);
        sockaddr_in own{.sin_family = AF_INET, .sin_addr = {htonl(INADDR_LOOPBACK)}};
        socklen_t size = sizeof own;
        CHECK_EQUAL(0, bind(socket_.get(), reinterpret_cast<sockaddr*>(&own), size));
        getsockname(socket_.get(), reinterpret_cast<sockaddr*>(&own), &size);
        address = fmt::format("127.0.0.1:{}", ntohs(own.sin_port));
    }

    void switch_on() const { listen(socket_.get(), 8); }
    /// Also ends a wait in `take_call`.
    void switch_off() const { shutdown(socket_.get(), SHUT_RDWR); }
    [[nodiscard]] UniqueFd take_call() const {
        return UniqueFd(accept4(socket_.get(), nullptr, nullptr, SOCK_CLOEXEC));
    }

    static void reset(UniqueFd connection) {
        const linger abruptly{1, 0};
        setsockopt(connection.get(), SOL_SOCKET, SO_LINGER, &abruptly, sizeof abruptly);
    }

    std::string address;

private:
    UniqueFd socket_;
};

}  // namespace vms::test
