#include "sys/conditions/exit.h"

#include <rmsdef.h>
#include <sys/wait.h>

#include <array>
#include <cstdio>
#include <cstdlib>
#include <tuple>
#include <vector>

#include "asts/asts.h"
#include "asts/threads.h"
#include "base/messages/exit_status.h"
#include "base/messages/messages.h"
#include "caller/layouts.h"
#include "generated/routines/sys/conditions.h"
#include "sys/messages/message_output.h"

namespace vms {
namespace {

/// The parts of an exit control block, each as wide as an address.
enum Slot : std::size_t { link_slot, routine_slot, count_slot, first_argument_slot };
constexpr std::size_t max_handler_arguments = 16;

void forget_parents_handlers();

struct ExitHandlers {
    ForkSafeMutex mutex{forget_parents_handlers};
    std::vector<Address> blocks;  ///< Oldest first.
};

ExitHandlers& handlers = *new ExitHandlers;

void forget_parents_handlers() { handlers.blocks.clear(); }

Address slot_of(Address block, std::size_t slot) { return block + slot * caller_pointer_size(); }

Address take_newest_handler() {
    const std::lock_guard lock(handlers.mutex);
    if (handlers.blocks.empty()) return {};
    const Address block = handlers.blocks.back();
    handlers.blocks.pop_back();
    return block;
}

std::size_t argument_count(Address block) {
    const std::size_t count = slot_of(block, count_slot).read<std::uint8_t>();
    require(count <= max_handler_arguments, SS$_BADPARAM);
    return count;
}

/// OpenVMS uses the block itself as the argument list, so the status's slot serves even when the count leaves it out.
Address uncounted_status_address(Address block) {
    try {
        const Address address = read_pointer(slot_of(block, first_argument_slot));
        address.check_writable(sizeof(std::uint32_t));
        return address;
    } catch (const Failure&) {
        return {};
    }
}

void call_handler(Address block, Status status) {
    const Address routine = read_pointer(slot_of(block, routine_slot));
    (void)routine.read<std::uint8_t>();
    std::array<std::uintptr_t, max_handler_arguments> arguments{};
    for (std::size_t index = 0; index < argument_count(block); ++index) {
        arguments.at(index) = read_pointer(slot_of(block, first_argument_slot + index)).value();
    }
    if (argument_count(block) == 0) arguments[0] = uncounted_status_address(block).value();
    Address(arguments[0]).write_if_given<std::uint32_t>(status.value());
    const ProgramCallback callback;
    std::apply([&](auto... values) { reinterpret_cast<void (*)(decltype(values)...)>(routine.value())(values...); },
               arguments);
}

void run_exit_handlers(Status status) {
    enable_asts(false);
    while (const Address block = take_newest_handler()) {
        try {
            call_handler(block, status);
        } catch (const Failure&) {
            // The program has freed or overwritten this block; the other handlers still have work to do.
        }
    }
}

/// For a program that returns from `main` or calls the Linux C library's `exit`.
void on_linux_exit(int code, void* /*unused*/) {
    const LibraryCall call;
    run_exit_handlers(status_from_wait(W_EXITCODE(code & 0xFF, 0)));
}

}  // namespace

void exit_program(Status status) {
    const LibraryCall call;
    run_exit_handlers(status);
    // A report that did not reach the disk must not end in success.
    if (std::fflush(stdout) != 0 && status.ok()) status = RMS$_WER;
    if (!status.ok() && (status.value() & STS$M_INHIB_MSG) == 0 &&
        (is_added_message(status) || !parent_takes_exit_status())) {
        put_message_line(message_line(status), status);
        // The parent does not know the program's own messages.
        if (is_added_message(status)) status = status.value() | STS$M_INHIB_MSG;
    }
    // The GNU C library lets an `atexit` routine call `exit` again, and goes on with the remaining ones.
    std::exit(report_exit_status(status));
}

namespace routines {

/// Takes a counted list because an omitted status means success, and a status of 0 does not.
Status sys_exit(Arguments arguments) { exit_program(arguments.empty() ? SS$_NORMAL : arguments[0]); }

Status sys_dclexh(Address desblk) {
    require(static_cast<bool>(desblk), SS$_NOHANDLER);
    (void)read_pointer(slot_of(desblk, routine_slot));
    (void)argument_count(desblk);
    const std::lock_guard lock(handlers.mutex);
    [[maybe_unused]] static const int registered = on_exit(on_linux_exit, nullptr);
    std::erase(handlers.blocks, desblk);
    write_pointer(slot_of(desblk, link_slot), handlers.blocks.empty() ? Address() : handlers.blocks.back());
    handlers.blocks.push_back(desblk);
    return SS$_NORMAL;
}

Status sys_canexh(Address desblk) {
    const std::lock_guard lock(handlers.mutex);
    if (desblk) return std::erase(handlers.blocks, desblk) != 0 ? SS$_NORMAL : SS$_NOHANDLER;
    handlers.blocks.clear();
    return SS$_NORMAL;
}

}  // namespace routines
}  // namespace vms
