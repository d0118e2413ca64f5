#pragma once

#include <functional>
#include <mutex>

namespace vms {

/// Starts a detached library thread that takes none of the program's signals.
void start_library_thread(std::function<void()> body);

/// A mutex with static lifetime that `fork` never copies in a locked state. `in_child` runs in the new
/// process, where the library's threads are gone, to drop what belongs to the parent.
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

}  // namespace vms
