#include "daemon/service_manager.h"

#include <sys/socket.h>
#include <sys/un.h>

#include <cerrno>
#include <cstddef>
#include <cstdlib>

#include "base/linux/io.h"
#include "base/linux/unique_fd.h"
#include "exec/loop/operator_log.h"

namespace vms::jobctl {
namespace {

constexpr const char* socket_variable = "NOTIFY_SOCKET";

}  // namespace

ServiceManager::ServiceManager(bool is_detached) : socket_name_(is_detached ? "" : environment_value(socket_variable)) {
    unsetenv(socket_variable);
}

void ServiceManager::tell(std::string_view state) const {
    if (socket_name_.empty()) return;
    sockaddr_un address{.sun_family = AF_UNIX};
    const std::size_t length = socket_name_.copy(address.sun_path, sizeof address.sun_path);
    // `@` stands for the NUL that starts an abstract name.
    if (socket_name_.starts_with('@')) address.sun_path[0] = '\0';
    const UniqueFd sender(socket(AF_UNIX, SOCK_DGRAM | SOCK_CLOEXEC, 0));
    if (sendto(sender.get(), state.data(), state.size(), MSG_NOSIGNAL, reinterpret_cast<const sockaddr*>(&address),
               offsetof(sockaddr_un, sun_path) + length) < 0) {
        tell_operator("warning: cannot reach the service manager at " + socket_name_ + ": " + error_text(errno));
    }
}

}  // namespace vms::jobctl
