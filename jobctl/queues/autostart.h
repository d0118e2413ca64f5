#pragma once

#include <optional>
#include <string>

#include "queues/state.h"

namespace vms::jobctl {

/// A list of `NODE::` or `NODE::DEVICE`, with its nodes in upper case. Fails with JBC$_INVPARVAL.
std::string checked_autostart_list(const std::string& text);

/// If autostart is enabled and this node is on the queue's list, the device named there, which may be empty.
std::optional<std::string> autostart_device(const State& state, const Queue& queue);

}  // namespace vms::jobctl
