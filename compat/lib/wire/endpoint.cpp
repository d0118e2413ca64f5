#include "wire/endpoint.h"

#include <fcntl.h>
#include <sys/socket.h>
#include <sys/un.h>

#include <cerrno>

namespace vms::wire {

Endpoint::Endpoint(const Instance& instance, std::string_view socket_name)
    : path_(instance.run_directory() + '/' + std::string(socket_name)) {
    // One to spare, for the name under which a socket is made.
    if (path_.size() + 1 < sizeof sockaddr_un::sun_path) return;
    directory_ = UniqueFd(open(instance.run_directory().c_str(), O_PATH | O_DIRECTORY | O_CLOEXEC));
    path_ = "/proc/self/fd/" + std::to_string(directory_.get()) + '/' + std::string(socket_name);
}

std::optional<pid_t> Endpoint::server() const {
    const UniqueFd probe(socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC | SOCK_NONBLOCK, 0));
    sockaddr_un address{.sun_family = AF_UNIX};
    path_.copy(address.sun_path, sizeof address.sun_path - 1);
    // EAGAIN is a listener with a full backlog.
    if (connect(probe.get(), reinterpret_cast<const sockaddr*>(&address), sizeof address) != 0 && errno != EAGAIN) {
        return std::nullopt;
    }
    ucred listener{};
    socklen_t size = sizeof listener;
    getsockopt(probe.get(), SOL_SOCKET, SO_PEERCRED, &listener, &size);
    return listener.pid;
}

}  // namespace vms::wire
