#include "crtl/spooling.h"

#include <fmt/core.h>
#include <rmsdef.h>

#include <cstdlib>
#include <map>

#include "asts/asts.h"
#include "base/files/files.h"
#include "base/files/tracing.h"
#include "base/messages/messages.h"
#include "rms/open_files.h"

namespace vms::crtl {
namespace {

struct Request {
    BoundFile file;
    const char* queue;
    bool deletes;
    pid_t process;  ///< The child of a `vfork` must not queue it too.
};

auto& requests = *new std::map<int, Request>;

Status submit(const Request& request) {
    if (request.process != getpid()) return SS$_NORMAL;
    const LibraryCall call;
    const Result<std::string> path = follow_file(request.file);
    return path.ok() ? submit_file(*path, request.queue, request.deletes) : path.status();
}

void submit_those_left_open() {
    // Which stream failed is not known, so none is then taken for whole.
    const bool are_whole = std::fflush(nullptr) == 0;
    for (const auto& [fd, request] : std::exchange(requests, {})) {
        const Status status = are_whole ? submit(request) : RMS$_WER;
        if (status.ok()) continue;
        fmt::print(stderr, "{} was not queued: {}\n", request.file.specification,
                   find_message(status).line(message_part::text));
    }
}

}  // namespace

void queue_when_closed(const OpenedFile& file, const char* queue, bool deletes) {
    // A terminal or the null device is not a file that could be queued.
    Result<BoundFile> bound = bind_file(file.path);
    if (!bound.ok()) return;
    bound->modified = 0;
    [[maybe_unused]] static const int registered = std::atexit(submit_those_left_open);
    requests[file.fd.get()] = {*bound, queue, deletes, getpid()};
}

void follow_descriptor(int from, int to) {
    if (auto request = requests.extract(from)) requests[to] = std::move(request.mapped());
}

void finish_closing(int fd, bool is_whole) {
    const auto request = requests.extract(fd);
    if (request.empty() || !is_whole) return;
    require(submit(request.mapped()).ok(), RMS$_SPL);
    errno = 0;
}

}  // namespace vms::crtl
