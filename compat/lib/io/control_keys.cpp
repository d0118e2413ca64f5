#include "io/control_keys.h"

#include <semaphore.h>
#include <unistd.h>

#include <csignal>

#include "asts/asts.h"
#include "asts/threads.h"

namespace vms {
namespace {

Address ast_routine;
std::uintptr_t ast_parameter = 0;
bool has_thread = false;
sem_t presses;

ForkSafeMutex keys_mutex([] {
    if (std::exchange(has_thread, false)) std::signal(SIGINT, SIG_DFL);
});

/// A signal handler can do no more than this.
void on_interrupt(int /*signal*/) { sem_post(&presses); }

[[noreturn]] void queue_interrupts() {
    while (true) {
        if (sem_wait(&presses) != 0) continue;
        const std::lock_guard lock(keys_mutex);
        if (ast_routine) queue_ast(std::exchange(ast_routine, {}), ast_parameter);
    }
}

}  // namespace

void set_interrupt_ast(Address routine, std::uintptr_t parameter) {
    const std::lock_guard lock(keys_mutex);
    ast_routine = routine;
    ast_parameter = parameter;
    if (!std::exchange(has_thread, true)) {
        sem_init(&presses, 0, 0);
        start_library_thread(queue_interrupts);
    }
    struct sigaction action {};
    action.sa_handler = routine ? on_interrupt : SIG_DFL;
    action.sa_flags = SA_RESTART | SA_RESETHAND;
    sigaction(SIGINT, &action, nullptr);
}

}  // namespace vms
