#include "queues/model/autostart.h"

#include <jbcmsgdef.h>

#include "base/text/text.h"
#include "queues/model/nodes.h"

namespace vms::jobctl {

std::string checked_autostart_list(const std::string& text) {
    constexpr std::size_t longest_node = 6;
    std::vector<std::string> places;
    for (const std::string& part : split(text, ',')) {
        const std::string_view place = trim(part);
        const std::size_t colons = place.find("::");
        require(colons > 0 && colons <= longest_node, JBC$_INVPARVAL);
        places.push_back(to_upper(place.substr(0, colons)).append(place.substr(colons)));
    }
    return join(places, ",");
}

bool is_autostart_enabled(const Manager& manager, const std::string& node) {
    return node.empty() ? manager.autostart_enabled : std::ranges::count(manager.autostart_nodes, node) != 0;
}

void set_autostart(State& state, std::uint32_t manager, const std::string& node, bool enabled) {
    if (is_autostart_enabled(state.managers.at(manager), node) == enabled) return;
    Manager& changed = state.managers.edit(manager);
    if (node.empty()) {
        changed.autostart_enabled = enabled;
    } else if (enabled) {
        changed.autostart_nodes.push_back(node);
    } else {
        std::erase(changed.autostart_nodes, node);
    }
}

std::vector<AutostartPlace> autostart_places(const State& state, const Queue& queue) {
    std::vector<AutostartPlace> places;
    for (const std::string& place : split(queue.autostart_on, ',')) {
        const std::size_t colons = place.find("::");
        places.push_back({node_called(state, place.substr(0, colons)), place.substr(colons + 2)});
    }
    return places;
}

std::optional<AutostartPlace> first_enabled_place(const State& state, const Queue& queue) {
    for (const AutostartPlace& place : autostart_places(state, queue)) {
        if (is_autostart_enabled(state.managers.at(queue.manager), place.node)) return place;
    }
    return std::nullopt;
}

}  // namespace vms::jobctl
