#pragma once

#include <sys/epoll.h>
#include <sys/types.h>

#include <cstdint>
#include <functional>
#include <map>
#include <memory>
#include <span>

#include "base/linux/unique_fd.h"
#include "base/time/time.h"

namespace vms::jobctl {

/// The controller's one thread waits here.
class EventLoop {
public:
    using Handler = std::function<void()>;
    /// Dropping it ends the watch, also from inside its own handler. It must not outlive the loop.
    using Watch = std::shared_ptr<void>;

    EventLoop();

    [[nodiscard]] Watch when_readable(int fd, Handler handler);
    /// `events` are epoll's. A descriptor can have only one watch at a time.
    [[nodiscard]] Watch when_ready(int fd, std::uint32_t events, Handler handler);
    /// Calls the handler in each run while `condition` holds, and the loop does not sleep meanwhile.
    [[nodiscard]] Watch whenever(std::function<bool()> condition, Handler handler);
    /// For a ZeroMQ socket. The handler receives without waiting, since there may be nothing; it is called again while
    /// messages remain.
    [[nodiscard]] Watch when_message(void* socket, Handler handler);
    /// Calls the handler once, when the process has ended or if it is gone already. It reaps nothing.
    [[nodiscard]] Watch when_ended(pid_t process, Handler handler);
    /// Calls the handler once, when the wall clock reaches `time`, however the clock is set meanwhile.
    [[nodiscard]] Watch at(Instant time, Handler handler);
    /// Calls the handler once, after a delay that setting the clock does not affect.
    [[nodiscard]] Watch after(Ticks delay, Handler handler);

    /// Waits for events and runs their handlers. Times and ends of processes come last, so that an answer that has
    /// arrived counts before its deadline does.
    void run_once();

private:
    Watch add(int fd, std::uint32_t events, Handler handler, void* socket = nullptr);
    Watch once_readable(UniqueFd fd, Handler handler);
    Watch timer(int clock, int flags, timespec time, Handler handler);
    bool serve_sockets();
    void serve_conditions();
    int wait(std::span<epoll_event> events);
    void call(std::uint64_t id);

    UniqueFd epoll_;
    std::map<std::uint64_t, std::shared_ptr<Handler>> handlers_;
    std::map<std::uint64_t, void*> sockets_;
    std::map<std::uint64_t, std::function<bool()>> conditions_;
    std::uint64_t last_id_ = 0;
    bool is_busy_ = false;
};

}  // namespace vms::jobctl
