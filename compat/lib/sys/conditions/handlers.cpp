// Condition handlers. One belongs to the frame that established it, and is forgotten once that frame is gone.

#include "sys/conditions/handlers.h"

#include <chfdef.h>
#include <ucontext.h>

#include <algorithm>
#include <csignal>
#include <cstddef>
#include <optional>

#include "asts/asts.h"
#include "caller/layouts.h"
#include "generated/routines/sys/conditions.h"
#include "sys/conditions/frames.h"

namespace vms {
namespace {

struct Handler {
    Frame::Identity frame;
    Address routine;
};

/// A signal that is being offered to the handlers.
struct Search {
    std::uintptr_t stack_position;
    std::vector<Frame> frames;
    std::size_t depth = 0;
    std::optional<std::size_t> unwind_depth;
    bool is_unwinding = false;
};

struct ThreadHandlers {
    std::vector<Handler> established;
    std::vector<Search> searches;
};

/// Never freed, since exit handlers signal too.
thread_local ThreadHandlers* thread_handlers = nullptr;

/// Forgets what belongs to frames that have returned, or that a `longjmp` has left.
ThreadHandlers& live_handlers(std::uintptr_t stack_pointer) {
    if (thread_handlers == nullptr) thread_handlers = new ThreadHandlers;
    std::erase_if(thread_handlers->established, [&](const Handler& each) { return each.frame.base <= stack_pointer; });
    std::erase_if(thread_handlers->searches, [&](const Search& each) { return each.stack_position < stack_pointer; });
    return *thread_handlers;
}

Address handler_of(const Frame& frame) {
    const auto found = std::ranges::find(thread_handlers->established, frame.identity, &Handler::frame);
    return found != thread_handlers->established.end() ? found->routine : Address();
}

/// A handler's two arguments, where the program can address them.
class HandlerArguments {
public:
    explicit HandlerArguments(std::size_t most_slots)
        : mechanism_(allocate_for_caller(sizeof(chf$mech_array) + (most_slots + 1) * caller_pointer_size())) {
        mechanism_.write<chf$mech_array>({.chf$is_mch_args = sizeof(chf$mech_array) / 8 - 1});
    }
    HandlerArguments(const HandlerArguments&) = delete;
    HandlerArguments& operator=(const HandlerArguments&) = delete;
    ~HandlerArguments() { free_for_caller(mechanism_); }

    Status call(Address routine, std::vector<std::uintptr_t>& slots, std::size_t depth) const {
        write_pointer(slot(0), Address(slots.size()));
        for (std::size_t index = 0; index < slots.size(); ++index)
            write_pointer(slot(index + 1), Address(slots[index]));
        // The second place is the third longword, where VAX programs look.
        for (const std::size_t place : {offsetof(chf$mech_array, chf$is_mch_depth), 2 * sizeof(std::int32_t)}) {
            (mechanism_ + place).write<std::int32_t>(static_cast<std::int32_t>(depth));
        }
        const Status answer = [&] {
            const ProgramCallback callback;
            return reinterpret_cast<std::uint32_t (*)(std::uintptr_t, std::uintptr_t)>(routine.value())(
                slot(0).value(), mechanism_.value());
        }();
        for (std::size_t index = 0; index < slots.size(); ++index) slots[index] = read_pointer(slot(index + 1)).value();
        return answer;
    }

    /// VAX programs store it in another place than Alpha programs.
    [[nodiscard]] std::uint64_t return_value() const {
        const auto fields = mechanism_.read<chf$mech_array>();
        return fields.chf$ih_mch_savr0 != 0 ? fields.chf$ih_mch_savr0 : fields.chf$l_mch_savr0;
    }

private:
    [[nodiscard]] Address slot(std::size_t index) const {
        return mechanism_ + sizeof(chf$mech_array) + index * caller_pointer_size();
    }

