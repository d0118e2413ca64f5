#pragma once

#include <sys/types.h>

#include <cstdint>
#include <map>
#include <memory>
#include <vector>

#include "exec/loop/event_loop.h"
#include "server/queue_service.h"

namespace vms::jobctl {

/// Carries out /DELETE on a thread for each user, since a user's disk may be slow or may hang.
class FileDeleter {
public:
    explicit FileDeleter(EventLoop& loop);

    /// Begins a commit's deletions. Its replies to their owners are held back until those are done, so that a caller
    /// finds done what it was promised; replies held earlier whose time has come are added.
    void take(QueueService::Committed& committed);
    /// For a deletion that a crash may have prevented. The file has most likely gone, so it is not looked for.
    void redo(const DeleteFile& deletion);

    [[nodiscard]] bool is_idle() const;
    /// Before a shutdown. It gives up on a disk that hangs.
    void finish();

private:
    struct Lane;
    struct HeldReply {
        QueueService::Reply reply;
        std::uint64_t deletions = 0;  ///< How many of its user's must be done.
        Ticks deadline = 0;
    };

    Lane& begin(const DeleteFile& deletion, bool is_first_try);
    void report_failures();
    void hold(std::vector<QueueService::Reply>& replies, const std::map<uid_t, Lane*>& begun);
    void release(std::vector<QueueService::Reply>& replies);

    EventLoop& loop_;
    std::shared_ptr<UniqueFd> progress_;
    EventLoop::Watch progress_watch_;
    EventLoop::Watch deadline_watch_;
    std::map<uid_t, std::shared_ptr<Lane>> lanes_;
    std::vector<HeldReply> held_;
    bool is_finished_ = false;
};

}  // namespace vms::jobctl
