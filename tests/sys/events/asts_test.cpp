#include <efndef.h>
#include <lib$routines.h>
#include <starlet.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <cerrno>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <thread>

#include "base/time/time.h"
#include "support/caller_strings.h"
#include "support/programs.h"
#include "support/test.h"

namespace vms::test {
namespace {

const Ticks one_ms = -ticks_per_second / 1000;
std::vector<long> trace;
std::atomic<long> delivered = 0;

void record(long id) { trace.push_back(id); }
void count() { ++delivered; }

void declare_two_and_wait() {
    record(1);
    sys$dclast(record, 3);
    sys$dclast(record, 4);
    sys$setimr(1, &one_ms);
    sys$waitfr(1);
    record(2);
}

TEST(asts_run_in_order_and_never_nest) {
    CHECK_STATUS(SS$_NORMAL, sys$dclast(declare_two_and_wait));
    CHECK_EQUAL((std::vector<long>{1, 2, 3, 4}), trace);
}

TEST(setast_holds_asts_back_until_they_are_enabled) {
    CHECK_STATUS(SS$_WASSET, sys$setast(0));
    sys$dclast(record, 1);
    sys$setimr(1, &one_ms, record, 2);
    sys$waitfr(1);
    CHECK(trace.empty());
    CHECK_STATUS(SS$_WASCLR, sys$setast(1));
    CHECK_EQUAL((std::vector<long>{1, 2}), trace);
}

void set_flag(long flag) { sys$setef(flag); }
void wake() { sys$wake(); }

TEST(an_ast_interrupts_hiber_and_waitfr) {
    sys$setimr(EFN$C_ENF, &one_ms, set_flag, 9);
    CHECK_STATUS(SS$_NORMAL, sys$waitfr(9));
    sys$setimr(EFN$C_ENF, &one_ms, count);
    const Ticks later = 10 * one_ms;
    sys$setimr(EFN$C_ENF, &later, wake);
    CHECK_STATUS(SS$_NORMAL, sys$hiber());
    CHECK_EQUAL(1, delivered.load());
}

TEST(an_ast_runs_during_a_sleep_which_then_goes_on) {
    const Instant start = Instant::now();
    sys$setimr(EFN$C_ENF, &one_ms, count);
    timespec length{.tv_nsec = 200'000'000};
    CHECK_EQUAL(0, nanosleep(&length, &length));
    CHECK(Instant::now() >= start.after(ticks_per_second / 5));
    CHECK_EQUAL(1, delivered.load());
}

TEST(an_ast_that_wakes_ends_a_sleep) {
    const Ticks later = 200 * one_ms;
    sys$setimr(EFN$C_ENF, &later, wake);
    CHECK(sleep(100) > 0);
}

void spoil_errno() {
    errno = EDOM;
    count();
}

TEST(an_ast_interrupts_a_busy_loop_and_keeps_its_errno) {
    sys$setimr(EFN$C_ENF, &one_ms, spoil_errno);
    errno = ENOENT;
    while (delivered == 0) {
    }
    CHECK_EQUAL(ENOENT, errno);
}

void supply_input(long fd) { delivered = write(static_cast<int>(fd), "late\n", 5); }

TEST(an_ast_runs_while_the_program_waits_for_input) {
    std::array<int, 2> ends{};
    CHECK(pipe(ends.data()) == 0 && dup2(ends[0], STDIN_FILENO) == STDIN_FILENO);
    const Ticks later = 10 * one_ms;
    sys$setimr(EFN$C_ENF, &later, supply_input, ends[1]);
    DynamicString line;
    CHECK_STATUS(SS$_NORMAL, lib$get_input(&line));
    CHECK_EQUAL("late", line.text());
// A sanitizer has its own `read`, which is not known to be safe to interrupt.
#if !defined(__SANITIZE_ADDRESS__) && !defined(__SANITIZE_THREAD__)
    sys$setimr(EFN$C_ENF, &later, supply_input, ends[1]);
    std::array<char, 8> bytes{};
    CHECK_EQUAL(5, read(STDIN_FILENO, bytes.data(), bytes.size()));
#endif
}

constexpr long sender_count = 3;
std::array<long, sender_count> received;
long faults = 0;
std::FILE* shared_stream = nullptr;

/// Blocks of this size bypass the allocator's per-thread cache, and so take its lock.
void use_the_c_library(long value) {
    void* const block = std::malloc(2000 + value % 5000);
    std::fprintf(shared_stream, "%ld %p\n", value, block);
    std::free(block);
}

void receive(long value) {
    static bool is_running = false;
    const bool in_order = value / sender_count == received.at(value % sender_count)++;
    if (is_running || !in_order || gettid() != getpid()) ++faults;
    is_running = true;
    use_the_c_library(value);
    is_running = false;
    count();
}

TEST(asts_from_other_threads_can_use_malloc_and_printf_while_the_main_line_does) {
    constexpr long each = 2000;
    shared_stream = std::fopen("/dev/null", "w");
    std::vector<std::jthread> senders;
    for (long sender = 0; sender < sender_count; ++sender) {
        senders.emplace_back([sender] {
            for (long index = 0; index < each; ++index) {
                sys$dclast(receive, index * sender_count + sender);
                usleep(20);
            }
        });
    }
    for (long round = 0; delivered < each * sender_count; ++round) use_the_c_library(round);
    CHECK_EQUAL(0, faults);
}

/// Returns the child's exit code.
template <typename Body>
int in_child(const Body& body) {
    const pid_t child = fork();
    if (child == 0) {
        alarm(20);
        _exit(body() ? 0 : 1);
    }
    return wait_for(child);
}

TEST(a_child_inherits_no_asts_timers_or_wakes) {
    const Ticks soon = 20 * one_ms;
    sys$setast(0);
    sys$dclast(record, 1);
    sys$setimr(1, &soon, record, 2);
    sys$wake();
    CHECK_EQUAL(0, in_child([&] {
                    sys$setast(1);
                    sys$setimr(2, &soon, record, 3);
                    sys$schdwk(0, 0, &soon);
                    sys$hiber();
                    return trace == std::vector<long>{3};
                }));
    sys$setast(1);
    sys$waitfr(1);
    CHECK_EQUAL((std::vector<long>{1, 2}), trace);
}

bool use_the_library() {
    DynamicString text;
    return Status(lib$date_time(&text)).ok() && Status(lib$sfree1_dd(&text)).ok() &&
           Status(sys$setimr(EFN$C_ENF, &one_ms, count)).ok();
}

TEST(fork_is_safe_while_other_threads_are_in_the_library) {
    std::array<std::jthread, 2> workers;
    for (std::jthread& worker : workers) {
        worker = std::jthread([](const std::stop_token& stop) {
            while (!stop.stop_requested() && use_the_library()) sys$cantim();
        });
    }
    for (int round = 0; round < 30; ++round) {
        CHECK_EQUAL(0, in_child([] {
                        delivered = 0;
                        const bool worked = use_the_library();
                        while (worked && delivered == 0) {
                        }
                        return worked;
                    }));
    }
}

TEST(the_thread_that_forks_takes_the_childs_asts) {
    int exit_code = -1;
    std::jthread([&] {
        exit_code = in_child([] { return sys$dclast(count) == SS$_NORMAL && delivered == 1; });
    }).join();
    CHECK_EQUAL(0, exit_code);
}

}  // namespace
}  // namespace vms::test
