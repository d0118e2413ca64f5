#include "asts/asts.h"
#include "generated/routines/sys/events.h"
#include "sys/events/event_flags.h"
#include "sys/events/own_process.h"

namespace vms::routines {
namespace {

Status earlier_state(bool was_set) { return was_set ? SS$_WASSET : SS$_WASCLR; }

}  // namespace

Status sys_setef(std::uint32_t efn) { return earlier_state(EventFlag(efn).set()); }

Status sys_clref(std::uint32_t efn) { return earlier_state(EventFlag(efn).clear()); }

Status sys_readef(std::uint32_t efn, Address state) {
    const EventFlag flag(efn);
    state.write<std::uint32_t>(flag.cluster());
    return earlier_state(flag.is_set());
}

Status sys_waitfr(std::uint32_t efn) {
    const EventFlag flag(efn);
    wait_until([&] { return flag.is_set(); });
    return SS$_NORMAL;
}

Status sys_wflor(std::uint32_t efn, std::uint32_t mask) {
    const EventFlag flag(efn);
    wait_until([&] { return (flag.cluster() & mask) != 0; });
    return SS$_NORMAL;
}

Status sys_wfland(std::uint32_t efn, std::uint32_t mask) {
    const EventFlag flag(efn);
    wait_until([&] { return (flag.cluster() & mask) == mask; });
    return SS$_NORMAL;
}

Status sys_synch(std::uint32_t efn, Address iosb) {
    if (!iosb) return sys_waitfr(efn);
    const EventFlag flag(efn);
    // The flag may be shared with other requests, so the status block decides; the flag is left set for them.
    wait_until([&] { return iosb.read<std::uint32_t>() != 0 || finished_with_zero_status(iosb); });
    flag.set();
    return SS$_NORMAL;
}

Status sys_hiber() {
    hibernate();
    return SS$_NORMAL;
}

Status sys_wake(Address pidadr, Address prcnam) {
    require_own_process(pidadr, prcnam);
    request_wake();
    return SS$_NORMAL;
}

Status sys_setast(std::uint32_t enbflg) { return earlier_state(enable_asts((enbflg & 0xFFU) != 0)); }

Status sys_dclast(Address astadr, std::uintptr_t astprm, std::uint32_t /*acmode*/) {
    // Reading the routine's first byte turns a bad address into a status now, instead of a crash later.
    (void)astadr.read<std::uint8_t>();
    queue_ast(astadr, astprm);
    return SS$_NORMAL;
}

}  // namespace vms::routines
