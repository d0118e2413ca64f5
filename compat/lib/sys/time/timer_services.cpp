// One thread, started with the first request, serves every timer and scheduled wake-up.

#include <semaphore.h>

#include <algorithm>
#include <array>
#include <limits>
#include <map>
#include <optional>

#include "asts/asts.h"
#include "asts/threads.h"
#include "generated/routines/sys/time.h"
#include "sys/events/event_flags.h"
#include "sys/events/own_process.h"

namespace vms {
namespace {

constexpr std::size_t max_requests = 65'535;

/// A delay is not moved by a change of the clock; an absolute time follows it.
enum Clock : std::size_t { elapsed_clock, wall_clock, cpu_clock };
constexpr std::array<clockid_t, 3> clock_ids{CLOCK_MONOTONIC, CLOCK_REALTIME, CLOCK_PROCESS_CPUTIME_ID};

struct Request {
    std::optional<Completion> completion;  ///< None for a wake-up.
    std::uintptr_t id = 0;
    Ticks interval = 0;
};

struct Deadline {
    Clock clock;
    Instant due;
};

void forget_parents_timers();

struct Timers {
    Timers() { sem_init(&changed, 0, 0); }

    ForkSafeMutex mutex{forget_parents_timers};
    std::array<std::multimap<Instant, Request>, clock_ids.size()> by_clock;
    sem_t changed{};
    bool thread_started = false;
};

Timers& timers = *new Timers;

void forget_parents_timers() {
    timers.by_clock = {};
    timers.thread_started = false;
    sem_init(&timers.changed, 0, 0);
}

Instant read_clock(Clock clock) {
    timespec time{};
    clock_gettime(clock_ids.at(clock), &time);
    return Instant::from_timespec(time);
}

Ticks length_of(SystemTime delta) { return -std::max(delta.ticks, -std::numeric_limits<Ticks>::max()); }

Deadline deadline_for(SystemTime time, Clock delay_clock) {
    if (!time.is_delta()) return {wall_clock, to_instant(time)};
    return {delay_clock, read_clock(delay_clock).after(length_of(time))};
}

void fire(const Request& request, Ticks lateness) {
    if (request.completion) return request.completion->finish(SS$_NORMAL);
    request_wake();
    if (request.interval == 0) return;
    // Late wake-ups neither shift the rhythm nor come in a burst.
    const Instant next = read_clock(elapsed_clock).after(request.interval - lateness % request.interval);
    timers.by_clock[elapsed_clock].emplace(next, request);
}

/// Fires the most overdue request, under the lock so that a cancelled one never fires. Returns how long to wait.
Ticks fire_next() {
    const std::lock_guard lock(timers.mutex);
    std::optional<std::pair<Ticks, Clock>> first;
    Ticks wait = ticks_per_day;
    for (const Clock clock : {elapsed_clock, wall_clock, cpu_clock}) {
        if (timers.by_clock.at(clock).empty()) continue;
        const Ticks left = timers.by_clock.at(clock).begin()->first.ticks - read_clock(clock).ticks;
        if (!first || left < first->first) first = {left, clock};
        // The other clocks can jump or stand still while we wait on this one.
        const Ticks shortest = clock == cpu_clock ? ticks_per_hundredth : 0;
        wait = std::min(wait, clock == elapsed_clock ? left : std::clamp(left, shortest, ticks_per_second));
    }
    if (!first || first->first > 0) return wait;
    auto& requests = timers.by_clock.at(first->second);
    fire(requests.extract(requests.begin()).mapped(), -first->first);
    return 0;
}

[[noreturn]] void serve_timers() {
    while (true) {
        const Ticks wait = fire_next();
        if (wait == 0) continue;
        const timespec until = read_clock(elapsed_clock).after(wait).to_timespec();
        sem_clockwait(&timers.changed, CLOCK_MONOTONIC, &until);
    }
}

void add_request(Deadline deadline, const Request& request) {
    const std::lock_guard lock(timers.mutex);
    std::size_t count = 0;
    for (const auto& requests : timers.by_clock) count += requests.size();
    require(count < max_requests, SS$_EXQUOTA);
    if (!timers.thread_started) start_library_thread(serve_timers);
    timers.thread_started = true;
    auto& requests = timers.by_clock.at(deadline.clock);
    const auto added = requests.emplace(deadline.due, request);
    if (added == requests.begin()) sem_post(&timers.changed);
}

template <typename Predicate>
void cancel_requests(const Predicate& matches) {
    const std::lock_guard lock(timers.mutex);
    for (auto& requests : timers.by_clock) {
        std::erase_if(requests, [&](const auto& entry) { return matches(entry.second); });
    }
}

}  // namespace

namespace routines {

Status sys_setimr(std::uint32_t efn, Address daytim, Address astadr, std::uintptr_t reqidt, std::uint32_t flags) {
    const auto time = daytim.read<SystemTime>();
    if (astadr) (void)astadr.read<std::uint8_t>();
    const Completion completion(efn, {}, astadr, reqidt);
    add_request(deadline_for(time, (flags & 1U) != 0 ? cpu_clock : elapsed_clock), {completion, reqidt});
    return SS$_NORMAL;
}

Status sys_cantim(std::uintptr_t reqidt, std::uint32_t /*acmode*/) {
    cancel_requests(
        [&](const Request& request) { return request.completion && (reqidt == 0 || request.id == reqidt); });
    return SS$_NORMAL;
}

Status sys_schdwk(Address pidadr, Address prcnam, Address daytim, Address reptim) {
    require_own_process(pidadr, prcnam);
    const Deadline deadline = deadline_for(daytim.read<SystemTime>(), elapsed_clock);
    const auto repeat = reptim.read_or<SystemTime>({});
    require(repeat.ticks <= 0, SS$_IVTIME);
    const Ticks interval = repeat.is_delta() ? std::max(length_of(repeat), ticks_per_hundredth) : 0;
    const bool is_long_past = deadline.clock == wall_clock && deadline.due.after(interval) < Instant::now();
    require(interval == 0 || !is_long_past, SS$_IVTIME);
    add_request(deadline, {.interval = interval});
    return SS$_NORMAL;
}

Status sys_canwak(Address pidadr, Address prcnam) {
    require_own_process(pidadr, prcnam);
    cancel_requests([](const Request& request) { return !request.completion; });
    return SS$_NORMAL;
}

}  // namespace routines
}  // namespace vms
