#include "sys/conditions/frames.h"

#include <dlfcn.h>
#include <unwind.h>

#include "asts/asts.h"

extern "C" [[noreturn]] void vms_resume(const std::uintptr_t* registers, std::uintptr_t stack_pointer,
                                        std::uintptr_t address, std::uint64_t value);

asm(R"(
    .pushsection .text
    .hidden vms_resume
    .globl vms_resume
vms_resume:
    mov (%rdi), %rbx
    mov 8(%rdi), %rbp
    mov 16(%rdi), %r12
    mov 24(%rdi), %r13
    mov 32(%rdi), %r14
    mov 40(%rdi), %r15
    mov %rcx, %rax
    mov %rsi, %rsp
    jmp *%rdx
    .popsection
)");

namespace vms {
namespace {

const void* object_at(std::uintptr_t address) {
    dl_find_object found;
    return _dl_find_object(reinterpret_cast<void*>(address), &found) == 0 ? found.dlfo_link_map : nullptr;
}

struct Walk {
    std::size_t most;
    std::uintptr_t first;
    const void* library = object_at(reinterpret_cast<std::uintptr_t>(&object_at));
    std::vector<Frame> frames;
};

_Unwind_Reason_Code visit(_Unwind_Context* context, void* state) {
    constexpr std::array dwarf_numbers{3, 6, 12, 13, 14, 15};
    Walk& walk = *static_cast<Walk*>(state);
    const std::uintptr_t address = _Unwind_GetIP(context);
    if (walk.frames.empty() && (walk.first != 0 ? address != walk.first : object_at(address) == walk.library))
        return _URC_NO_REASON;
    // The unwinder's frame address is that of the frame below, and so this one's stack pointer.
    const std::uintptr_t stack_pointer = _Unwind_GetCFA(context);
    if (!walk.frames.empty()) {
        walk.frames.back().identity.base = stack_pointer;
        walk.frames.back().identity.return_address = address;
    }
    if (walk.frames.size() == walk.most || address == 0) return _URC_END_OF_STACK;
    Frame& frame = walk.frames.emplace_back(Frame{{_Unwind_GetRegionStart(context)}, address, stack_pointer});
    for (std::size_t index = 0; index < dwarf_numbers.size(); ++index)
        frame.kept_registers[index] = _Unwind_GetGR(context, dwarf_numbers[index]);
    return _URC_NO_REASON;
}

}  // namespace

std::vector<Frame> program_frames(std::size_t most, std::uintptr_t first) {
    Walk walk{most, first};
    _Unwind_Backtrace(visit, &walk);
    return std::move(walk.frames);
}

void resume_frame(const Frame& frame, std::uint64_t value) {
    abandon_frames_below(frame.stack_pointer);
    vms_resume(frame.kept_registers.data(), frame.stack_pointer, frame.resume_address, value);
}

}  // namespace vms
