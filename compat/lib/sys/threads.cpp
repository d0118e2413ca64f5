#include "sys/threads.h"

#include <pthread.h>
#include <sched.h>

#include <atomic>
#include <csignal>
#include <thread>

namespace vms {
namespace {

std::atomic<ForkSafeMutex*> newest_mutex = nullptr;
/// The mutexes that this thread locked for its `fork`; more may be made meanwhile.
thread_local ForkSafeMutex* newest_locked = nullptr;

}  // namespace

void start_library_thread(std::function<void()> body) {
    sigset_t blocked;
    sigset_t earlier;
    sigfillset(&blocked);
    // These two must get through for a bad caller's address to be survivable.
    sigdelset(&blocked, SIGSEGV);
    sigdelset(&blocked, SIGBUS);
    pthread_sigmask(SIG_SETMASK, &blocked, &earlier);
    const auto restore = [&] { pthread_sigmask(SIG_SETMASK, &earlier, nullptr); };
    try {
        std::thread(std::move(body)).detach();
    } catch (const std::system_error&) {
        restore();
        throw std::bad_alloc();
    }
    restore();
}

ForkSafeMutex::ForkSafeMutex(void (*in_child)()) : in_child_(in_child), next_(newest_mutex) {
    while (!newest_mutex.compare_exchange_weak(next_, this)) {
    }
    if (next_ == nullptr) pthread_atfork(lock_all, unlock_all, start_child);
}

void ForkSafeMutex::lock_all() {
    // Backing off, rather than waiting with some held, needs no agreement on lock order.
    for (;; sched_yield()) {
        newest_locked = newest_mutex;
        ForkSafeMutex* busy = newest_locked;
        while (busy != nullptr && busy->try_lock()) busy = busy->next_;
        if (busy == nullptr) return;
        for (ForkSafeMutex* held = newest_locked; held != busy; held = held->next_) held->unlock();
    }
}

void ForkSafeMutex::unlock_all() {
    for (ForkSafeMutex* held = newest_locked; held != nullptr; held = held->next_) held->unlock();
}

void ForkSafeMutex::start_child() {
    unlock_all();
    for (ForkSafeMutex* each = newest_locked; each != nullptr; each = each->next_) {
        if (each->in_child_ != nullptr) each->in_child_();
    }
}

}  // namespace vms
