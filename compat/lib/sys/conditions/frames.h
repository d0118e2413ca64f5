#pragma once

#include <array>
#include <cstdint>
#include <vector>

// The calling thread's stack, by the unwind tables that every compiler for Linux writes.

namespace vms {

struct Frame {
    /// Tells one call of a function from any other that is on the stack, and from most that have been.
    struct Identity {
        std::uintptr_t function = 0;
        std::uintptr_t base = 0;
        std::uintptr_t return_address = 0;
        bool operator==(const Identity&) const = default;
    };

    Identity identity;
    std::uintptr_t resume_address = 0;
    std::uintptr_t stack_pointer = 0;
    std::array<std::uintptr_t, 6> kept_registers{};  ///< RBX, RBP and R12 to R15.
};

/// From the frame that called into this library outward, or from the one that is executing at `first`.
std::vector<Frame> program_frames(std::size_t most = SIZE_MAX, std::uintptr_t first = 0);

/// Goes on as if the call that this frame is waiting for had returned `value`.
[[noreturn]] void resume_frame(const Frame& frame, std::uint64_t value);

}  // namespace vms
