// What a node asks of the queue manager for its callers, and does on its orders.

#include <fmt/core.h>

#include "cluster/cluster_controller.h"
#include "exec/notices/accounting_file.h"
#include "server/effects.h"
#include "wire/codec.h"

namespace vms::jobctl {
namespace {

/// A full disk must not stop the node.
template <typename Work>
void logging_errors(std::string_view what, const Work& work) {
    try {
        work();
    } catch (const std::system_error& error) {
        tell_operator(fmt::format("cannot {}: {}", what, error.what()));
    }
}

}  // namespace

void ClusterController::ask_queues(const wire::Caller& caller, const Incoming& incoming) {
    if (incoming.from.claim.has_too_many()) return reply(incoming.from, SS$_EXQUOTA);
    if (incoming.request.service == wire::Service::getqui) report_processes();
    link_.call(incoming.from, {.caller = caller, .account = account_of(caller), .request = incoming.request});
}

EntryNumber ClusterController::job_of(const wire::Caller& caller) {
    if (has_adopted_) return batch_.job_in_session(caller.session);
    return caller.session > 0 ? running_jobs(instance_)[caller.session] : 0;
}

void ClusterController::change_name(const wire::Caller& caller, const Incoming& incoming) {
    const auto wanted = wire::decode<wire::NameChange>(incoming.request.body);
    if (wanted && wire::is_clusterwide(wanted->table)) return ask_queues(caller, incoming);
    Controller::change_name(caller, incoming);
}

void ClusterController::describe_account(const wire::Caller& caller, const wire::AccountQuery& query,
                                         const Incoming& incoming) {
    if (!query.queue.empty()) return ask_queues(caller, incoming);
    wire::AccountReply answer = accounts_.answer(caller.user, query, nullptr);
    for (const auto& [name, other] : settings_.nodes) {
        answer.site.cluster.push_back(name == node_ || view_.snapshot.is_member(name) ? name : "");
    }
    reply(incoming.from, SS$_NORMAL, wire::encode(answer));
}

void ClusterController::on_answer(const ReturnAddress& to, const Call& call, Status status, std::string body) {
    if (status.ok() && call.request.service == wire::Service::getqui) {
        const auto query = wire::decode<wire::Query>(call.request.body);
        auto answer = wire::decode<wire::QueryReply>(body);
        if (query && answer) body = deliverable(*std::move(answer), *query, call.caller.user.uid);
    }
    reply(to, status, std::move(body));
}

void ClusterController::report_event(decltype(Event::what) event) {
    if (is_reporting()) link_.report(std::move(event));
}

void ClusterController::on_batch_end(const BatchEnd& end) {
    processes_.erase(end.entry);
    report_event(end);
}

void ClusterController::on_symbiont_start(pid_t symbiont) {
    try {
        background_programs_.start(
            {"vms-job", "--guard", std::to_string(symbiont), std::to_string(tenure_), std::to_string(getpid())});
    } catch (const std::system_error& error) {
        tell_operator(fmt::format("cannot guard a symbiont: {}", error.what()));
        kill(-symbiont, SIGKILL);
    }
}

void ClusterController::report_status() {
    // The manager drops the orders that it hears of here.
    if (has_unsynced_accounting_)
        has_unsynced_accounting_ = !sync_accounting(instance_, configuration_.max_accounting_bytes);
    link_.tell(NodeStatus{link_.orders_done(), takes_jobs_});
}

void ClusterController::report_processes() {
    for (const auto& [entry, process] : batch_.take_new_processes(std::chrono::milliseconds(0))) {
        processes_[entry] = process;
        link_.tell(JobProcess{entry, process});
    }
}

void ClusterController::on_message(const ToNode::Body& body) {
    std::visit(
        Overloaded{[&](const Welcome& welcome) { on_welcome(welcome); }, [&](const Order& order) { carry_out(order); },
                   [&](const QueuesChanged&) { walks_.note_change(); },
                   [&](const wire::NameChange& change) {
                       logging_errors("change a cluster-wide name", [&] { names_.apply_clusterwide(change); });
                   },
                   [&](const Notify& notice) { record(instance_, notice); },
                   [&](const TellOperator& message) { record(instance_, message); }, [](const auto&) {}},
        body);
}

void ClusterController::on_welcome(const Welcome& welcome) {
    logging_errors("copy the cluster-wide names", [&] { names_.replace_clusterwide(welcome.names); });
    report_status();
    for (const auto& [entry, process] : processes_) link_.tell(JobProcess{entry, process});
    for (const KnownCaller& known : welcome.callers) {
        const ClientId client{known.client.uid, known.client.client};
        logging_errors("watch a caller", [&] {
            if (callers_.admit(client, known.pid) == nullptr) link_.forget(client);
        });
    }
}

void ClusterController::carry_out(const Order& order) {
    std::visit(
        Overloaded{[&](const Adoption& adoption) { take_over(adoption); }, [&](const StartBatch& job) { start(job); },
                   [&](const OrderBatch& given) { batch_.order(given.entry, given.order); },
                   [&](const SymbiontRequest& request) { symbionts_.send(request); },
                   [&](const auto& accounting) {
                       record(instance_, accounting);
                       has_unsynced_accounting_ = true;
                   }},
        order.what);
}

void ClusterController::take_over(const Adoption& adoption) {
    has_adopted_ = has_unsynced_accounting_ = true;
    append_missing_accounting(instance_, adoption.accounting);
    batch_.adopt(adoption.jobs, adoption.machine_rebooted);
    report_event(Adopted{link_.machine()});
    if (!adoption.is_newcomer || settings_.startup.empty()) return;
    logging_errors("run the startup procedure", [&] { background_programs_.start({"dcl", settings_.startup}); });
}

void ClusterController::start(const StartBatch& job) {
    constexpr Ticks time_to_start = ticks_per_hundredth;
    if (!takes_jobs_) return report_event(BatchEnd{job.entry, job.run, true, false, {.conditions = {0}}});
    batch_.start(job, tenure_);
    if (process_timer_) return;
    process_timer_ = loop_.after(time_to_start, [this] {
        process_timer_.reset();
        report_processes();
    });
}

}  // namespace vms::jobctl
