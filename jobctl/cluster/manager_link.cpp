#include "cluster/manager_link.h"

#include "cluster/timing.h"
#include "exec/run_files/lease.h"

namespace vms::jobctl {
namespace {

bool is_query(const Call& call) { return call.request.service == wire::Service::getqui; }

bool may_have_taken_effect(const wire::Request& request) {
    return request.is_resent &&
           (request.service == wire::Service::sndjbc || request.service == wire::Service::logical_names);
}

std::ptrdiff_t size_of(const Call& call) {
    return std::ssize(call.request.body) + std::ssize(call.request.answered) * std::ptrdiff_t{sizeof(std::uint64_t)};
}

}  // namespace

void ManagerLink::begin_incarnation(std::uint64_t incarnation) {
    close_session();
    incarnation_ = incarnation;
    session_ = incarnation << 32U;
    closed_at_ = uptime();
    orders_done_ = last_event_ = 0;
    events_.clear();
    open_session();
}

void ManagerLink::follow(const std::string& manager, std::uint64_t term) {
    if (manager == manager_ && term == term_) return;
    manager_ = manager;
    term_ = term;
    close_session();
    open_session();
}

void ManagerLink::close_session() {
    const bool was_open = is_open();
    ++session_;
    sent_ = received_ = 0;
    if (!was_open) return;
    closed_at_ = uptime();
    listener_.on_message(QueuesChanged{});
}

void ManagerLink::open_session() {
    if (incarnation_ == 0 || manager_.empty()) return;
    sent_ = 1;
    listener_.send_to_manager(manager_, {session_, 0, Hello{machine_}});
}

Ticks ManagerLink::time_alone() const { return is_open() ? 0 : uptime() - closed_at_; }

void ManagerLink::tick() {
    if (is_open() && uptime() > heard_at_ + silence_limit) close_session();
    if (is_open()) return;
    open_session();
    give_up_on_calls();
}

/// A change that has been sent may have taken effect, so its caller waits to learn the truth. A batch job waits
/// too, since a failure would end it.
void ManagerLink::give_up_on_calls() {
    std::vector<std::uint64_t> overdue;
    for (const auto& [ticket, waiting] : calls_) {
        if (uptime() < waiting.since + callers_patience) break;
        if (!may_have_taken_effect(waiting.call.request) && listener_.job_of(waiting.call.caller) == 0)
            overdue.push_back(ticket);
    }
    for (const std::uint64_t ticket : overdue) complete(ticket, SS$_DEVOFFLINE);
}

ManagerLink::Waiting ManagerLink::take(std::uint64_t ticket) {
    Waiting waiting = std::move(calls_.extract(ticket).mapped());
    waiting.from.claim.add_unread(-size_of(waiting.call));
    const auto queries = queries_.find(ClientId::of(waiting.call.caller));
    if (queries != queries_.end() && queries->second.erase(ticket) != 0 && queries->second.empty())
        queries_.erase(queries);
    return waiting;
}

void ManagerLink::complete(std::uint64_t ticket, Status status, std::string body) {
    if (!calls_.contains(ticket)) return;
    const Waiting done = take(ticket);
    listener_.on_answer(done.from, done.call, status, std::move(body));
    const ClientId client = ClientId::of(done.call.caller);
    while (is_query(done.call) && queries_.contains(client)) {
        const std::uint64_t next = *queries_.at(client).begin();
        if (!done.from.claim.has_too_much_unread()) return send(calls_.at(next));
        const Waiting refused = take(next);
        listener_.on_answer(refused.from, refused.call, SS$_EXQUOTA, {});
    }
}

void ManagerLink::receive(const std::string& node, ToNode message) {
    if (node != manager_ || message.session != session_) return;
    const bool is_welcome = std::holds_alternative<Welcome>(message.body);
    if (std::holds_alternative<Dismissal>(message.body) || message.number != received_ || is_welcome == is_open()) {
        return close_session();
    }
    ++received_;
    heard_at_ = uptime();
    if (is_welcome) return on_welcome(std::get<Welcome>(message.body));
    if (const auto* status = std::get_if<ManagerStatus>(&message.body)) return confirm_events(status->last_event);
    if (auto* answer = std::get_if<CallAnswer>(&message.body)) {
        return complete(answer->ticket, answer->status, std::move(answer->body));
    }
    if (const auto* order = std::get_if<Order>(&message.body)) {
        if (order->number <= orders_done_) return;
        orders_done_ = order->number;
    }
    listener_.on_message(message.body);
    if (orders_done_ == 1 && std::holds_alternative<Order>(message.body)) send_all_calls();
}

void ManagerLink::on_welcome(const Welcome& welcome) {
    if (welcome.last_order < orders_done_ || welcome.last_event < last_event_ - events_.size()) {
        close_session();
        return listener_.on_database_gone_back();
    }
    confirm_events(welcome.last_event);
    for (const Event& event : events_) tell(event);
    listener_.on_message(welcome);
    send_all_calls();
}

void ManagerLink::send_all_calls() {
    for (auto& [ticket, waiting] : calls_) send(waiting);
}

void ManagerLink::confirm_events(std::uint64_t last_stored) {
    while (!events_.empty() && events_.front().number <= last_stored) events_.pop_front();
}

void ManagerLink::tell(ToManager::Body body) {
    if (is_open()) listener_.send_to_manager(manager_, {session_, sent_++, std::move(body)});
}

void ManagerLink::report(decltype(Event::what) event) {
    events_.push_back({++last_event_, std::move(event)});
    tell(events_.back());
}

void ManagerLink::call(const ReturnAddress& from, Call call) {
    call.ticket = ++last_ticket_;
    from.claim.add_unread(size_of(call));
    if (is_query(call)) queries_[ClientId::of(call.caller)].insert(call.ticket);
    Waiting& waiting = calls_[last_ticket_] = {from, std::move(call), uptime()};
    send(waiting);
}

void ManagerLink::send(Waiting& waiting) {
    if (!may_call()) return;
    if (is_query(waiting.call) && *queries_.at(ClientId::of(waiting.call.caller)).begin() != waiting.call.ticket)
        return;
    waiting.call.job = listener_.job_of(waiting.call.caller);
    wire::Request& request = waiting.call.request;
    const Ticks now = Instant::now().ticks;
    waiting.call.age = now - std::clamp<Ticks>(request.first_sent.ticks, 0, now);
    tell(waiting.call);
    request.is_resent = true;
}

void ManagerLink::forget(ClientId client) {
    for (auto each = calls_.begin(); each != calls_.end();) {
        const Call& call = (each++)->second.call;
        if (ClientId::of(call.caller) == client) take(call.ticket);
    }
    tell(CallerGone{client});
}

}  // namespace vms::jobctl
