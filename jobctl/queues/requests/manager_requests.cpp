#include "base/text/text.h"
#include "queues/model/access.h"
#include "queues/model/autostart.h"
#include "queues/model/nodes.h"
#include "queues/requests/handlers.h"
#include "queues/rules/queue_lifecycle.h"
#include "queues/rules/startup.h"

namespace vms::jobctl {
namespace {

constexpr std::size_t max_managers = 5;

void require_manager_privileges(const Request& request) {
    require_operator(request);
    require(request.user().has_any(PRV$M_SYSNAM), JBC$_NOSYSNAM);
}

std::vector<QueueId> queues_of(const State& state, std::uint32_t manager) {
    std::vector<QueueId> found;
    for (const auto& [id, queue] : state.queues().by_id()) {
        if (queue.manager == manager) found.push_back(id);
    }
    return found;
}

/// A stopped manager's queues can still be winding down; what removes them has to wait for that.
std::optional<Answer> wait_for_queues(const State& state, std::uint32_t manager) {
    for (const QueueId id : queues_of(state, manager)) {
        if (is_winding_down(state.queue(id))) return Answer{.wait = Answer::Wait::retry_when_settled, .awaited = id};
    }
    return std::nullopt;
}

void remove_queues(State& state, std::uint32_t manager) {
    for (const QueueId id : queues_of(state, manager)) remove_queue(state, id);
}

std::string checked_node_list(const State& state, const std::string& text) {
    std::vector<std::string> nodes;
    for (const std::string& part : split(text, ',')) {
        nodes.push_back(to_upper(trim(part)));
        if (nodes.back().ends_with("::")) nodes.back().resize(nodes.back().size() - 2);
    }
    require(lists_a_live_node(state, join(nodes, ",")), JBC$_QMANNOTSTARTED);
    return join(nodes, ",");
}

Manager manager_to_start(const State& state, const Request& request) {
    const std::string name = manager_name(request);
    const bool adds = request.has(SJC$_ADD_QUEUE_MANAGER);
    if (const Manager* present = state.managers.find(name)) {
        require(!adds, JBC$_QMGREXISTS);
        return *present;
    }
    require(adds || (request.has(SJC$_NEW_VERSION) && !any_manager_runs(state)), JBC$_NOSUCHQMGR);
    require(state.managers.by_id().size() < max_managers, JBC$_QMANMAX);
    std::uint32_t id = default_manager;
    while (state.managers.find(id) != nullptr) ++id;
    return {.id = id, .name = name, .is_running = false};
}

/// With no other manager left, forms and characteristics go too, as the master file does on VMS.
void empty_database(State& state, std::uint32_t manager) {
    remove_queues(state, manager);
    if (state.managers.by_id().size() > 1) return;
    while (!state.forms.by_id().empty()) state.forms.erase(state.forms.by_id().begin()->first);
    while (!state.characteristics.by_id().empty())
        state.characteristics.erase(state.characteristics.by_id().begin()->first);
    define_default_form(state);
}

/// What a request about a node acts on.
struct NodeScope {
    std::uint32_t manager = 0;
    std::string node;
    std::vector<QueueId> queues;  ///< Those that run there or could. The caller manages them all.
};

NodeScope node_scope(const State& state, const Request& request, bool autostart_only) {
    NodeScope scope{running_manager(state, request).id, request.has(SJC$_SCSNODE_NAME)
                                                            ? node_called(state, request.text(SJC$_SCSNODE_NAME))
                                                            : node_of(state, request.caller)};
    require(is_up(state, scope.node), JBC$_NOSUCHNODE);
    for (const QueueId id : queues_of(state, scope.manager)) {
        const Queue& queue = state.queue(id);
        if (!queue.executes() || (autostart_only && queue.autostart_on.empty())) continue;
        const bool is_listed =
            std::ranges::count(autostart_places(state, queue), scope.node, &AutostartPlace::node) != 0;
        if (queue.host() != scope.node && !is_listed) continue;
        require(may_manage(request.user(), queue), JBC$_NOPRIV);
        scope.queues.push_back(id);
    }
    require(!scope.queues.empty() || may_manage(request.user(), Queue{}), JBC$_NOPRIV);
    return scope;
}

/// Whether starting a manager that runs already would move it.
bool has_better_node(const State& state, const Manager& manager) {
    return leading_node_list(state.managers.by_id()) == manager.nodes &&
           std::ranges::any_of(state.nodes.by_id(), [&](const auto& each) {
               return each.second.is_up &&
                      rank_in(manager.nodes, each.second.name) < rank_in(manager.nodes, state.policy.node);
           });
}

}  // namespace

Answer start_queue_manager(State& state, const Request& request) {
    require_manager_privileges(request);
    Manager manager = manager_to_start(state, request);
    const bool empties = request.has(SJC$_NEW_VERSION) && !request.has(SJC$_ADD_QUEUE_MANAGER);
    const bool moves = request.has(SJC$_QUEUE_DIRECTORY) && request.body.path != request.machine.database_directory();
    const bool sets_nodes = request.has(SJC$_QUEUE_MANAGER_NODES);
    require(!manager.is_running || ((sets_nodes || has_better_node(state, manager)) && !empties && !moves),
            JBC$_JOBQUEENA);
    if (sets_nodes) manager.nodes = checked_node_list(state, request.text(SJC$_QUEUE_MANAGER_NODES));
    if (const std::optional<Answer> later = manager.is_running ? std::nullopt : wait_for_queues(state, manager.id)) {
        return *later;
    }
    require(!moves || !any_manager_runs(state), JBC$_NOTSUPPORTED);
    if (empties) or_fail(request.machine.keep_copy_of_database());
    if (moves) or_fail(request.machine.move_database(request.user(), request.body.path));
    manager.is_running = true;
    state.managers.put(manager);
    if (empties) empty_database(state, manager.id);
    if (state.policy.is_cluster) {
        state.reschedule_all();
        state.actions.emplace_back(PlaceManager{});
    }
    return {};
}

Answer stop_queue_manager(State& state, const Request& request) {
    require_manager_privileges(request);
    Manager& manager = state.managers.edit(running_manager(state, request).id);
    manager.is_running = manager.autostart_enabled = false;
    manager.autostart_nodes.clear();
    for (const QueueId id : queues_of(state, manager.id)) reset(state, id);
    return {};
}

Answer delete_queue_manager(State& state, const Request& request) {
    require_manager_privileges(request);
    const Manager* manager = state.managers.find(manager_name(request));
    if (manager == nullptr) fail(JBC$_NOSUCHQMGR);
    require(!manager->is_running, JBC$_JOBQUEENA);
    if (const std::optional<Answer> later = wait_for_queues(state, manager->id)) return *later;
    remove_queues(state, manager->id);
    state.managers.erase(manager->id);
    return {};
}

Answer enable_autostart(State& state, const Request& request) {
    const NodeScope scope = node_scope(state, request, true);
    set_autostart(state, scope.manager, scope.node, true);
    for (const QueueId id : scope.queues) {
        const Queue& queue = state.queue(id);
        if (queue.host() == scope.node && queue.autostart_active && queue.stop_pending && !is_winding_down(queue)) {
            state.edit_queue(id).stop_pending = false;
        }
        try_autostart(state, id);
    }
    return {};
}

Answer disable_autostart(State& state, const Request& request) {
    const NodeScope scope = node_scope(state, request, true);
    require(is_autostart_enabled(state.managers.at(scope.manager), scope.node), JBC$_NOAUTOSTART);
    set_autostart(state, scope.manager, scope.node, false);
    for (const QueueId id : scope.queues) {
        if (state.queue(id).host() == scope.node) stop_after_jobs(state, id);
    }
    return {};
}

Answer stop_all_queues_on_node(State& state, const Request& request) {
    const NodeScope scope = node_scope(state, request, false);
    set_autostart(state, scope.manager, scope.node, false);
    for (const QueueId id : scope.queues) {
        if (state.queue(id).host() == scope.node) reset(state, id);
    }
    return {};
}

}  // namespace vms::jobctl
