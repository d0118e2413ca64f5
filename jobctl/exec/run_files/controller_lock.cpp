#include "exec/run_files/controller_lock.h"

#include <fcntl.h>

#include <system_error>

namespace vms::jobctl {

std::string lock_path(const Instance& instance) { return instance.run_directory() + "/lock"; }

UniqueFd try_lock_instance(const Instance& instance) {
    // Closed to others, whose read lock would keep the controller from starting.
    UniqueFd file(open(lock_path(instance).c_str(), O_RDWR | O_CREAT | O_CLOEXEC, 0600));
    if (!file.is_open()) throw std::system_error(errno, std::generic_category(), lock_path(instance));
    struct flock whole {
        .l_type = F_WRLCK
    };
    if (fcntl(file.get(), F_SETLK, &whole) != 0) file.reset();
    return file;
}

std::optional<pid_t> running_controller(const Instance& instance) {
    const UniqueFd file(open(lock_path(instance).c_str(), O_RDONLY | O_CLOEXEC));
    struct flock whole {
        .l_type = F_RDLCK
    };
    if (fcntl(file.get(), F_GETLK, &whole) != 0 || whole.l_type == F_UNLCK) return std::nullopt;
    return whole.l_pid;
}

}  // namespace vms::jobctl
