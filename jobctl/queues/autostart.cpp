#include "queues/autostart.h"

#include <jbcmsgdef.h>

#include "base/text.h"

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

std::optional<std::string> autostart_device(const State& state, const Queue& queue) {
    if (!state.managers.at(queue.manager).autostart_enabled) return std::nullopt;
    const std::string here = state.policy.node + "::";
    for (const std::string& place : split(queue.autostart_on, ',')) {
        if (place.starts_with(here)) return place.substr(here.size());
    }
    return std::nullopt;
}

}  // namespace vms::jobctl
