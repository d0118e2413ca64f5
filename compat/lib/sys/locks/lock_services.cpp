// $ENQ and $DEQ. The kernel cannot say when a lock of ours becomes possible, so a thread looks while any waits.

#include <fmt/core.h>
#include <lckdef.h>
#include <prvdef.h>

#include <algorithm>
#include <map>
#include <thread>

#include "asts/asts.h"
#include "asts/threads.h"
#include "base/text/text.h"
#include "caller/strings.h"
#include "client/accounts.h"
#include "client/privileges.h"
#include "generated/routines/sys/locks.h"
#include "sys/events/event_flags.h"
#include "sys/locks/lock_file.h"

namespace vms {
namespace {

constexpr std::size_t id_offset = 4;
constexpr std::size_t value_offset = 8;
constexpr auto look_interval = std::chrono::milliseconds(10);

struct Request {
    LockMode mode;
    std::uint32_t flags;
    Address status_block;
    Completion completion;
    Address blocking_ast;
    std::uintptr_t parameter;

    [[nodiscard]] bool has(std::uint32_t flag) const { return (flags & flag) != 0; }
};

struct Lock {
    Lock(std::string name, bool is_system_wide, std::uint32_t parent)
        : file(std::move(name), is_system_wide), is_system_wide(is_system_wide), parent(parent) {}

    LockFile file;
    bool is_system_wide;
    std::uint32_t parent;
    std::optional<Request> waiting;
    Address blocking_ast;
    std::uintptr_t parameter = 0;

