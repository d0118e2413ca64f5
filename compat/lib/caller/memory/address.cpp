#include "caller/memory/address.h"

#include <ucontext.h>

#include <csignal>

#include "base/linux/fork_safe_mutex.h"

// Only two instructions ever touch the caller's memory. When one of them faults, the handler below resumes
// it at vms_access_refused, which returns false.
extern "C" {
bool vms_copy_bytes(std::uintptr_t destination, std::uintptr_t source, std::size_t size);
bool vms_probe_byte(std::uintptr_t address);
extern const char vms_copy_instruction[];
extern const char vms_access_refused[];
}

asm(R"(
    .pushsection .text
    .hidden vms_copy_bytes, vms_probe_byte, vms_copy_instruction, vms_access_refused
    .globl vms_copy_bytes, vms_probe_byte, vms_copy_instruction, vms_access_refused
vms_copy_bytes:
    .cfi_startproc
    mov %rdx, %rcx
vms_copy_instruction:
    rep movsb
    mov $1, %eax
    ret
vms_probe_byte:
    lock orb $0, (%rdi)
    mov $1, %eax
    ret
vms_access_refused:
    xor %eax, %eax
    ret
    .cfi_endproc
    .popsection
)");

namespace vms {
namespace {

constexpr std::uintptr_t page_size = 4096;
struct sigaction earlier_segv_action;
struct sigaction earlier_bus_action;
struct sigaction earlier_arithmetic_action;
ForkSafeOnce installation;
ForkSafeOnce arithmetic_installation;
std::atomic<bool (*)(int, const siginfo_t&, const ucontext_t&)> program_fault_handler = nullptr;

void on_fault(int signal, siginfo_t* info, void* context) {
    greg_t& next_instruction = static_cast<ucontext_t*>(context)->uc_mcontext.gregs[REG_RIP];
    if (next_instruction == reinterpret_cast<greg_t>(vms_copy_instruction) ||
        next_instruction == reinterpret_cast<greg_t>(&vms_probe_byte)) {
        next_instruction = reinterpret_cast<greg_t>(vms_access_refused);
        return;
    }
    const auto handler = program_fault_handler.load();
    if (handler != nullptr && info->si_code > 0 && handler(signal, *info, *static_cast<ucontext_t*>(context))) return;
    struct sigaction& kept = signal == SIGSEGV  ? earlier_segv_action
                             : signal == SIGBUS ? earlier_bus_action
                                                : earlier_arithmetic_action;
    const struct sigaction earlier = kept;
    if ((kept.sa_flags & SA_RESETHAND) != 0) kept.sa_handler = SIG_DFL;
    if (earlier.sa_handler == SIG_DFL || earlier.sa_handler == SIG_IGN) {
        // A real fault happens again on return; a signal that was sent has to be sent again.
        sigaction(signal, &earlier, nullptr);
        if (info->si_code <= 0) raise(signal);
    } else if ((earlier.sa_flags & SA_SIGINFO) != 0) {
        earlier.sa_sigaction(signal, info, context);
    } else {
        earlier.sa_handler(signal);
    }
}

void take_over(int signal, struct sigaction& earlier) {
    struct sigaction action {};
    action.sa_sigaction = on_fault;
    action.sa_flags = SA_SIGINFO | SA_ONSTACK | SA_NODEFER;
    sigaction(signal, &action, &earlier);
}

void take_over_access_faults() {
    take_over(SIGSEGV, earlier_segv_action);
    take_over(SIGBUS, earlier_bus_action);
}

void prepare_access(Address address) {
    // The commonest bad address is refused even if the program has since taken the signals over.
    require(address.value() >= page_size, SS$_ACCVIO);
    installation.run(take_over_access_faults);
}

}  // namespace

void catch_program_faults(bool (*handler)(int, const siginfo_t&, const ucontext_t&)) {
    program_fault_handler = handler;
    installation.run(take_over_access_faults);
    arithmetic_installation.run([] { take_over(SIGFPE, earlier_arithmetic_action); });
}

void Address::read_into(void* destination, std::size_t size) const {
    if (size == 0) return;
    prepare_access(*this);
    require(vms_copy_bytes(of(destination).value(), value_, size), SS$_ACCVIO);
}

std::string Address::read_bytes(std::size_t size) const {
    std::string bytes(size, '\0');
    read_into(bytes.data(), size);
    return bytes;
}

void Address::write_bytes(std::string_view bytes) const {
    if (bytes.empty()) return;
    prepare_access(*this);
    require(vms_copy_bytes(value_, of(bytes.data()).value(), bytes.size()), SS$_ACCVIO);
}

void Address::check_writable(std::size_t size) const {
    if (size == 0) return;
    prepare_access(*this);
    for (std::uintptr_t at = value_; at - value_ < size; at = (at | (page_size - 1)) + 1) {
        require(vms_probe_byte(at), SS$_ACCVIO);
    }
}

}  // namespace vms
