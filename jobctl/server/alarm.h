#pragma once

#include "exec/loop/event_loop.h"
#include "server/queue_service.h"

namespace vms::jobctl {

/// Wakes the queues for their next deadline, or to try a failed commit again.
class Alarm {
public:
    Alarm(EventLoop& loop, QueueService& queues) : loop_(loop), queues_(queues) {}

    /// Call after each commit.
    void set();

private:
    EventLoop& loop_;
    QueueService& queues_;
    EventLoop::Watch retry_timer_;
    EventLoop::Watch alarm_;
    Instant alarm_time_;
};

}  // namespace vms::jobctl
