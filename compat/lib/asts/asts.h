#pragma once

#include <cstdint>
#include <functional>
#include <optional>

#include "base/time/time.h"
#include "caller/memory/address.h"

// ASTs run on the main thread, one at a time, and only where the program's own code could be running.

namespace vms {

/// Queues a call of the program's routine. Any thread may do this. `just_before` runs in the same step: the
/// AST sees its effects, and a wait that those effects end returns only after the AST has run.
void queue_ast(Address routine, std::uintptr_t parameter, const std::function<void()>& just_before = {});

/// Queues library code to run at AST level.
void queue_ast(std::function<void()> work, const std::function<void()>& just_before = {});

/// Returns the earlier setting.
bool enable_asts(bool enabled);

/// Whether the calling thread is inside an AST.
bool at_ast_level();

/// Whether it is inside the library, and not in a call back to the program.
bool in_library_call();

/// Marks the thread as inside the library, where no AST may interrupt it. Leaving the outermost call
/// delivers the ASTs that came due.
class LibraryCall {
public:
    LibraryCall();
    ~LibraryCall();
    LibraryCall(const LibraryCall&) = delete;
    LibraryCall& operator=(const LibraryCall&) = delete;
};

/// Lets ASTs that found the thread inside the C library run now.
void deliver_waiting_asts();

/// Before a `longjmp`, which may leave a library routine or an AST without returning from it.
void abandon_frames_below(std::uintptr_t stack_pointer);

/// Lifts the mark while the library calls the program back (a `qsort` comparison, a handler, a symbiont's
/// routine). The library must hold no lock.
class ProgramCallback {
public:
    ProgramCallback();
    ~ProgramCallback();
    ProgramCallback(const ProgramCallback&) = delete;
    ProgramCallback& operator=(const ProgramCallback&) = delete;

private:
    int suspended_depth_;
};

/// Blocks until `condition` holds, delivering ASTs meanwhile, so the library must hold no lock.
/// Returns false if `limit` passed first. Whoever makes a condition true calls `wake_waiters`.
bool wait_until(const std::function<bool()>& condition, std::optional<Ticks> limit = std::nullopt);

/// Like `wait_until`, but ASTs stay queued: for a short wait in the middle of a routine.
void wait_without_asts(const std::function<bool()>& condition);

void wake_waiters();

/// `$WAKE`: remembered until a hibernation takes it.
void request_wake();

/// Ends a hibernation that is under way, as a C signal does. A signal handler may call this.
void interrupt_hibernation();

/// `$HIBER`, or with a limit the C library's `sleep`. Returns false if the limit passed first.
bool hibernate(std::optional<Ticks> limit = std::nullopt);

}  // namespace vms
