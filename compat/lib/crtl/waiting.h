#pragma once

#include <poll.h>

#include <atomic>
#include <optional>
#include <span>

#include "base/time/time.h"

// Waits of the C library during which ASTs run, as they do on OpenVMS. An AST never ends one.

namespace vms::crtl {

/// How often the program's signal handlers have run, and how often one without SA_RESTART.
inline std::atomic<unsigned> signals_handled;
inline std::atomic<unsigned> signals_interrupting;

/// Set once the program has a socket or a pipe. Until then `read` and `write` are spared the checks for one.
inline bool may_have_to_wait = false;

/// Like `poll`, and gives EINTR only if `signals` changes.
int poll_with_asts(std::span<pollfd> sources, std::optional<Ticks> limit, const std::atomic<unsigned>& signals);

/// Waits as a blocking call on `fd` would, for POLLIN or POLLOUT. Otherwise false, with the cause in `errno`.
bool await_ready(int fd, short event);

}  // namespace vms::crtl
