// An AST reaches the main thread in one of three ways. A thread that waits in the library delivers it from
// its wait; one that leaves the library delivers it on the way out; otherwise a signal interrupts it. If the
// signal lands inside the C library, a timer sends it again until it lands in the program's own code.

#include "asts/asts.h"

#include <linux/futex.h>
#include <sys/syscall.h>
#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <cerrno>
#include <chrono>
#include <climits>
#include <csignal>
#include <deque>

#include "asts/safe_points.h"
#include "asts/threads.h"

namespace vms {
namespace {

using Clock = std::chrono::steady_clock;

struct ThreadState {
    int library_depth = 0;
    bool in_ast = false;
    std::uintptr_t ast_frame = 0;
    pid_t id = 0;
};
// This model needs no allocation on first use, so the signal handler can read it.
[[gnu::tls_model("initial-exec")]] thread_local ThreadState this_thread;

void forget_parents_asts();

struct AstQueue {
    ForkSafeMutex mutex{forget_parents_asts};
    std::deque<std::function<void()>> work;
    bool interrupts_ready = false;
    timer_t retry_timer{};
};

AstQueue& queue = *new AstQueue;

std::atomic<bool> asts_queued = false;
std::atomic<bool> asts_enabled = true;
std::atomic<bool> main_in_library = false;
std::atomic<bool> signal_on_its_way = false;
std::atomic<bool> wake_requested = false;
std::atomic<unsigned> hibernation_interrupts = 0;
std::atomic<unsigned> missed_interrupts = 0;
std::atomic<pid_t> process_id = 0;

/// Counts events; waiters sleep on it as a futex.
std::atomic<std::uint32_t> event_count = 0;
std::atomic<int> sleeping_waiters = 0;

/// The C library reserves the first two real-time signals and programs tend to take the next ones.
int ast_signal() { return SIGRTMAX - 3; }

pid_t main_thread_id() {
    if (process_id == 0) process_id = getpid();
    return process_id;
}

bool on_main_thread() {
    if (this_thread.id == 0) this_thread.id = gettid();
    return this_thread.id == main_thread_id();
}

void forget_parents_asts() {
    // Leaked, not destroyed: what the closures own may belong to threads that are gone.
    new (&queue.work) std::deque<std::function<void()>>;
    queue.interrupts_ready = false;
    this_thread.id = process_id = 0;
    asts_queued = signal_on_its_way = wake_requested = false;
    main_in_library = this_thread.library_depth > 0;
    sleeping_waiters = 0;
}

void set_library_depth(int depth) {
    std::atomic_signal_fence(std::memory_order_seq_cst);
    const bool crosses = (this_thread.library_depth == 0) != (depth == 0);
    this_thread.library_depth = depth;
    std::atomic_signal_fence(std::memory_order_seq_cst);
    if (crosses && on_main_thread()) main_in_library = depth > 0;
}

bool ast_is_due() { return asts_queued && asts_enabled && !this_thread.in_ast && on_main_thread(); }

void run_next_ast() {
    std::function<void()> work;
    {
        const std::lock_guard lock(queue.mutex);
        if (queue.work.empty()) return;
        work = std::move(queue.work.front());
        queue.work.pop_front();
        asts_queued = !queue.work.empty();
    }
    const int interrupted_errno = errno;
    missed_interrupts = 0;
    this_thread.in_ast = true;
    this_thread.ast_frame = Address::of(__builtin_frame_address(0)).value();
    try {
        work();
    } catch (const Failure&) {
        // An AST has no caller to return a status to.
    }
    this_thread.in_ast = false;
    errno = interrupted_errno;
}

void deliver_due_asts() {
    while (ast_is_due()) run_next_ast();
}

/// Checking after the mark is lifted closes the gap in which a new AST would get neither us nor a signal.
void leave_library() {
    for (set_library_depth(0); ast_is_due(); set_library_depth(0)) {
        set_library_depth(1);
        deliver_due_asts();
    }
}

void retry_interrupt_soon() {
    // A busy loop is caught within a few tries. A thread blocked in the C library is asked ever less often.
    constexpr long first_delay_ns = 40'000;
    constexpr unsigned tries_per_doubling = 512;
    const long delay = first_delay_ns << std::min(missed_interrupts++ / tries_per_doubling, 9U);
    const itimerspec once{.it_value = {.tv_nsec = delay}};
    timer_settime(queue.retry_timer, 0, &once, nullptr);
}

/// On VMS only a wake cuts a sleep short. The kernel has stored the time left, if the caller gave it a place.
void resume_sleep(ucontext_t& context) {
    greg_t* const registers = context.uc_mcontext.gregs;
    constexpr std::string_view syscall_instruction = "\x0F\x05";
    const auto* const previous = reinterpret_cast<const char*>(registers[REG_RIP]) - syscall_instruction.size();
    if (registers[REG_RAX] != -EINTR || std::string_view(previous, 2) != syscall_instruction) return;
    const bool is_absolute = (registers[REG_RSI] & TIMER_ABSTIME) != 0;
    if ((!is_absolute && registers[REG_R10] == 0) || wake_requested.exchange(false)) return;
    if (!is_absolute) registers[REG_RDX] = registers[REG_R10];
    registers[REG_RAX] = SYS_clock_nanosleep;
    registers[REG_RIP] = reinterpret_cast<greg_t>(previous);
}

void on_ast_signal(int /*signal*/, siginfo_t* /*info*/, void* raw_context) {
    signal_on_its_way = false;
    if (this_thread.library_depth > 0) return;
    const int interrupted_errno = errno;
    auto& context = *static_cast<ucontext_t*>(raw_context);
    const Interrupted place = classify_interrupt(context);
    if (place != Interrupted::library) {
        // Unblocked only now: a second signal must not take this handler's frames for the program's.
        set_library_depth(1);
        pthread_sigmask(SIG_SETMASK, &context.uc_sigmask, nullptr);
        leave_library();
        if (place == Interrupted::sleep) resume_sleep(context);
    } else if (ast_is_due()) {
        retry_interrupt_soon();
    }
    errno = interrupted_errno;
}

void prepare_interrupts() {
    if (queue.interrupts_ready) return;
    struct sigaction action {};
    action.sa_sigaction = on_ast_signal;
    action.sa_flags = SA_SIGINFO | SA_RESTART;
    sigaction(ast_signal(), &action, nullptr);
    sigevent event{.sigev_signo = ast_signal(), .sigev_notify = SIGEV_THREAD_ID};
    event._sigev_un._tid = main_thread_id();
    queue.interrupts_ready = timer_create(CLOCK_MONOTONIC, &event, &queue.retry_timer) == 0;
}

void alert_main_thread() {
    wake_waiters();
    if (asts_queued && asts_enabled && !main_in_library && !signal_on_its_way.exchange(true)) {
        tgkill(main_thread_id(), main_thread_id(), ast_signal());
    }
}

bool wait(const std::function<bool()>& condition, std::optional<Ticks> limit, bool deliver_asts) {
    const LibraryCall call;
    const Clock::time_point start = limit ? Clock::now() : Clock::time_point();
    while (true) {
        const std::uint32_t seen = event_count;
        if (deliver_asts) deliver_due_asts();
        if (condition()) return true;
        const Ticks left = limit ? *limit - (Clock::now() - start) / std::chrono::nanoseconds(100) : 1;
        if (left <= 0) return false;
        const timespec timeout{left / ticks_per_second, left % ticks_per_second * 100};
        ++sleeping_waiters;
        syscall(SYS_futex, &event_count, FUTEX_WAIT_PRIVATE, seen, limit ? &timeout : nullptr);
        --sleeping_waiters;
    }
}

}  // namespace

void queue_ast(std::function<void()> work, const std::function<void()>& just_before) {
    const LibraryCall call;
    note_program_code({});
    {
        const std::lock_guard lock(queue.mutex);
        prepare_interrupts();
        queue.work.push_back(std::move(work));
        asts_queued = true;
        if (just_before) just_before();
    }
    alert_main_thread();
}

void queue_ast(Address routine, std::uintptr_t parameter, const std::function<void()>& just_before) {
    const LibraryCall call;
    note_program_code(routine);
    const auto call_routine = [routine, parameter] {
        const ProgramCallback callback;
        reinterpret_cast<void (*)(std::uintptr_t)>(routine.value())(parameter);
    };
    queue_ast(call_routine, just_before);
}

bool enable_asts(bool enabled) {
    const bool earlier = asts_enabled.exchange(enabled);
    if (enabled && asts_queued) alert_main_thread();
    return earlier;
}

bool at_ast_level() { return this_thread.in_ast; }

bool in_library_call() { return this_thread.library_depth > 0; }

LibraryCall::LibraryCall() { set_library_depth(this_thread.library_depth + 1); }

LibraryCall::~LibraryCall() {
    this_thread.library_depth > 1 ? set_library_depth(this_thread.library_depth - 1) : leave_library();
}

void deliver_waiting_asts() {
    if (asts_queued.load(std::memory_order_relaxed) && this_thread.library_depth == 0) leave_library();
}

void abandon_frames_below(std::uintptr_t stack_pointer) {
    if (this_thread.ast_frame < stack_pointer) this_thread.in_ast = false;
    leave_library();
}

ProgramCallback::ProgramCallback() : suspended_depth_(this_thread.library_depth) { leave_library(); }

ProgramCallback::~ProgramCallback() { set_library_depth(suspended_depth_); }

bool wait_until(const std::function<bool()>& condition, std::optional<Ticks> limit) {
    return wait(condition, limit, true);
}

void wait_without_asts(const std::function<bool()>& condition) { wait(condition, std::nullopt, false); }

void wake_waiters() {
    ++event_count;
    if (sleeping_waiters > 0) syscall(SYS_futex, &event_count, FUTEX_WAKE_PRIVATE, INT_MAX);
}

void request_wake() {
    wake_requested = true;
    wake_waiters();
}

void interrupt_hibernation() {
    ++hibernation_interrupts;
    wake_waiters();
}

bool hibernate(std::optional<Ticks> limit) {
    const unsigned interrupts = hibernation_interrupts;
    return wait_until([=] { return wake_requested.exchange(false) || hibernation_interrupts != interrupts; }, limit);
}

}  // namespace vms
