#include "cluster/node_links.h"

#include "store/stored_state.h"

namespace vms::jobctl {
namespace {

constexpr unsigned node_shift = 40;

std::uint64_t order_id(std::uint32_t node, std::uint64_t number) { return std::uint64_t{node} << node_shift | number; }

}  // namespace

bool NodeLinks::load(State& /*state*/, RecordKind kind, std::uint64_t id, std::string_view body) {
    if (kind == RecordKind::link) nodes_[id].link = decode_record<Link>(body);
    if (kind == RecordKind::order) nodes_[id >> node_shift].orders.push_back(decode_order(body));
    return kind == RecordKind::link || kind == RecordKind::order;
}

void NodeLinks::add_changes(State& state, std::vector<RecordChange>& changes) {
    const auto becomes_order = [&](const auto& action) {
        if constexpr (requires { action.node; }) {
            if (const Node* node = state.nodes.find(action.node)) add_order(node->id, action);
            return true;
        }
        return false;
    };
    std::erase_if(state.actions, [&](const Action& action) { return std::visit(becomes_order, action); });
    std::ranges::move(std::exchange(unsaved_, {}), std::back_inserter(changes));
    for (auto& [id, entry] : nodes_) {
        if (std::exchange(entry.is_changed, false)) changes.push_back({RecordKind::link, id, wire::encode(entry.link)});
    }
}

Link& NodeLinks::edit_link(std::uint32_t node) {
    nodes_[node].is_changed = true;
    return nodes_[node].link;
}

void NodeLinks::add_order(std::uint32_t node, Order::What what) {
    const std::uint64_t number = ++edit_link(node).last_order;
    nodes_[node].orders.push_back({number, std::move(what)});
    unsaved_.push_back({RecordKind::order, order_id(node, number), encode_order(nodes_[node].orders.back())});
}

void NodeLinks::confirm_orders(std::uint32_t node, std::uint64_t last_done) {
    for (std::deque<Order>& orders = nodes_[node].orders; !orders.empty() && orders.front().number <= last_done;
         orders.pop_front()) {
        unsaved_.push_back({RecordKind::order, order_id(node, orders.front().number), std::nullopt});
    }
}

void NodeLinks::begin_incarnation(std::uint32_t node, std::uint64_t incarnation, const std::string& machine,
                                  std::vector<RunningJob> jobs) {
    Link& changed = edit_link(node);
    Adoption adoption{std::move(jobs), changed.machine != machine, changed.is_newcomer || changed.machine != machine};
    for (const Order& order : orders(node)) {
        if (const auto* record = std::get_if<AccountingRecord>(&order.what)) adoption.accounting.push_back(*record);
        if (const auto* earlier = std::get_if<Adoption>(&order.what)) adoption.accounting = earlier->accounting;
    }
    confirm_orders(node, UINT64_MAX);
    changed.incarnation = incarnation;
    changed.last_order = changed.last_event = 0;
    add_order(node, std::move(adoption));
}

}  // namespace vms::jobctl
