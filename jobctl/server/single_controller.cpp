#include "server/single_controller.h"

#include <fcntl.h>
#include <quidef.h>

#include "base/linux/user_rights.h"
#include "exec/notices/accounting_file.h"
#include "queues/queries/queries.h"
#include "queues/rules/print_streams.h"
#include "queues/rules/startup.h"
#include "server/effects.h"
#include "wire/codec.h"

namespace vms::jobctl {

SingleController::SingleController(EventLoop& loop, const Instance& instance, const Configuration& configuration)
    : Controller(loop, instance, configuration),
      database_(instance),
      queues_(configuration.policy, database_, *this),
      alarm_(loop, queues_) {
    open_to_callers();
}

void SingleController::recover() {
    redo_outbox(instance_, queues_.outbox(), deleter_);
    const Master last = queues_.state().master();
    const bool machine_rebooted = last.boot_id != boot_id();
    // An earlier release kept neither of these.
    const bool is_new_container = !last.process_space.empty() && last.process_space != process_space();
    const bool lost_run_files = !last.run_files.empty() && last.run_files != batch_.run_files_id();
    const std::vector<RunningJob> running = batch_jobs_on(queues_.state(), "");
    queues_.apply([](State& state) {
        if (state.master().last_queue == 0) create_first_queues(state);
        recover_print_queues(state);
    });
    batch_.adopt(running, machine_rebooted || lost_run_files);
    if (last.process_space != process_space() || last.run_files != batch_.run_files_id() || machine_rebooted) {
        // Noted only once the lost runs have ended, or the next controller would think that they never began.
        note_surroundings_ =
            loop_.whenever([this] { return !batch_.is_clearing_up(); }, [this] { note_surroundings(); });
        if (!batch_.is_clearing_up()) note_surroundings();
    }
    for (const auto& [id, pid] : queues_.earlier_clients()) {
        const bool has_gone = machine_rebooted || (is_new_container && pid > 0);
        if (has_gone || callers_.admit(id, pid) == nullptr) queues_.forget_client(id);
    }
    has_room_for_more();
    finish_turn();
}

void SingleController::note_surroundings() {
    note_surroundings_.reset();
    queues_.apply([run_files = batch_.run_files_id()](State& state) {
        Master& master = state.edit_master();
        master.boot_id = boot_id();
        master.process_space = process_space();
        master.run_files = run_files;
    });
}

bool SingleController::has_room_for_more() {
    const bool had_room = std::exchange(has_room_, database_.keep_reserve());
    if (had_room && !has_room_)
        tell_operator("the disk of " + database_.directory() + " is full, so no new jobs are taken", Urgency::error);
    return has_room_;
}

void SingleController::on_batch_end(const BatchEnd& end) {
    queues_.apply([end](State& state) { batch_ended(state, end); });
}

void SingleController::on_symbiont_report(const SymbiontReport& report) {
    queues_.apply([report](State& state) { symbiont_reported(state, report); });
}

void SingleController::on_symbiont_loss(const SymbiontLoss& loss) {
    queues_.apply([loss](State& state) { symbiont_lost(state, loss.queue, loss.why); });
}

void SingleController::ask_queues(const wire::Caller& caller, const Incoming& incoming) {
    const wire::Request& request = incoming.request;
    if (request.service == wire::Service::sndjbc) return queues_.submit(caller, incoming);
    queues_.reply_after_commit(incoming.from,
                               request.service == wire::Service::getqui ? answer_getqui(caller, request.body) : "");
}

void SingleController::describe_account(const wire::Caller& caller, const wire::AccountQuery& query,
                                        const Incoming& incoming) {
    reply(incoming.from, SS$_NORMAL,
          wire::encode(accounts_.answer(caller.user, query, queues_.state().queues().find(query.queue))));
}

std::string SingleController::answer_getqui(const wire::Caller& caller, const std::string& body) {
    const std::optional<wire::Query> query = wire::decode<wire::Query>(body);
    if (!query) return wire::encode(wire::QueryReply{.status = JBC$_INVMSG});
    if (std::ranges::count(query->items, QUI$_JOB_PID) != 0) {
        // A job that has only just been scheduled gets its process with the commit.
        finish_turn();
        for (const auto& [entry, pid] : batch_.take_new_processes(std::chrono::milliseconds(500)))
            queues_.set_job_pid(entry, pid);
    }
    queues_.note_query_by(ClientId::of(caller));
    return deliverable(answer_query(queues_.state(), *query, caller, *this), *query, caller.user.uid);
}

/// What no caller needs to wait for.
void SingleController::perform(const Action& action) {
    if (const auto* job = std::get_if<StartBatch>(&action)) batch_.start(*job);
    if (const auto* order = std::get_if<OrderBatch>(&action)) batch_.order(order->entry, order->order);
}

void SingleController::finish_turn() {
    QueueService::Committed committed = queues_.commit();
    if (committed.changed) walks_.note_change();
    deleter_.take(committed);
    // A symbiont starts on its next file while the last one is accounted for.
    for (const Action& action : committed.actions) {
        if (const auto* request = std::get_if<SymbiontRequest>(&action)) symbionts_.send(*request);
    }
    for (const Action& action : committed.actions) record(instance_, action);
    reply_together([&] {
        for (QueueService::Reply& each : committed.replies) reply(each.to, each.status, std::move(each.body));
    });
    for (const Action& action : committed.actions) perform(action);
    if (!queues_.is_stalled()) batch_.remove_ended_run_files();
    alarm_.set();
    if (!tidy_timer_ && (!queues_.outbox().are_all_done() || batch_.supervisors().has_idle())) {
        tidy_timer_ = loop_.after(ticks_per_second, [this] { tidy_up(); });
    }
}

/// What is too dear to do after every job.
void SingleController::tidy_up() {
    tidy_timer_.reset();
    batch_.supervisors().dismiss_idle();
    if (queues_.outbox().are_all_done() || !deleter_.is_idle()) return;
    if (sync_accounting(instance_, configuration_.max_accounting_bytes)) queues_.outbox().mark_all_done();
}

void SingleController::start_no_more_jobs() {
    queues_.apply([](State& state) { state.starts_jobs = false; });
    finish_turn();
}

void SingleController::finish(Stop /*how*/) {
    deleter_.finish();
    tidy_up();
    finish_turn();
}

Result<JobOwner> SingleController::find_owner(const wire::Caller& caller, const std::optional<std::string>& username) {
    return !username || *username == caller.user.name ? account_of(caller) : accounts_.find_to_run_as(*username);
}

EntryNumber SingleController::job_of(const wire::Caller& caller) {
    const Job* job = queues_.state().find_job(batch_.job_in_session(caller.session));
    return job != nullptr && job->owner->user.uid == caller.user.uid ? job->entry : 0;
}

std::string SingleController::database_directory_specification() {
    return directory_specification(database_.directory());
}

Status SingleController::move_database(const wire::User& user, const std::string& directory) {
    if (!directory.starts_with('/') || !directory.ends_with('/')) return JBC$_INVPARVAL;
    const Status allowed = with_rights_of(user.uid, user.gid, [&] {
        return faccessat(AT_FDCWD, directory.c_str(), W_OK | X_OK, AT_EACCESS) == 0 ? Status()
                                                                                    : file_error_status(errno);
    });
    return allowed.ok() ? logging_store_errors([&] { database_.move_to(directory); }) : allowed;
}

Status SingleController::keep_copy_of_database() {
    return logging_store_errors([&] { database_.keep_copy(); });
}

}  // namespace vms::jobctl
