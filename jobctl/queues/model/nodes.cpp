#include "queues/model/nodes.h"

#include "base/text/text.h"

namespace vms::jobctl {

std::string node_called(const State& state, std::string_view name) {
    const std::string node = to_upper(name);
    return !state.policy.is_cluster && node == state.policy.node ? "" : node;
}

std::string node_of(const State& state, const wire::Caller& caller) {
    return state.policy.is_cluster ? state.nodes.at(caller.node).name : "";
}

bool is_up(const State& state, const std::string& node) {
    if (!state.policy.is_cluster) return node.empty();
    const Node* known = state.nodes.find(node);
    return known != nullptr && known->is_up;
}

std::size_t rank_in(const std::string& list, const std::string& name) {
    const std::vector<std::string> names = split(list, ',');
    auto place = std::ranges::find(names, name);
    if (place == names.end()) place = std::ranges::find(names, "*");
    return place != names.end() ? place - names.begin() : unlisted;
}

bool lists_a_live_node(const State& state, const std::string& list) {
    return list == "*" || std::ranges::any_of(split(list, ','), [&](const std::string& name) {
               return name == "*" || is_up(state, node_called(state, name));
           });
}

bool is_available(const State& state, const Manager& manager) {
    return manager.is_running && (!state.policy.is_cluster || lists_a_live_node(state, manager.nodes));
}

std::string leading_node_list(const std::map<std::uint32_t, Manager>& managers) {
    for (const auto& [id, manager] : managers) {
        if (manager.is_running) return manager.nodes;
    }
    return "*";
}

}  // namespace vms::jobctl
