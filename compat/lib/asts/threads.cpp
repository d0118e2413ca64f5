#include "asts/threads.h"

#include <pthread.h>

#include <csignal>
#include <thread>

namespace vms {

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

}  // namespace vms
