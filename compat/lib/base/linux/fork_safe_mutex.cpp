#include "base/linux/fork_safe_mutex.h"

#include <pthread.h>
#include <sched.h>

namespace vms {
namespace {

std::atomic<ForkSafeMutex*> newest_mutex = nullptr;
/// The mutexes that this thread locked for its `fork`; more may be made meanwhile.
thread_local ForkSafeMutex* newest_locked = nullptr;

}  // namespace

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
