#include "server/queue_service.h"

#include "exec/loop/operator_log.h"
#include "queues/rules/job_lifecycle.h"
#include "queues/rules/scheduler.h"
#include "store/stored_state.h"

namespace vms::jobctl {

QueueService::QueueService(Policy policy, Store& store, Machine& machine, std::vector<Extension*> extensions)
    : state_(std::move(policy)), store_(store), extensions_(std::move(extensions)), machine_(machine) {
    store_.load([this](RecordKind kind, std::uint64_t id, std::string_view body) {
        for (Extension* extension : extensions_) {
            if (extension->load(state_, kind, id, body)) return;
        }
        switch (kind) {
            case RecordKind::receipt: return receipts_.load(id, decode_record<Receipt>(body));
            case RecordKind::ending: return endings_.load(decode_record<RecentEndings::Ending>(body));
            case RecordKind::outbox_entry: return outbox_.load(id, decode_record<OutboxEntry>(body));
            default: return load_record(state_, kind, body);
        }
    });
    check_all_loaded(state_);
}

void QueueService::set_job_pid(EntryNumber entry, pid_t pid) {
    if (state_.find_job(entry) != nullptr) state_.set_job_pid(entry, pid);
}

std::map<ClientId, pid_t> QueueService::earlier_clients() const {
    std::map<ClientId, pid_t> clients = receipts_.holders();
    for (const auto& [entry, job] : state_.jobs()) {
        if (job.state == JobState::open) clients[job.submitter] = job.submitter_pid;
    }
    return clients;
}

void QueueService::apply(Event event) {
    if (!is_stalled_) {
        state_.now = Instant::now();
        event(state_);
        advance_time(state_, state_.now);
    }
    events_.push_back(std::move(event));
}

void QueueService::retry() {
    is_stalled_ = false;
    for (Event& event : std::exchange(events_, {})) apply(std::move(event));
    apply([](State&) {});
}

void QueueService::reply_after_commit(const ReturnAddress& to, std::string body) {
    requests_.push_back(to);
    replies_.push_back({to, SS$_NORMAL, std::move(body), true});
}

void QueueService::note_query_by(ClientId client) { endings_.mark_seen_by(client, Instant::now()); }

void QueueService::forget_client(ClientId client) {
    receipts_.drop_before(client, UINT64_MAX);
    for (Waiters* waiters : {&job_waiters_, &queue_waiters_}) {
        // A request that has yet to take effect still does.
        std::erase_if(*waiters,
                      [&](const auto& each) { return each.second.client() == client && !each.second.to_retry; });
    }
    if (state_.open_job_of(client) == nullptr) return;
    apply([client](State& state) {
        if (const Job* job = state.open_job_of(client)) remove_job(state, job->entry);
    });
}

void QueueService::forget_waiters_on(std::uint32_t node) {
    for (Waiters* waiters : {&job_waiters_, &queue_waiters_}) {
        std::erase_if(*waiters, [&](const auto& each) { return each.second.caller.node == node; });
    }
}

bool QueueService::is_new(const Waiter& waiter, const wire::Request& request) {
    receipts_.drop_before(waiter.client(), request.oldest_unanswered);
    for (const std::uint64_t sequence : request.answered) receipts_.drop(waiter.client(), sequence);
    if (const std::string* earlier = receipts_.find(waiter.client(), waiter.to.sequence)) {
        reply_after_commit(waiter.to, *earlier);
        return false;
    }
    const bool is_too_many = waiter.to.claim.has_too_many();
    if (is_too_many) replies_.push_back({waiter.to, SS$_EXQUOTA});
    return !is_too_many;
}

void QueueService::do_once(const wire::Caller& caller, const Incoming& incoming,
                           const std::function<std::string()>& work) {
    const Waiter waiter{incoming.from, caller};
    if (!is_new(waiter, incoming.request)) return;
    const std::string reply = work();
    add_receipt(waiter, reply);
    reply_after_commit(waiter.to, reply);
}

void QueueService::submit(const wire::Caller& caller, const Incoming& incoming) {
    Waiter waiter{incoming.from, caller, incoming.request.first_sent, incoming.request.is_resent};
    if (!is_new(waiter, incoming.request)) return;
    const std::optional<wire::JobRequest> request = wire::decode<wire::JobRequest>(incoming.request.body);
    if (!request) return reply_after_commit(waiter.to, wire::encode(wire::JobReply{.status = JBC$_INVMSG}));
    // Whatever has ended or settled so far is not what this request waits for.
    answer_waiters();
    requests_.push_back(waiter.to);
    state_.now = Instant::now();
    carry_out(std::move(waiter), *request);
}

std::optional<Status> QueueService::missed_ending(const Waiter& waiter, const wire::JobRequest& request) {
    if (request.function != SJC$_SYNCHRONIZE_JOB) return std::nullopt;
    const auto find = [&](std::uint16_t code) {
        const auto item = std::ranges::find(request.items, code, &wire::JobItem::code);
        return item != request.items.end() ? &*item : nullptr;
    };
    const wire::User& user = waiter.caller.user;
    if (const wire::JobItem* number = find(SJC$_ENTRY_NUMBER)) {
        const EntryNumber entry = number_of(*number);
        if (waiter.answer.reply.status != JBC$_NOSUCHENT) {
            endings_.mark_seen(entry);
            return std::nullopt;
        }
        return waiter.is_resent ? endings_.status_for_resent(entry, user)
                                : endings_.take_status_for_submitter(entry, waiter.client(), waiter.first_sent);
    }
    const wire::JobItem* name = find(SJC$_JOB_NAME);
    const Queue* queue = find(SJC$_QUEUE) != nullptr ? state_.queues().find(find(SJC$_QUEUE)->value) : nullptr;
    if (!waiter.is_resent || name == nullptr || queue == nullptr) return std::nullopt;
    return endings_.status_for_resent(name->value, queue->id, user.uid, waiter.first_sent);
}

void QueueService::carry_out(Waiter waiter, const wire::JobRequest& request) {
    waiter.answer = handle_request(state_, request, waiter.caller, machine_);
    waiter.to_retry.reset();
    wire::JobReply& reply = waiter.answer.reply;
    if (const std::optional<Status> status = missed_ending(waiter, request)) {
        waiter.answer = {.reply = {.status = *status, .completion = status}};
    }
    const std::uint32_t awaited = waiter.answer.awaited;
    switch (waiter.answer.wait) {
        case Answer::Wait::none: return answer(waiter, reply.status.ok() && !reply.completion);
        case Answer::Wait::job_end: job_waiters_.emplace(awaited, std::move(waiter)); return;
        case Answer::Wait::queue_settled: add_receipt(waiter, wire::encode(reply)); break;
        case Answer::Wait::retry_when_settled: waiter.to_retry = request; break;
    }
    queue_waiters_.emplace(awaited, std::move(waiter));
}

void QueueService::add_receipt(const Waiter& waiter, std::string reply) {
    receipts_.add({waiter.client(), waiter.caller.pid, waiter.to.sequence, std::move(reply), waiter.to.claim});
}

void QueueService::answer(const Waiter& waiter, bool with_receipt) {
    std::string body = wire::encode(waiter.answer.reply);
    if (with_receipt) add_receipt(waiter, body);
    replies_.push_back({waiter.to, SS$_NORMAL, std::move(body)});
}

std::vector<QueueService::Waiter> QueueService::take_waiters(Waiters& waiters, std::uint32_t key) {
    std::vector<Waiter> taken;
    for (auto [each, end] = waiters.equal_range(key); each != end; each = waiters.erase(each)) {
        woken_.emplace_back(&waiters, *each);
        taken.push_back(std::move(each->second));
    }
    return taken;
}

void QueueService::answer_waiters() {
    // By index, since a request that is tried again adds actions.
    for (; actions_seen_ < state_.actions.size(); ++actions_seen_) {
        if (const auto* ended = std::get_if<JobEnded>(&state_.actions[actions_seen_])) {
            endings_.add(*ended);
            for (Waiter& waiter : take_waiters(job_waiters_, ended->entry)) {
                waiter.answer.reply = {.status = ended->status, .completion = ended->status};
                if (waiter.client() == ended->submitter) endings_.mark_seen(ended->entry);
                answer(waiter, true);
            }
        } else if (const auto* action = std::get_if<QueueSettled>(&state_.actions[actions_seen_])) {
            const QueueSettled settled = *action;
            for (Waiter& waiter : take_waiters(queue_waiters_, settled.queue)) {
                if (const std::optional<wire::JobRequest> request = waiter.to_retry) {
                    carry_out(std::move(waiter), *request);
                    continue;
                }
                if (!settled.status.ok()) waiter.answer.reply.status = settled.status;
                answer(waiter, false);
            }
        }
    }
}

/// This transaction's requests are refused. Those from before it go back to waiting.
void QueueService::undo() {
    state_.undo_changes();
    receipts_.undo_changes();
    endings_.undo_changes();
    replies_.clear();
    const auto remove_waiter = [&](const ReturnAddress& to) {
        for (Waiters* waiters : {&job_waiters_, &queue_waiters_}) {
            std::erase_if(*waiters, [&](const auto& each) { return each.second.to == to; });
        }
    };
    for (auto each = woken_.rbegin(); each != woken_.rend(); ++each) {
        remove_waiter(each->second.second.to);
        each->first->insert(each->second);
    }
    for (const ReturnAddress& to : requests_) {
        remove_waiter(to);
        replies_.push_back({to, store_.is_in_doubt() ? SS$_DEVOFFLINE : JBC$_NOQUESPACE, {}});
    }
}

QueueService::Committed QueueService::commit() {
    answer_waiters();
    Committed result{.changed = !state_.queues().changed().empty() || !state_.changed_jobs().empty()};
    std::vector<RecordChange> changes = changed_records(state_);
    result.changed |= !changes.empty();
    for (Extension* extension : extensions_) extension->add_changes(state_, changes);
    endings_.add_changes(changes);
    if (!is_stalled_ || !changes.empty() || !state_.actions.empty()) outbox_.add_changes(state_.actions, changes);
    receipts_.add_changes(changes);
    try {
        if (!changes.empty() || (store_.is_in_doubt() && !is_stalled_)) {
            store_.commit(changes);
            receipts_.keep_changes();
            endings_.keep_changes();
            outbox_.keep_changes();
        }
        state_.keep_changes();
        if (!is_stalled_) events_.clear();
    } catch (const StoreError& error) {
        if (!std::exchange(is_stalled_, true))
            tell_operator(std::string("cannot save the queues: ") + error.what(), Urgency::error);
        undo();
    }
    result.actions = std::exchange(state_.actions, {});
    result.replies = std::exchange(replies_, {});
    requests_.clear();
    woken_.clear();
    actions_seen_ = 0;
    return result;
}

}  // namespace vms::jobctl
