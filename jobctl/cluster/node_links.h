#pragma once

#include <deque>
#include <map>

#include "cluster/messages.h"
#include "server/queue_service.h"

namespace vms::jobctl {

/// How far the queue manager has got with one node.
struct Link {
    std::uint64_t incarnation = 0;
    std::uint64_t last_order = 0;
    std::uint64_t last_event = 0;
    std::string machine;  ///< On which its running jobs were last known to be.
    bool is_newcomer = true;
    VMS_FIELDS(incarnation, last_order, last_event, machine, is_newcomer)
};

/// Stores each node's link, and the orders that it has yet to confirm. Nodes go by their numbers.
class NodeLinks : public QueueService::Extension {
public:
    bool load(State& state, RecordKind kind, std::uint64_t id, std::string_view body) override;
    /// Turns the actions that are for a node into orders.
    void add_changes(State& state, std::vector<RecordChange>& changes) override;

    [[nodiscard]] const Link& link(std::uint32_t node) { return nodes_[node].link; }
    Link& edit_link(std::uint32_t node);
    [[nodiscard]] const std::deque<Order>& orders(std::uint32_t node) { return nodes_[node].orders; }
    void confirm_orders(std::uint32_t node, std::uint64_t last_done);

    /// The orders of its last incarnation are void, and an adoption takes their place.
    void begin_incarnation(std::uint32_t node, std::uint64_t incarnation, const std::string& machine,
                           std::vector<RunningJob> jobs);

private:
    struct Entry {
        Link link;
        std::deque<Order> orders;
        bool is_changed = false;
    };

    void add_order(std::uint32_t node, Order::What what);

    std::map<std::uint32_t, Entry> nodes_;
    std::vector<RecordChange> unsaved_;
};

}  // namespace vms::jobctl
