#include "supervisor/new_process.h"

#include <linux/sched.h>
#include <sys/syscall.h>
#include <unistd.h>

#include <csignal>

namespace vms::jobctl {
namespace {

[[noreturn, gnu::noinline]] void run_body(const std::function<void()>* body) {
    (*body)();
    _exit(EXIT_FAILURE);
}

/// Moving a process into a control group takes the kernel milliseconds, so it is born there. The C library has no
/// function for that, and a child that shares our stack must never return from the call.
pid_t clone_into(int cgroup, bool borrows_memory, const std::function<void()>& body) {
#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
    borrows_memory = false;
#endif
    clone_args arguments{.flags = CLONE_INTO_CGROUP | (borrows_memory ? CLONE_VM | CLONE_VFORK : 0),
                         .exit_signal = SIGCHLD,
                         .cgroup = static_cast<unsigned>(cgroup)};
    long result = SYS_clone3;
    asm volatile(
        "syscall\n"
        "test %%rax, %%rax\n"
        "jnz 1f\n"
        "sub $128, %%rsp\n"  // The red zone.
        "and $-16, %%rsp\n"
        "mov %[body], %%rdi\n"
        "call *%[run]\n"
        "1:"
        : "+a"(result)
        : "D"(&arguments), "S"(sizeof arguments), [body] "d"(&body), [run] "b"(&run_body)
        : "rcx", "r11", "memory", "cc");
    return result > 0 ? static_cast<pid_t>(result) : -1;
}

}  // namespace

pid_t start_process(const std::function<void()>& body, bool borrows_memory, int cgroup) {
    if (cgroup >= 0) return clone_into(cgroup, borrows_memory, body);
    const pid_t process = borrows_memory ? vfork() : fork();
    if (process == 0) run_body(&body);
    return process;
}

}  // namespace vms::jobctl
