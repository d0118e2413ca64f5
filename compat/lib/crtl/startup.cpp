// Starting and ending a program in the VMS model, where everything that it can see lies below 2 GiB.

#include <fmt/core.h>
#include <malloc.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <ucontext.h>
#include <unistd.h>

#include <cstdlib>
#include <cstring>

#include "base/messages/exit_status.h"
#include "crtl/bridge.h"
#include "sys/conditions/exit.h"

namespace vms::crtl {
namespace {

constexpr std::size_t stack_size = 128UL << 20;
constexpr std::size_t guard_size = 1UL << 20;
/// As on OpenVMS the stack is at the top, which leaves the heap all the room below it.
constexpr std::uintptr_t stack_top = 0x7FF00000;

using Entry = int (*)(int argc, Longword* argv, Longword* envp);

struct Program {
    Entry entry;
    bool gives_status;
    int argc;
    char** argv;
} program;

[[noreturn]] void give_up(std::string_view reason) {
    fmt::print(stderr, "{}: {}\n", program_invocation_name, reason);
    std::exit(report_exit_status(SS$_INSFMEM));
}

Longword* low_copy(char** strings) {
    std::size_t count = 0;
    while (strings[count] != nullptr) ++count;
    auto* copies = static_cast<Longword*>(std::calloc(count + 1, sizeof(Longword)));
    if (copies == nullptr || !is_low(copies)) give_up("the heap is above 2 GiB; is another malloc preloaded?");
    for (std::size_t index = 0; index < count; ++index) copies[index] = Longword::of(strdup(strings[index]));
    return copies;
}

/// In C, 0 is a success too.
Status exit_status(int code) { return code == 0 ? SS$_NORMAL : code; }

[[noreturn]] void exit_with(int code) { exit_program(exit_status(code)); }

[[noreturn]] void exit_at_once(int code) { _exit(report_exit_status(exit_status(code))); }

void run_program() {
    const int code = program.entry(program.argc, low_copy(program.argv), low_copy(environ));
    exit_with(program.gives_status ? code : 0);
}

/// In a log, lines should come in the order written, and be there even if the job is killed.
void keep_order_with_errors() {
    struct stat output {};
    struct stat error {};
    const bool are_one_file = fstat(STDOUT_FILENO, &output) == 0 && fstat(STDERR_FILENO, &error) == 0 &&
                              output.st_dev == error.st_dev && output.st_ino == error.st_ino;
    if (are_one_file) std::setvbuf(stdout, nullptr, _IOLBF, 0);
}

void* map_stack() {
    constexpr int flags = MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE | MAP_STACK;
    void* stack =
        mmap(reinterpret_cast<void*>(stack_top - stack_size), stack_size, PROT_READ | PROT_WRITE, flags, -1, 0);
    if (stack != MAP_FAILED && !is_low(stack)) {
        munmap(stack, stack_size);
        stack = mmap(nullptr, stack_size, PROT_READ | PROT_WRITE, flags | MAP_32BIT, -1, 0);
    }
    if (stack == MAP_FAILED || mprotect(stack, guard_size, PROT_NONE) != 0) give_up("no room for a stack below 2 GiB");
    return stack;
}

[[noreturn]] void assertion_failed(const char* condition, const char* file, int line) {
    std::fflush(stdout);
    fmt::print(stderr, "assert error: expression = {}, in file {} at line {}\n", condition, file, line);
    std::abort();
}

[[noreturn]] void uncounted_call(const char* function) {
    std::fflush(stdout);
    fmt::print(stderr, "{} needs its argument count, which only a call by name from C gives\n", function);
    exit_program(SS$_INSFARG);
}

}  // namespace

extern "C" [[noreturn]] VMS_EXPORT void decc$start(int argc, char** argv, Entry entry, int gives_status) {
    if (entry == nullptr) give_up("the program has no function to start in");
    // The heap of a fixed-address executable starts low; no block must come from anywhere else. A block from the
    // heap of one of the library's threads could be freed by the main thread, and so be given to the program next.
    mallopt(M_MMAP_MAX, 0);
    mallopt(M_ARENA_MAX, 1);
    keep_order_with_errors();
    program = {entry, gives_status != 0, argc, argv};
    static ucontext_t context;
    getcontext(&context);
    context.uc_stack = {.ss_sp = map_stack(), .ss_size = stack_size};
    makecontext(&context, run_program, 0);
    setcontext(&context);
    give_up("cannot switch stacks");
}

VMS_C_FUNCTION(exit, exit_with)
VMS_C_FUNCTION(_exit, exit_at_once)
VMS_C_FUNCTION(assertion_failed, assertion_failed)
VMS_C_FUNCTION(uncounted_call, uncounted_call)
VMS_C_SAME(abort)
VMS_C_SAME(atexit)

}  // namespace vms::crtl
