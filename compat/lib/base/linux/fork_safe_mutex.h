#pragma once

#include <atomic>
#include <mutex>

namespace vms {

/// A mutex with static lifetime that `fork` never copies in a locked state. `in_child` runs in the new
/// process, where the library's threads are gone, to drop what belongs to the parent.
/// Make it at namespace scope: a child forked while another thread initialises a local static hangs on it.
class ForkSafeMutex {
public:
    explicit ForkSafeMutex(void (*in_child)() = nullptr);

    void lock() { mutex_.lock(); }
    bool try_lock() { return mutex_.try_lock(); }
    void unlock() { mutex_.unlock(); }

private:
    static void lock_all();
    static void unlock_all();
    static void start_child();

    std::mutex mutex_;
    void (*in_child_)();
    ForkSafeMutex* next_ = nullptr;
};

/// Does some work on first use. Unlike a local static's initialiser, `fork` cannot catch it half done.
class ForkSafeOnce {
public:
    void run(void (*work)()) {
        if (done_) return;
        const std::lock_guard lock(mutex_);
        if (!done_) work();
        done_ = true;
    }

private:
    ForkSafeMutex mutex_;
    std::atomic<bool> done_ = false;
};

}  // namespace vms