    [[nodiscard]] bool writes() const { return file.mode() >= LockMode{LCK$K_PWMODE}; }
};

auto& locks = *new std::map<std::uint32_t, Lock>;
std::uint32_t last_id = 0;
bool has_thread = false;

ForkSafeMutex mutex([] {
    for (auto& [id, lock] : locks) lock.file.forget();
    locks.clear();
    has_thread = false;
});

/// The request's status, if it has been granted.
std::optional<Status> attempt(Lock& lock, const Request& request) {
    const Address value = request.status_block + value_offset;
    const bool stores = lock.writes() && request.mode <= lock.file.mode();
    const bool fetches = !stores && request.mode >= lock.file.mode();
    if (request.has(LCK$M_VALBLK) && stores) lock.file.set_value(value.read_bytes(value_block_size));
    if (!lock.file.request(request.mode, !request.has(LCK$M_NOQUEUE), request.has(LCK$M_QUECVT))) return std::nullopt;
    lock.blocking_ast = request.blocking_ast;
    lock.parameter = request.parameter;
    if (!request.has(LCK$M_VALBLK) || !fetches) return SS$_NORMAL;
    const std::optional<std::string> present = lock.file.value();
    if (present) value.write_bytes(*present);
    return present ? SS$_NORMAL : SS$_VALNOTVALID;
}

void finish_waiting(std::uint32_t id, Lock& lock, Status status) {
    lock.file.stop_waiting();
    if (const std::optional<Request> request = std::exchange(lock.waiting, std::nullopt))
        request->completion.finish(status, id);
}

/// Returns whether any lock needs another look.
bool advance() {
    bool needs_look = false;
    for (auto& [id, lock] : locks) {
        try {
            const std::optional<Status> status = lock.waiting ? attempt(lock, *lock.waiting) : std::nullopt;
            if (status) finish_waiting(id, lock, *status);
        } catch (const Failure& failure) {
            finish_waiting(id, lock, failure.status);
        }
    }
    for (auto& [id, lock] : locks) {
        if (lock.blocking_ast && !lock.waiting && lock.file.is_in_the_way())
            queue_ast(std::exchange(lock.blocking_ast, {}), lock.parameter);
        needs_look |= lock.waiting || lock.blocking_ast;
    }
    return needs_look;
}

void advance_and_watch() {
    if (!advance() || std::exchange(has_thread, true)) return;
    start_library_thread([] {
        for (bool goes_on = true; goes_on;) {
            std::this_thread::sleep_for(look_interval);
            const std::lock_guard guard(mutex);
            goes_on = has_thread = advance();
        }
    });
}

Lock& lock_at(std::uint32_t id) {
    require(locks.contains(id), SS$_IVLOCKID);
    return locks.at(id);
}

/// Only a conversion that could have to wait may be told to.
bool may_queue_conversion(std::optional<LockMode> held, LockMode wanted) {
    return wanted > held || (held == LockMode{LCK$K_PRMODE} && wanted == LCK$K_CWMODE);
}

std::uint32_t add_lock(const std::string& resource, bool is_system, std::uint32_t parent) {
    std::string name = is_system ? "SYSTEM_" : fmt::format("{}_", getegid());
    if (parent != 0) {
        const Lock& above = lock_at(parent);
        require(above.file.mode().has_value(), SS$_PARNOTGRANT);
        name = fmt::format("SUB{:X}_", stable_hash(above.file.name()));
        is_system = above.is_system_wide;
    }
    for (const unsigned char c : resource) name += fmt::format("{:02X}", c);
    locks.try_emplace(last_id + 1, name, is_system, parent);
    return ++last_id;
}

Status enqueue(const Request& request, Address resource, std::uint32_t parent) {
    const bool converts = request.has(LCK$M_CONVERT);
    const std::string name = converts ? "" : read_string(resource);
    require(request.mode <= LCK$K_EXMODE, SS$_BADPARAM);
    require(converts || (!name.empty() && name.size() <= 31), SS$_IVBUFLEN);
    // A lock that held on one node only would be worse than none.
    require(own_account().site.cluster.empty(), SS$_UNSUPPORTED);
    require(!request.has(LCK$M_EXPEDITE) || request.mode == LCK$K_NLMODE, SS$_UNSUPPORTED);
    // Such a lock would have to outlast its process.
    require(!request.has(LCK$M_CVTSYS), SS$_NOPRIV);
    require(converts || !request.has(LCK$M_SYSTEM) || (current_privileges() & PRV$M_SYSLCK) != 0, SS$_NOSYSLCK);
    const std::lock_guard guard(mutex);
    const Address id_place = request.status_block + id_offset;
    const std::uint32_t id =
        converts ? id_place.read<std::uint32_t>() : add_lock(name, request.has(LCK$M_SYSTEM), parent);
    Lock& lock = lock_at(id);
    require(!lock.waiting, SS$_CVTUNGRANT);
    std::optional<Status> status;
    try {
        require(!request.has(LCK$M_QUECVT) || (converts && may_queue_conversion(lock.file.mode(), request.mode)),
                SS$_BADPARAM);
        status = attempt(lock, request);
        require(status || !request.has(LCK$M_NOQUEUE), SS$_NOTQUEUED);
    } catch (const Failure&) {
        lock.file.stop_waiting();
        if (!converts) locks.erase(id);
        throw;
    }
    id_place.write<std::uint32_t>(id);
    const bool is_silent = status && request.has(LCK$M_SYNCSTS);
    if (is_silent) {
        request.status_block.write<std::uint32_t>(status->value());
    } else if (status) {
        request.completion.finish(*status, id);
    } else {
        lock.waiting = request;
    }
    advance_and_watch();
    return is_silent ? SS$_SYNCH : SS$_NORMAL;
}

Status start(std::uint32_t efn, LockMode mode, Address lksb, std::uint32_t flags, Address resource,
             std::uint32_t parent, Address ast, std::uintptr_t parameter, Address blocking_ast, bool waits) {
    lksb.check_writable(value_offset + ((flags & LCK$M_VALBLK) != 0 ? value_block_size : 0));
    // The block holds the lock's number throughout, where any other service's is cleared.
    const auto id = (lksb + id_offset).read<std::uint32_t>();
    const Completion completion(efn, lksb, ast, parameter);
    (lksb + id_offset).write<std::uint32_t>(id);
    try {
        const Status status = enqueue({mode, flags, lksb, completion, blocking_ast, parameter}, resource, parent);
        if (waits && status != SS$_SYNCH) completion.await();
        return status;
    } catch (const Failure& failure) {
        completion.refuse(failure.status, id);
        throw;
    }
}

bool descends_from(const Lock& lock, std::uint32_t ancestor) {
    std::uint32_t above = lock.parent;
    while (above != ancestor && above != 0) above = locks.at(above).parent;
    return above == ancestor;
}

void remove_lock(std::uint32_t id, Address value, std::uint32_t flags) {
    Lock& lock = lock_at(id);
    if (lock.writes() && (flags & LCK$M_INVVALBLK) != 0) {
        lock.file.set_value(std::nullopt);
    } else if (lock.writes() && value) {
        lock.file.set_value(value.read_bytes(value_block_size));
    }
    finish_waiting(id, lock, SS$_ABORT);
    locks.erase(id);
}

}  // namespace

namespace routines {

Status sys_enq(std::uint32_t efn, std::uint32_t lkmode, Address lksb, std::uint32_t flags, Address resnam,
               std::uint32_t parid, Address astadr, std::uintptr_t astprm, Address blkast, std::uint32_t /*acmode*/,
               std::uint32_t rsdm_id, std::uintptr_t /*nullarg*/) {
    require(rsdm_id == 0, SS$_UNSUPPORTED);
    return start(efn, lkmode, lksb, flags, resnam, parid, astadr, astprm, blkast, false);
}

Status sys_enqw(std::uint32_t efn, std::uint32_t lkmode, Address lksb, std::uint32_t flags, Address resnam,
                std::uint32_t parid, Address astadr, std::uintptr_t astprm, Address blkast, std::uint32_t /*acmode*/,
                std::uint32_t rsdm_id, std::uintptr_t /*nullarg*/) {
    require(rsdm_id == 0, SS$_UNSUPPORTED);
    return start(efn, lkmode, lksb, flags, resnam, parid, astadr, astprm, blkast, true);
}

Status sys_deq(std::uint32_t lkid, Address valblk, std::uint32_t /*acmode*/, std::uint32_t flags) {
    const std::lock_guard guard(mutex);
    const bool takes_all = (flags & LCK$M_DEQALL) != 0;
    const bool cancels = (flags & LCK$M_CANCEL) != 0;
    require(!takes_all || !cancels, SS$_BADPARAM);
    require((takes_all && lkid == 0) || locks.contains(lkid), SS$_IVLOCKID);
    std::vector<std::uint32_t> below;
    for (const auto& [id, lock] : locks) {
        if (descends_from(lock, lkid)) below.push_back(id);
    }
    if (takes_all) {
        for (const std::uint32_t id : below) remove_lock(id, {}, flags);
    } else if (Lock& lock = lock_at(lkid); cancels && lock.file.mode()) {
        require(lock.waiting.has_value(), SS$_CANCELGRANT);
        finish_waiting(lkid, lock, SS$_CANCEL);
    } else {
        require(below.empty(), SS$_SUBLOCKS);
        remove_lock(lkid, valblk, flags);
    }
    advance_and_watch();
    return SS$_NORMAL;
}

}  // namespace routines
}  // namespace vms
