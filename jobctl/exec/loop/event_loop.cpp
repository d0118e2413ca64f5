#include "exec/loop/event_loop.h"

#include <sched.h>
#include <sys/timerfd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <chrono>
#include <system_error>
#include <zmq.hpp>

#include "base/linux/process_handle.h"

namespace vms::jobctl {
namespace {

constexpr std::uint64_t once_mark = 1ULL << 63U;

int checked(int result, const char* what) {
    if (result < 0) throw std::system_error(errno, std::generic_category(), what);
    return result;
}

bool has_message(void* socket) {
    return (zmq::socket_ref(zmq::from_handle, socket).get(zmq::sockopt::events) & ZMQ_POLLIN) != 0;
}

}  // namespace

EventLoop::EventLoop() : epoll_(checked(epoll_create1(EPOLL_CLOEXEC), "epoll_create")) {}

EventLoop::Watch EventLoop::add(int fd, std::uint32_t events, Handler handler, void* socket) {
    const std::uint64_t id = ++last_id_;
    epoll_event event{.events = events, .data = {.u64 = (events & EPOLLONESHOT) != 0 ? id | once_mark : id}};
    checked(epoll_ctl(epoll_.get(), EPOLL_CTL_ADD, fd, &event), "epoll_ctl");
    handlers_[id] = std::make_shared<Handler>(std::move(handler));
    if (socket != nullptr) sockets_[id] = socket;
    return {this, [id, fd](EventLoop* loop) {
                epoll_ctl(loop->epoll_.get(), EPOLL_CTL_DEL, fd, nullptr);
                loop->sockets_.erase(id);
                loop->handlers_.erase(id);
            }};
}

EventLoop::Watch EventLoop::when_readable(int fd, Handler handler) { return add(fd, EPOLLIN, std::move(handler)); }

EventLoop::Watch EventLoop::when_ready(int fd, std::uint32_t events, Handler handler) {
    return add(fd, events, std::move(handler));
}

EventLoop::Watch EventLoop::whenever(std::function<bool()> condition, Handler handler) {
    const std::uint64_t id = ++last_id_;
    handlers_[id] = std::make_shared<Handler>(std::move(handler));
    conditions_[id] = std::move(condition);
    return {this, [id](EventLoop* loop) {
                loop->conditions_.erase(id);
                loop->handlers_.erase(id);
            }};
}

EventLoop::Watch EventLoop::when_message(void* socket, Handler handler) {
    return add(zmq::socket_ref(zmq::from_handle, socket).get(zmq::sockopt::fd), EPOLLIN, std::move(handler), socket);
}

EventLoop::Watch EventLoop::once_readable(UniqueFd fd, Handler handler) {
    const int number = fd.get();
    auto keep_open = [owned = std::make_shared<UniqueFd>(std::move(fd)), handler = std::move(handler)] { handler(); };
    return add(number, EPOLLIN | EPOLLONESHOT, std::move(keep_open));
}

EventLoop::Watch EventLoop::when_ended(pid_t process, Handler handler) {
    UniqueFd handle = handle_of(process);
    if (!handle.is_open() && (errno == ESRCH || errno == EINVAL)) return after(0, std::move(handler));
    checked(handle.get(), "pidfd_open");
    return once_readable(std::move(handle), std::move(handler));
}

EventLoop::Watch EventLoop::timer(int clock, int flags, timespec time, Handler handler) {
    UniqueFd fd(checked(timerfd_create(clock, TFD_CLOEXEC), "timerfd_create"));
    // A time of zero would turn the timer off.
    const bool is_past = time.tv_sec < 0 || (time.tv_sec == 0 && time.tv_nsec <= 0);
    const itimerspec setting{.it_value = is_past ? timespec{0, 1} : time};
    checked(timerfd_settime(fd.get(), flags, &setting, nullptr), "timerfd_settime");
    return once_readable(std::move(fd), std::move(handler));
}

EventLoop::Watch EventLoop::at(Instant time, Handler handler) {
    return timer(CLOCK_REALTIME, TFD_TIMER_ABSTIME, time.to_timespec(), std::move(handler));
}

EventLoop::Watch EventLoop::after(Ticks delay, Handler handler) {
    return timer(CLOCK_MONOTONIC, 0, {delay / ticks_per_second, delay % ticks_per_second * 100}, std::move(handler));
}

void EventLoop::call(std::uint64_t id) {
    const auto found = handlers_.find(id);
    if (found == handlers_.end()) return;
    const std::shared_ptr<Handler> handler = found->second;
    (*handler)();
}

/// A ZeroMQ socket's descriptor signals a change, not a waiting message, so each is asked before sleeping.
bool EventLoop::serve_sockets() {
    bool served = false;
    for (auto next = sockets_.begin(); next != sockets_.end();) {
        const auto [id, socket] = *next;
        if (has_message(socket)) {
            served = true;
            call(id);
        }
        next = sockets_.upper_bound(id);
    }
    return served;
}

void EventLoop::serve_conditions() {
    for (auto next = conditions_.begin(); next != conditions_.end();) {
        const std::uint64_t id = next->first;
        if (next->second()) call(id);
        next = conditions_.upper_bound(id);
    }
}

/// Waking from sleep takes as long as serving a request. So while events come close together the loop stays awake for
/// the next one, and gives way to any thread that can run.
int EventLoop::wait(std::span<epoll_event> events) {
    using Clock = std::chrono::steady_clock;
    constexpr std::chrono::microseconds short_gap(250);
    const Clock::time_point soon = Clock::now() + short_gap;
    int count = 0;
    while (count == 0) {
        const bool stays_awake = is_busy_ && Clock::now() < soon;
        count = epoll_wait(epoll_.get(), events.data(), static_cast<int>(events.size()), stays_awake ? 0 : -1);
        if (count == 0) sched_yield();
    }
    is_busy_ = Clock::now() < soon;
    return count;
}

void EventLoop::run_once() {
    const bool has_work = serve_sockets() || std::ranges::any_of(conditions_, [](auto& each) { return each.second(); });
    std::array<epoll_event, 64> events;
    const int count = has_work ? epoll_wait(epoll_.get(), events.data(), events.size(), 0) : wait(events);
    const auto call_each = [&](std::uint64_t mark) {
        for (int index = 0; index < count; ++index) {
            const std::uint64_t tag = events[index].data.u64;
            if ((tag & once_mark) == mark) call(tag & ~once_mark);
        }
    };
    call_each(0);
    serve_conditions();
    call_each(once_mark);
}

}  // namespace vms::jobctl
