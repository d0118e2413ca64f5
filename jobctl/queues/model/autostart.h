#pragma once

#include <optional>
#include <string>

#include "queues/model/state.h"

namespace vms::jobctl {

/// A list of `NODE::` or `NODE::DEVICE`, with its nodes in upper case. Fails with JBC$_INVPARVAL.
std::string checked_autostart_list(const std::string& text);

bool is_autostart_enabled(const Manager& manager, const std::string& node);
void set_autostart(State& state, std::uint32_t manager, const std::string& node, bool enabled);

struct AutostartPlace {
    std::string node;
    std::string device;  ///< May be empty.
};

std::vector<AutostartPlace> autostart_places(const State& state, const Queue& queue);
/// The first on the queue's list whose node has autostart enabled.
std::optional<AutostartPlace> first_enabled_place(const State& state, const Queue& queue);

}  // namespace vms::jobctl
