#include "daemon/kernel_check.h"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/epoll.h>
#include <sys/eventfd.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/random.h>
#include <sys/resource.h>
#include <sys/signalfd.h>
#include <sys/stat.h>
#include <sys/timerfd.h>
#include <unistd.h>

#include <climits>
#include <csignal>
#include <stdexcept>
#include <system_error>

#include "base/linux/io.h"
#include "base/linux/process_handle.h"
#include "base/linux/spawn.h"

namespace vms::jobctl {
namespace {

constexpr std::string_view oldest_kernel = "5.11";

struct KernelCall {
    std::string_view name;
    long (*attempt)();  ///< Negative if it fails.
};

constexpr KernelCall kernel_calls[] = {
    {"pidfd_open", []() -> long { return handle_of(getpid()).release(); }},
    {"pidfd_send_signal",
     []() -> long { return syscall(SYS_pidfd_send_signal, handle_of(getpid()).release(), 0, nullptr, 0); }},
    {"close_range", []() -> long { return close_range(INT_MAX, INT_MAX, CLOSE_RANGE_CLOEXEC); }},
    {"memfd_create", []() -> long { return memfd_create("check", 0); }},
    {"epoll_create1", []() -> long { return epoll_create1(0); }},
    {"eventfd", []() -> long { return eventfd(0, 0); }},
    {"timerfd_create", []() -> long { return timerfd_create(CLOCK_MONOTONIC, 0); }},
    {"signalfd",
     []() -> long {
         const sigset_t none{};
         return signalfd(-1, &none, 0);
     }},
    {"getrandom",
     []() -> long {
         char byte = 0;
         return getrandom(&byte, sizeof byte, 0);
     }},
    {"statx",
     []() -> long {
         struct statx facts {};
         return statx(AT_FDCWD, "/", 0, STATX_BASIC_STATS, &facts);
     }},
    {"prctl", []() -> long { return prctl(PR_SET_CHILD_SUBREAPER, 1); }},
};

struct CheckProgress {
    std::size_t calls_made = 0;
    int error = 0;
};

/// A seccomp filter may kill the process that makes a call, so a child makes them, and notes how far it gets.
CheckProgress try_kernel_calls() {
    void* shared = mmap(nullptr, sizeof(CheckProgress), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    if (shared == MAP_FAILED) throw std::system_error(errno, std::generic_category(), "mmap");
    auto& progress = *static_cast<CheckProgress*>(shared);
    const pid_t child = fork();
    if (child < 0) throw std::system_error(errno, std::generic_category(), "fork");
    if (child == 0) {
        const rlimit no_core{};
        setrlimit(RLIMIT_CORE, &no_core);
        while (progress.calls_made < std::size(kernel_calls) && kernel_calls[progress.calls_made].attempt() >= 0)
            ++progress.calls_made;
        progress.error = errno;
        _exit(EXIT_SUCCESS);
    }
    reap(child);
    const CheckProgress result = progress;
    munmap(shared, sizeof result);
    return result;
}

}  // namespace

void check_kernel() {
    const auto [calls_made, error] = try_kernel_calls();
    if (calls_made == std::size(kernel_calls)) return;
    // It is there, and may well succeed when there is room again.
    if (error == EMFILE || error == ENFILE || error == ENOMEM) return;
    throw std::runtime_error(fmt::format(
        "the system call {} does not work here ({}). The job controller needs Linux {} or later, and a container's or "
        "a service's seccomp filter must allow that call",
        kernel_calls[calls_made].name, error != 0 ? error_text(error) : "it kills the process", oldest_kernel));
}

}  // namespace vms::jobctl
