#include "names/task_files.h"

#include <fcntl.h>

#include <map>

#include "asts/asts.h"
#include "base/files/tracing.h"
#include "base/linux/fork_safe_mutex.h"
#include "base/text/text.h"

namespace vms {
namespace {

ForkSafeMutex tasks_mutex;
// Never destroyed: the library's threads outlive static destructors.
auto& held = *new std::map<std::uint32_t, std::pair<BoundFile, UniqueFd>>;

}  // namespace

void hold_task_file(std::uint32_t stream, const BoundFile& file, int fd) {
    const std::lock_guard lock(tasks_mutex);
    held[stream] = {file, UniqueFd(fcntl(fd, F_DUPFD_CLOEXEC, 0))};
}

void release_task_file(std::uint32_t stream) {
    const std::lock_guard lock(tasks_mutex);
    held.erase(stream);
}

UniqueFd open_task_file(std::string_view name, int flags) {
    const LibraryCall call;
    const std::lock_guard lock(tasks_mutex);
    for (const auto& [stream, task] : held) {
        const BoundFile& file = task.first;
        const std::string_view without_version =
            std::string_view(file.specification).substr(0, file.specification.rfind(';'));
        if (name == file.path || trim(name) == file.specification || trim(name) == without_version ||
            name.starts_with(file_identification(file).substr(0, device_id_size + file_id_size))) {
            UniqueFd fd(open(("/proc/self/fd/" + std::to_string(task.second.get())).c_str(), flags));
            require(fd.is_open(), file_error_status(errno));
            return fd;
        }
    }
    return {};
}

}  // namespace vms
