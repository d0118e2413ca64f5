#include "dcl/language/interrupts.h"

#include <poll.h>

#include <atomic>
#include <cerrno>
#include <chrono>
#include <csignal>
#include <future>
#include <thread>

namespace vms::dcl {
namespace {

/// The longest that a signal goes unnoticed if it comes just before a wait, or to another thread.
constexpr std::chrono::milliseconds check_interval(100);

std::atomic<bool> is_pending = false;
bool is_caught = false;

}  // namespace

void catch_interrupts() {
    struct sigaction action {};
    // A parent that ignores the signal, as `nohup` and `&` arrange, means it.
    if (sigaction(SIGINT, nullptr, &action) != 0 || action.sa_handler == SIG_IGN) return;
    action.sa_handler = [](int) { is_pending = true; };
    is_caught = sigaction(SIGINT, &action, nullptr) == 0;
}

void check_interrupt() {
    if (is_pending.load(std::memory_order_relaxed) && is_pending.exchange(false) && interrupts_enabled())
        throw Interrupt{};
}

bool& interrupts_enabled() {
    static bool is_enabled = true;
    return is_enabled;
}

void sleep_unless_interrupted(Ticks length) {
    using Clock = std::chrono::steady_clock;
    const auto end = Clock::now() + std::chrono::duration<Ticks, std::ratio<1, ticks_per_second>>(length);
    while (Clock::now() < end) {
        std::this_thread::sleep_until(is_caught ? std::min(end, Clock::now() + check_interval) : end);
        check_interrupt();
    }
}

void await_input(int fd) {
    pollfd input{fd, POLLIN, 0};
    for (int ready = 0; is_caught && (ready == 0 || (ready < 0 && errno == EINTR)); check_interrupt()) {
        ready = poll(&input, 1, check_interval.count());
    }
}

Status await_unless_interrupted(std::function<Status()> call) {
    if (!is_caught) return call();
    std::packaged_task<Status()> task(std::move(call));
    std::future<Status> result = task.get_future();
    std::thread(std::move(task)).detach();
    while (result.wait_for(check_interval) != std::future_status::ready) check_interrupt();
    return result.get();
}

}  // namespace vms::dcl
