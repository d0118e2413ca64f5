#pragma once

#include <functional>
#include <optional>

#include "wire/symbiont.h"

// A symbiont's connection to the job controller, under both the SMB$ and the PSM$ routines.

namespace vms::symbiont {

struct Request : wire::SymbiontOrder {
    // With START_TASK: the job's file, or why it cannot be printed. A task may also have no file.
    UniqueFd input{-1};
    Status input_status;
    std::string fate_of_input;  ///< Why the file was not found.
};

/// Who opens a task's file, and so what must be checked before the task is handed over.
enum class FileAccess {
    by_library,  ///< Through `Request::input` alone.
    by_either,   ///< The program's routines may also open it by name.
    by_program,  ///< A task whose file cannot be read fails without being handed over.
};

/// Fails with SS$_NOSUCHDEV in a process that no controller started. `on_request` runs on a library thread.
void connect_to_controller(std::uint32_t stream_limit, FileAccess access, std::function<void()> on_request);

/// Zero until connected.
std::uint32_t stream_limit();

bool request_waits();
std::optional<Request> take_request();

/// Returns when the controller has the notice. Any thread may call this.
void notify_controller(const wire::SymbiontNotice& notice);

/// Tells the controller that a task has begun, without waiting for it to hear.
void acknowledge_task(std::uint32_t stream);

}  // namespace vms::symbiont
