#include "cluster/queue_manager.h"

#include <fmt/core.h>

#include "base/text/text.h"
#include "cluster/timing.h"
#include "exec/run_files/lease.h"
#include "queues/model/nodes.h"
#include "queues/queries/queries.h"
#include "queues/rules/print_streams.h"
#include "queues/rules/startup.h"
#include "server/effects.h"
#include "wire/codec.h"

namespace vms::jobctl {
namespace {

/// The route of a ReturnAddress.
struct Route {
    std::uint32_t node = 0;
    std::uint64_t session = 0;
    std::uint64_t ticket = 0;
    VMS_FIELDS(node, session, ticket)
};

}  // namespace

QueueManager::QueueManager(Surroundings surroundings, std::unique_ptr<PostgresStore> store)
    : around_(std::move(surroundings)),
      store_(std::move(store)),
      queues_(around_.policy, *store_, *this, {&links_, &streams_, &names_}),
      alarm_(around_.loop, queues_) {
    redo_outbox(around_.instance, queues_.outbox(), deleter_);
    queues_.apply([](State& state) {
        if (state.master().last_queue == 0) {
            node_came(state, state.policy.node);
            create_first_queues(state);
        }
        for (const auto& [name, id] : state.nodes.by_name()) state.silent_nodes.insert(name);
    });
    commit();
}

void QueueManager::set_silent(const std::string& node, bool is_silent) {
    if (queues_.state().silent_nodes.contains(node) == is_silent) return;
    queues_.apply([=](State& state) {
        is_silent ? void(state.silent_nodes.insert(node)) : void(state.silent_nodes.erase(node));
        state.reschedule_all();
    });
}

bool QueueManager::open_session(const std::string& node, const ToManager& hello) {
    const Node* known = queues_.state().nodes.find(node);
    const std::uint64_t last_incarnation = known != nullptr ? links_.link(known->id).incarnation : 0;
    const bool is_new_incarnation = hello.incarnation() > last_incarnation;
    const bool goes_on = known != nullptr && known->is_up && hello.incarnation() == last_incarnation;
    if (hello.session <= latest_sessions_[node] || !(is_new_incarnation || goes_on)) return false;
    latest_sessions_[node] = hello.session;
    // What the last session asked must have its receipts before it is asked again.
    sessions_.erase(node);
    set_silent(node, true);
    commit();
    if (is_new_incarnation) {
        queues_.apply([&](State& state) {
            if (!is_up(state, node))
                state.actions.emplace_back(TellOperator{fmt::format("node {} has joined the cluster", node)});
            const std::uint32_t id = node_came(state, node);
            links_.begin_incarnation(id, hello.incarnation(), std::get<Hello>(hello.body).machine,
                                     batch_jobs_on(state, node));
            recover_print_queues(state, node);
        });
    }
    const std::uint32_t id = queues_.state().nodes.find(node)->id;
    queues_.forget_waiters_on(id);
    std::erase_if(claims_, [&](const auto& each) { return each.first.node == id; });
    sessions_[node] = {.id = hello.session, .node = id, .received = 1, .heard_at = uptime()};
    return true;
}

void QueueManager::receive(const std::string& node, ToManager message) {
    const auto found = sessions_.find(node);
    const bool is_open = found != sessions_.end() && found->second.id == message.session;
    if (std::holds_alternative<Hello>(message.body) && (is_open || open_session(node, message))) return;
    if (!is_open || found->second.is_broken || message.number != found->second.received++) {
        if (is_open) found->second.is_broken = true;
        around_.send(node, {message.session, 0, Dismissal{}});
        return;
    }
    Session& session = found->second;
    session.heard_at = uptime();
    std::visit(Overloaded{[](Hello&) {},
                          [&](NodeStatus& status) {
                              links_.confirm_orders(session.node, status.orders_done);
                              set_silent(node, !status.takes_jobs);
                          },
                          [&](Call& call) { serve(session, call); },
                          [&](CallerGone& gone) {
                              forget({gone.client.uid, gone.client.client, session.node});
                          },
                          [&](JobProcess& job) {
                              const Job* running = queues_.state().find_job(job.entry);
                              if (running != nullptr && running->state == JobState::executing)
                                  queues_.set_job_pid(job.entry, job.process);
                          },
                          [&](Event& event) { apply(node, session.node, event); }},
               message.body);
}

void QueueManager::forget(ClientId client) {
    claims_.erase(client);
    queues_.forget_client(client);
}

void QueueManager::serve(Session& session, Call& call) {
    constexpr std::size_t most_receipts = 4 * wire::max_requests_in_flight;
    call.caller.node = session.node;
    call.request.first_sent = Instant::now().after(-call.age);
    call_ = &call;
    Claim& claim = claims_[ClientId::of(call.caller)];
    if (!claim.process) claim.process = std::make_shared<Allowance>(most_receipts, 0);
    claim.uid = call.caller.user.uid;
    const Incoming incoming{
        .from = {wire::encode(Route{session.node, session.id, call.ticket}), call.request.sequence, claim},
        .request = call.request};
    if (call.request.service == wire::Service::sndjbc) {
        queues_.submit(call.caller, incoming);
    } else if (call.request.service == wire::Service::logical_names) {
        queues_.do_once(call.caller, incoming,
                        [&] { return wire::encode(names_.change(call.caller, call.request.body)); });
    } else {
        queues_.reply_after_commit(incoming.from, answer_reading(session, call));
    }
    call_ = nullptr;
}

std::string QueueManager::answer_reading(Session& session, const Call& call) {
    const State& state = queues_.state();
    if (call.request.service == wire::Service::accounts) {
        const auto query = wire::decode<wire::AccountQuery>(call.request.body).value_or(wire::AccountQuery{});
        return wire::encode(around_.accounts.answer(call.caller.user, query, state.queues().find(query.queue)));
    }
    if (call.request.service != wire::Service::getqui) return {};
    const std::optional<wire::Query> query = wire::decode<wire::Query>(call.request.body);
    if (!query) return wire::encode(wire::QueryReply{.status = JBC$_INVMSG});
    session.has_just_queried = true;
    queues_.note_query_by(ClientId::of(call.caller));
    return wire::encode(answer_query(state, *query, call.caller, *this));
}

void QueueManager::apply(const std::string& node, std::uint32_t node_id, const Event& event) {
    if (event.number <= links_.link(node_id).last_event) return;
    Link& link = links_.edit_link(node_id);
    link.last_event = event.number;
    queues_.apply([&](State& state) {
        // A queue that has failed over has nothing more to do with its last symbiont.
        const auto runs_there = [&](const std::string& name) {
            const Queue* queue = state.queues().find(name);
            return queue != nullptr && queue->host() == node;
        };
        std::visit(Overloaded{[&](const BatchEnd& end) { batch_ended(state, end); },
                              [&](const SymbiontReport& report) {
                                  if (runs_there(report.queue)) symbiont_reported(state, report);
                              },
                              [&](const SymbiontLoss& loss) {
                                  if (runs_there(loss.queue)) symbiont_lost(state, loss.queue, loss.why);
                              },
                              [&](const Adopted& adopted) {
                                  link.machine = adopted.machine;
                                  link.is_newcomer = false;
                              }},
                   event.what);
    });
}

void QueueManager::note_snapshot(const Snapshot& snapshot) {
    for (const auto& [name, entry] : snapshot.nodes) {
        const Node* node = queues_.state().nodes.find(name);
        if (entry.is_member || node == nullptr || !node->is_up || entry.incarnation < links_.link(node->id).incarnation)
            continue;
        sessions_.erase(name);
        Link& link = links_.edit_link(node->id);
        link.is_newcomer = true;
        link.incarnation = entry.incarnation;
        queues_.apply([node](State& state) {
            state.actions.emplace_back(TellOperator{fmt::format("node {} has left the cluster", node->name)});
            state.silent_nodes.insert(node->name);
            node_went(state, node->name);
        });
    }
}

void QueueManager::tick() {
    if (deleter_.is_idle()) queues_.outbox().mark_all_done();
    for (auto& each : sessions_) {
        if (each.second.sent != 0) send(each, ManagerStatus{each.second.last_event_confirmed});
    }
    std::erase_if(sessions_, [&](const auto& each) {
        const bool is_over = each.second.is_broken || uptime() > each.second.heard_at + silence_limit;
        if (is_over) set_silent(each.first, true);
        return is_over;
    });
}

void QueueManager::send(Sessions::value_type& to, ToNode::Body body) {
    Session& session = to.second;
    if (!session.is_broken) session.is_broken = !around_.send(to.first, {session.id, session.sent++, std::move(body)});
}

/// In this order a job sees the names that were defined before it, and a caller finds done what it was promised.
void QueueManager::bring_up_to_date(Sessions::value_type& to, const QueueService::Committed& committed,
                                    const std::vector<wire::NameChange>& names) {
    Session& session = to.second;
    const Link& link = links_.link(session.node);
    if (session.sent == 0) {
        Welcome welcome{link.last_order, link.last_event, {}, names_.contents()};
        for (const auto& [client, pid] : queues_.earlier_clients()) {
            if (client.node == session.node) welcome.callers.push_back({client, pid});
        }
        send(to, std::move(welcome));
    } else {
        for (const wire::NameChange& change : names) send(to, change);
    }
    if (std::exchange(session.last_event_confirmed, link.last_event) != link.last_event)
        send(to, ManagerStatus{link.last_event});
    const std::deque<Order>& orders = links_.orders(session.node);
    for (auto order = std::ranges::upper_bound(orders, session.last_order_sent, {}, &Order::number);
         order != orders.end(); ++order) {
        send(to, *order);
    }
    session.last_order_sent = link.last_order;
    for (const Action& action : committed.actions) {
        if (const auto* notice = std::get_if<Notify>(&action)) send(to, *notice);
        if (const auto* message = std::get_if<TellOperator>(&action)) send(to, *message);
    }
}

void QueueManager::commit() {
    QueueService::Committed committed = queues_.commit();
    if (queues_.is_stalled()) throw StoreError("a commit has failed");
    const std::string node_list = leading_node_list(queues_.state().managers.by_id());
    if (std::exchange(published_node_list_, node_list) != node_list) store_->publish_node_list(node_list);
    deleter_.take(committed);
    for (const Action& action : committed.actions) {
        if (std::holds_alternative<PlaceManager>(action)) wants_to_move_until_ = uptime() + takeover_delay;
    }
    const std::vector<wire::NameChange> names = names_.take_changes();
    for (auto& each : sessions_) {
        bring_up_to_date(each, committed, names);
        if (committed.changed && std::exchange(each.second.has_pages, false)) send(each, QueuesChanged{});
    }
    for (QueueService::Reply& reply : committed.replies) {
        const Route route = wire::decode<Route>(reply.to.route).value_or(Route{});
        const auto to = sessions_.find(queues_.state().nodes.at(route.node).name);
        if (to == sessions_.end() || to->second.id != route.session) continue;
        send(*to, CallAnswer{route.ticket, reply.status, std::move(reply.body)});
    }
    for (auto& each : sessions_) {
        if (!std::exchange(each.second.has_just_queried, false)) continue;
        // The change may have come after the query.
        each.second.has_pages = !committed.changed;
        if (committed.changed) send(each, QueuesChanged{});
    }
    alarm_.set();
}

bool QueueManager::should_hand_over(Snapshot snapshot) const {
    snapshot.node_list = published_node_list_;
    const std::size_t own_rank = rank_in(snapshot.node_list, around_.policy.node);
    const std::vector<std::string> candidates = snapshot.candidates();
    const bool has_better = !candidates.empty() && rank_in(snapshot.node_list, candidates.front()) < own_rank;
    return (uptime() < wants_to_move_until_ || own_rank == unlisted) && has_better;
}

Result<JobOwner> QueueManager::find_owner(const wire::Caller& caller, const std::optional<std::string>& username) {
    if (username && *username != caller.user.name) return around_.accounts.find_to_run_as(*username);
    return call_ != nullptr ? call_->account : around_.accounts.find(caller.user.uid, caller.user.gid);
}

EntryNumber QueueManager::job_of(const wire::Caller& caller) {
    const Job* job = call_ != nullptr ? queues_.state().find_job(call_->job) : nullptr;
    return job != nullptr && job->owner->user.uid == caller.user.uid ? job->entry : 0;
}

std::string QueueManager::database_directory_specification() { return "POSTGRESQL:[" + to_upper(store_->name()) + ']'; }

Status QueueManager::keep_copy_of_database() {
    return logging_store_errors([&] { store_->keep_copy(); });
}

}  // namespace vms::jobctl
