#pragma once

#include <sys/socket.h>

#include <atomic>
#include <map>
#include <memory>
#include <optional>

#include "base/linux/unique_fd.h"

namespace vms::jobctl {

/// A connection that has been let in. It counts against its user until it is destroyed.
struct Admitted {
    /// Shared by the connections of one user.
    struct User {
        /// The memory of the messages that wait in libzmq, whose thread counts them off.
        std::shared_ptr<std::atomic<std::size_t>> unsent_bytes = std::make_shared<std::atomic<std::size_t>>();
    };

    UniqueFd fd;   ///< Beside libzmq's own, to hang up on a peer that reads nothing.
    ucred peer{};  ///< From the kernel.
    std::shared_ptr<User> user;
};

/// Decides which connections libzmq gets from a listening socket.
///
/// Left alone, libzmq accepts without limit on its own thread, and aborts the process when descriptors run out. It has
/// no hook there, so this program defines `accept4`, which libzmq calls in place of the C library's.
class Admission {
public:
    /// The limit is for each user but the controller's own.
    Admission(int listener, std::size_t most_connections_of_user);
    ~Admission();
    Admission(const Admission&) = delete;
    Admission& operator=(const Admission&) = delete;

    /// Hands over the connection that libzmq has announced with this descriptor.
    std::optional<Admitted> claim(int libzmq_fd);

    /// `accept4`, for any socket.
    static int accept(int listener, sockaddr* address, socklen_t* size, int flags);

private:
    /// Returns libzmq's descriptor, which is not open if the peer is turned away.
    UniqueFd admit_next();

    int listener_;
    std::size_t most_connections_of_user_;
    UniqueFd spare_;  ///< Closed to turn a peer away when there is no other descriptor.
    std::map<uid_t, std::weak_ptr<Admitted::User>> users_;
    std::map<int, Admitted> unclaimed_;
};

}  // namespace vms::jobctl
