#include "sockets/admission.h"

#include <fcntl.h>
#include <sys/syscall.h>
#include <unistd.h>

#include <cerrno>
#include <mutex>

namespace vms::jobctl {
namespace {

/// Guards every Admission, since libzmq's threads accept.
std::mutex admissions_mutex;
std::map<int, Admission*> admissions;

int kernel_accept(int listener, sockaddr* address, socklen_t* size, int flags) {
    return static_cast<int>(syscall(SYS_accept4, listener, address, size, flags));
}

UniqueFd duplicate_from(const UniqueFd& fd, int lowest) { return UniqueFd(fcntl(fd.get(), F_DUPFD_CLOEXEC, lowest)); }
UniqueFd spare_descriptor() { return UniqueFd(open("/", O_PATH | O_CLOEXEC)); }

}  // namespace

Admission::Admission(int listener, std::size_t most_connections_of_user)
    : listener_(listener), most_connections_of_user_(most_connections_of_user), spare_(spare_descriptor()) {
    const std::lock_guard lock(admissions_mutex);
    admissions[listener] = this;
}

Admission::~Admission() {
    const std::lock_guard lock(admissions_mutex);
    std::erase_if(admissions, [this](const auto& each) { return each.second == this; });
}

std::optional<Admitted> Admission::claim(int libzmq_fd) {
    const std::lock_guard lock(admissions_mutex);
    auto found = unclaimed_.extract(libzmq_fd);
    return found ? std::optional(std::move(found.mapped())) : std::nullopt;
}

int Admission::accept(int listener, sockaddr* address, socklen_t* size, int flags) {
    std::unique_lock lock(admissions_mutex);
    const auto found = admissions.find(listener);
    if (found == admissions.end()) {
        lock.unlock();
        return kernel_accept(listener, address, size, flags);
    }
    const int fd = found->second->admit_next().release();
    // libzmq takes this error calmly.
    if (fd < 0) errno = ECONNABORTED;
    return fd;
}

UniqueFd Admission::admit_next() {
    const auto next = [this] { return UniqueFd(kernel_accept(listener_, nullptr, nullptr, SOCK_CLOEXEC)); };
    Admitted admitted{next()};
    if (!admitted.fd.is_open() && (errno == EMFILE || errno == ENFILE)) {
        spare_.reset();
        next();
        spare_ = spare_descriptor();
    }
    socklen_t size = sizeof admitted.peer;
    if (getsockopt(admitted.fd.get(), SOL_SOCKET, SO_PEERCRED, &admitted.peer, &size) != 0) return {};

    std::weak_ptr<Admitted::User>& user = users_[admitted.peer.uid];
    if (admitted.peer.uid != geteuid() && static_cast<std::size_t>(user.use_count()) >= most_connections_of_user_)
        return {};
    admitted.user = user.lock();
    if (!admitted.user) user = admitted.user = std::make_shared<Admitted::User>();

    // libzmq may close a connection before it has announced it, so that number must not be given out again yet.
    UniqueFd given = duplicate_from(admitted.fd, 0);
    while (unclaimed_.contains(given.get())) given = duplicate_from(admitted.fd, given.get() + 1);
    if (given.is_open()) unclaimed_.emplace(given.get(), std::move(admitted));
    return given;
}

}  // namespace vms::jobctl

extern "C" __attribute__((visibility("default"))) int accept4(int listener, sockaddr* address, socklen_t* size,
                                                              int flags) {
    return vms::jobctl::Admission::accept(listener, address, size, flags);
}
