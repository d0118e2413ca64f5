#include "asts/safe_points.h"

#include <dlfcn.h>
#include <link.h>
#include <sys/auxv.h>
#include <unwind.h>

#include <algorithm>
#include <array>
#include <atomic>

#include "base/linux/fork_safe_mutex.h"

namespace vms {
namespace {

constexpr std::array sleep_names{"sleep", "usleep", "nanosleep", "clock_nanosleep"};
/// Calls that can take long, and that POSIX lets a signal handler interrupt and call again.
constexpr std::array lock_free_names{"pause", "poll",    "select", "epoll_wait", "read",    "recv",   "accept",
                                     "wait",  "waitpid", "memset", "memcpy",     "memmove", "memcmp", "strlen"};

std::array<std::uintptr_t, sleep_names.size()> sleep_functions;
std::array<std::uintptr_t, lock_free_names.size()> lock_free_functions;
std::array<std::atomic<const link_map*>, 16> program_objects;

/// Takes no lock, unlike `dladdr`.
const link_map* object_at(std::uintptr_t address) {
    dl_find_object found;
    return _dl_find_object(reinterpret_cast<void*>(address), &found) == 0 ? found.dlfo_link_map : nullptr;
}

bool is_program_code(std::uintptr_t address) {
    const link_map* object = object_at(address);
    return object != nullptr && std::count(program_objects.begin(), program_objects.end(), object) != 0;
}

struct Walk {
    std::uintptr_t interrupted_at = 0;
    bool past_handler = false;
    bool reached_program = false;
    std::uintptr_t called_function = 0;  ///< The outermost library function: the one that the program called.
};

_Unwind_Reason_Code visit_frame(_Unwind_Context* frame, void* state) {
    Walk& walk = *static_cast<Walk*>(state);
    const std::uintptr_t address = _Unwind_GetIP(frame);
    walk.past_handler |= address == walk.interrupted_at;
    if (!walk.past_handler) return _URC_NO_REASON;
    walk.reached_program = is_program_code(address);
    if (walk.reached_program) return _URC_END_OF_STACK;
    walk.called_function = _Unwind_GetRegionStart(frame);
    return _URC_NO_REASON;
}

void add_program_object(std::uintptr_t address) {
    const link_map* object = object_at(address);
    for (auto& slot : program_objects) {
        const link_map* present = nullptr;
        if (slot.compare_exchange_strong(present, object) || present == object) return;
    }
}

ForkSafeOnce preparation;

void prepare() {
    add_program_object(getauxval(AT_ENTRY));
    void* const libc = dlopen("libc.so.6", RTLD_LAZY | RTLD_NOLOAD);
    const auto find = [&](const char* name) { return Address::of(dlsym(libc, name)).value(); };
    std::ranges::transform(sleep_names, sleep_functions.begin(), find);
    std::ranges::transform(lock_free_names, lock_free_functions.begin(), find);
    // The unwinder sets itself up on first use, which must not happen in a handler.
    Walk walk;
    _Unwind_Backtrace(visit_frame, &walk);
}

}  // namespace

void note_program_code(Address routine) {
    preparation.run(prepare);
    if (routine) add_program_object(routine.value());
}

Interrupted classify_interrupt(const ucontext_t& context) {
    Walk walk{.interrupted_at = static_cast<std::uintptr_t>(context.uc_mcontext.gregs[REG_RIP])};
    if (is_program_code(walk.interrupted_at)) return Interrupted::program;
    _Unwind_Backtrace(visit_frame, &walk);
    if (!walk.reached_program) return Interrupted::library;
    if (std::ranges::count(sleep_functions, walk.called_function) != 0) return Interrupted::sleep;
    return std::ranges::count(lock_free_functions, walk.called_function) != 0 ? Interrupted::program
                                                                              : Interrupted::library;
}

}  // namespace vms