    Address mechanism_;
};

/// A signal from inside a handler passes over the frames that the earlier signal has been through.
bool was_searched(const Frame& frame, std::size_t own_search) {
    return std::any_of(thread_handlers->searches.data(), &thread_handlers->searches[own_search],
                       [&](const Search& earlier) {
                           return frame.identity.base > earlier.stack_position &&
                                  frame.identity.base <= earlier.frames[earlier.depth].identity.base;
                       });
}

struct Verdict {
    bool continues = false;
    std::optional<Frame> target;
    std::uint64_t value = 0;
};

Verdict search_frames(std::vector<std::uintptr_t>& slots, std::size_t own) {
    // A handler's own signals can move the list.
    const auto search = [own]() -> Search& { return thread_handlers->searches[own]; };
    const HandlerArguments arguments(slots.size());
    for (std::size_t depth = 0; depth < search().frames.size(); ++depth) {
        const Address routine =
            was_searched(search().frames[depth], own) ? Address() : handler_of(search().frames[depth]);
        if (!routine) continue;
        search().depth = depth;
        const Status answer = arguments.call(routine, slots, depth);
        if (const std::size_t removed = search().unwind_depth.value_or(0); removed != 0) {
            search().is_unwinding = true;
            for (std::size_t index = 0; index < removed; ++index) {
                std::vector<std::uintptr_t> unwind{SS$_UNWIND};
                if (const Address each = handler_of(search().frames[index])) (void)arguments.call(each, unwind, 0);
            }
            return {false, search().frames[removed], arguments.return_value()};
        }
        if (answer.ok()) return {true};
    }
    return {};
}

/// `slots` end with the program counter and the processor status, as a signal array does.
Verdict dispatch(std::vector<std::uintptr_t>& slots, std::uintptr_t faulting_address) {
    if (thread_handlers == nullptr) return {};
    std::vector<Frame> frames = program_frames(SIZE_MAX, faulting_address);
    if (frames.empty()) return {};
    slots[slots.size() - 2] = frames.front().resume_address;
    std::vector<Search>& searches = live_handlers(frames.front().stack_pointer).searches;
    const std::size_t own = searches.size();
    searches.push_back({Address::of(__builtin_frame_address(0)).value(), std::move(frames)});
    const Verdict verdict = search_frames(slots, own);
    searches.resize(own);
    return verdict;
}

/// Returns whether the instruction is to be tried again.
bool offer_fault(int signal, const siginfo_t& info, const ucontext_t& context) {
    if (in_library_call()) return false;
    Verdict verdict;
    {
        const LibraryCall call;
        std::vector<std::uintptr_t> slots{SS$_ACCVIO, 0, Address::of(info.si_addr).value(), 0, 0};
        if (signal == SIGFPE) slots = {info.si_code == FPE_INTDIV ? std::uintptr_t{SS$_INTDIV} : SS$_FLTDIV, 0, 0};
        verdict = dispatch(slots, context.uc_mcontext.gregs[REG_RIP]);
    }
    if (verdict.target) resume_frame(*verdict.target, verdict.value);
    return verdict.continues;
}

}  // namespace

Status establish_handler(Address routine) {
    const std::vector<Frame> caller = program_frames(1);
    require(!caller.empty(), 0);
    std::vector<Handler>& established = live_handlers(caller.front().stack_pointer).established;
    const Address earlier = handler_of(caller.front());
    std::erase_if(established, [&](const Handler& each) { return each.frame.base == caller.front().identity.base; });
    if (routine) established.push_back({caller.front().identity, routine});
    catch_program_faults(offer_fault);
    return static_cast<std::uint32_t>(earlier.value());
}

bool offer_to_handlers(std::vector<std::uintptr_t>& vector) {
    vector.resize(vector.size() + 2);
    const Verdict verdict = dispatch(vector, 0);
    vector.resize(vector.size() - 2);
    if (!verdict.target) return verdict.continues;
    // No destructor runs from here on.
    vector = std::vector<std::uintptr_t>();
    resume_frame(*verdict.target, verdict.value);
}

namespace routines {

Status sys_unwind(Address depadr, Address newpc) {
    require(!newpc, SS$_UNSUPPORTED);
    std::vector<Search>& searches = live_handlers(Address::of(__builtin_frame_address(0)).value()).searches;
    require(!searches.empty(), SS$_NOSIGNAL);
    Search& search = searches.back();
    require(!search.is_unwinding && !search.unwind_depth, SS$_UNWINDING);
    const std::size_t depth = std::max(depadr.read_or<std::int32_t>(static_cast<std::int32_t>(search.depth) + 1), 0);
    require(depth < search.frames.size(), SS$_INSFRAME);
    if (depth != 0) search.unwind_depth = depth;
    return SS$_NORMAL;
}

}  // namespace routines
}  // namespace vms
