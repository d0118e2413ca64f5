#include "server/controller.h"

#include <fmt/core.h>
#include <jbcmsgdef.h>

#include <chrono>
#include <csignal>

#include "base/instance/queue_names.h"
#include "base/linux/proc.h"
#include "base/messages/messages.h"
#include "exec/loop/operator_log.h"
#include "server/shared_files.h"
#include "wire/codec.h"

namespace vms::jobctl {
namespace {

/// These bound the time that the first caller of a burst waits for its commit.
constexpr int most_requests_in_commit = 256;
constexpr std::chrono::milliseconds longest_burst(5);
constexpr std::size_t longest_operator_message = 1024;
/// A smaller page is cheaper to send than to share.
constexpr std::size_t smallest_shared_page = 1024;

std::string log_queue_name(const NameService& names) {
    try {
        return resolve_queue_name("SYS$PRINT",
                                  [&](std::string_view name) { return names.translate_system_name(name); });
    } catch (const Failure&) {
        return {};
    }
}

/// By both clocks, since one can be set and the other differs between containers.
bool is_given_up(const wire::Request& request) {
    return !request.is_resent && request.first_sent_at_uptime > 0 &&
           steady_ticks() - request.first_sent_at_uptime > wire::longest_unread &&
           request.first_sent.ticks < Instant::now().ticks - wire::longest_unread;
}

/// A caller in another PID namespace has the number 0.
bool has_ended(pid_t process) {
    const std::optional<ProcessStat> stat = read_process_stat(process);
    return process > 0 && (stat ? stat->has_ended() : kill(process, 0) != 0 && errno == ESRCH);
}

}  // namespace

Controller::Controller(EventLoop& loop, const Instance& instance, const Configuration& configuration)
    : loop_(loop),
      instance_(instance),
      configuration_(configuration),
      accounts_(configuration),
      names_(loop, instance, configuration.logical_names, accounts_),
      walks_(instance),
      batch_(
          loop, instance, {configuration.job_cgroups, configuration.pam_directory},
          [this](std::string_view name) { return names_.translate_trusted_name(name); },
          [this](EntryNumber entry, std::uint32_t run, const RunRecord& record) { report_end(entry, run, record); }),
      symbionts_({loop, instance, [this](std::string_view name) { return names_.translate_system_name(name); },
                  configuration.devices, configuration.symbiont_time_limit, configuration.max_printed_bytes,
                  [this](std::string_view name) { return names_.translate_trusted_name(name); }},
                 {.on_report = [this](const SymbiontReport& report) { on_symbiont_report(report); },
                  .on_lost =
                      [this](const std::string& queue, Status why) {
                          on_symbiont_loss({queue, why});
                      },
                  .on_start = [this](pid_t symbiont) { on_symbiont_start(symbiont); }}),
      callers_(
          loop, [this](pid_t process) { return socket_->hear_out(process); },
          [this](ClientId client) { on_caller_gone(client); }),
      is_system_(instance.is_system()) {}

void Controller::open_to_callers() {
    socket_.emplace(loop_, instance_, [this] { receive_requests(); });
    if (configuration_.printed_days != 0) prune();
}

void Controller::prune() {
    prune_printed(instance_, configuration_.printed_days);
    pruning_timer_ = loop_.after(ticks_per_day / 24, [this] { prune(); });
}

void Controller::see_to_shared_files(const Incoming& incoming) {
    const auto wanted = wire::decode<wire::SharedFilesRequest>(incoming.request.body);
    if (!wanted || !is_system_) return reply(incoming.from, SS$_PROTOCOL);
    // A made-up group would only use up the disk.
    if (const std::optional<gid_t> group = wanted->lock_group;
        group &&
        (group == incoming.peer.gid || incoming.peer.uid == 0 || wire::group_name(*group) != std::to_string(*group))) {
        make_lock_directory(instance_, *group);
    }
    if (wanted->frees_mailboxes && steady_ticks() > mailboxes_freed_at_ + ticks_per_second) {
        free_mailbox_numbers(instance_);
        mailboxes_freed_at_ = steady_ticks();
    }
    reply(incoming.from, SS$_NORMAL);
}

void Controller::report_end(EntryNumber entry, std::uint32_t run, const RunRecord& record) {
    if (record.login_failed) {
        tell_operator(fmt::format("entry {} could not begin: {}", entry,
                                  record.remark.empty() ? message_line(record.status.value_or(0)) : record.remark));
    }
    const Status status = record.status.value_or(0);
    on_batch_end({.entry = entry,
                  .run = run,
                  .never_began = record.supervisor == 0 && !record.status,
                  .was_interrupted = !record.ran_to_end && (status == JBC$_QUERESET || status == JBC$_SYSFAIL),
                  .outcome = {.conditions = {status},
                              .ran_to_end = record.ran_to_end,
                              .login_failed = record.login_failed,
                              .usage = record.usage,
                              .log = record.log,
                              .default_log_queue = log_queue_name(names_)}});
}

void Controller::receive_requests() {
    const auto limit = std::chrono::steady_clock::now() + longest_burst;
    for (int count = 0; count < most_requests_in_commit && std::chrono::steady_clock::now() < limit; ++count) {
        std::optional<Incoming> incoming = socket_->receive();
        if (!incoming) return;
        try {
            serve(*incoming);
        } catch (const std::system_error& error) {
            tell_operator(fmt::format("cannot serve process {}: {}", incoming->peer.pid, error.what()));
            reply(incoming->from, SS$_INSFMEM);
        }
    }
}

void Controller::serve(Incoming& incoming) {
    const ucred& peer = incoming.peer;
    const wire::Request& request = incoming.request;
    if (!is_system_ && peer.uid != geteuid()) return reply(incoming.from, JBC$_NOPRIV);
    if (request.service == wire::Service::ping) return reply(incoming.from, SS$_NORMAL);
    if (is_given_up(request)) return reply(incoming.from, SS$_DEVOFFLINE);
    // It may have taken effect, and its receipt has gone with the process.
    if (request.is_resent && callers_.find(peer.uid, peer.pid) == nullptr && has_ended(peer.pid)) return;
    Callers::Process* process = callers_.admit({peer.uid, request.client}, peer.pid);
    // A request that is sent again may have taken effect, so only its receipt can say whether to refuse it.
    const bool may_have_receipt = request.is_resent && request.service == wire::Service::sndjbc;
    if (process == nullptr || (process->claim.has_too_much_unread() && !may_have_receipt)) {
        return reply(incoming.from, SS$_EXQUOTA);
    }
    incoming.from.claim = process->claim;
    incoming.from.claim.uid = incoming.peer.uid;
    if (!process->account) process->account = accounts_.find(peer.uid, peer.gid);
    wire::Caller caller{process->account->user, peer.pid, peer.pid > 0 ? getsid(peer.pid) : 0, request.client};
    caller.user.privileges &= ~request.disabled_privileges;
    switch (request.service) {
        case wire::Service::sndjbc:
        case wire::Service::getqui:
        case wire::Service::control: return ask_queues(caller, incoming);
        case wire::Service::logical_names: return change_name(caller, incoming);
        case wire::Service::accounts: {
            const auto query = wire::decode<wire::AccountQuery>(request.body);
            return query ? describe_account(caller, *query, incoming) : reply(incoming.from, SS$_PROTOCOL);
        }
        case wire::Service::shared_files: return see_to_shared_files(incoming);
        case wire::Service::operator_message:
            tell_operator(fmt::format("message from user {}: {}", caller.user.name,
                                      request.body.substr(0, longest_operator_message)),
                          Urgency::notice);
            return reply(incoming.from, SS$_NORMAL);
        default: return reply(incoming.from, SS$_PROTOCOL);
    }
}

void Controller::change_name(const wire::Caller& caller, const Incoming& incoming) {
    reply(incoming.from, SS$_NORMAL, names_.handle(caller, incoming.request.body));
}

void Controller::reply(const ReturnAddress& to, Status status, std::string body) {
    socket_->send(to, status, std::move(body));
}

JobOwner Controller::account_of(const wire::Caller& caller) const {
    const Callers::Process* process = callers_.find(caller.user.uid, caller.pid);
    return process != nullptr && process->account ? *process->account
                                                  : accounts_.find(caller.user.uid, caller.user.gid);
}

std::string Controller::deliverable(wire::QueryReply reply, const wire::Query& query, uid_t reader) {
    reply.generation = walks_.generation();
    if (query.shared_page && reply.page.size() >= smallest_shared_page) {
        reply.location = walks_.publish(reader, reply.page);
        if (reply.location) reply.page.clear();
    }
    return wire::encode(reply);
}

void Controller::run() {
    while (!stopping_ || (stopping_ == Stop::aborting_jobs && !has_wound_down())) {
        loop_.run_once();
        finish_turn();
    }
    finish(*stopping_);
}

void Controller::stop(Stop how) {
    if (how == Stop::for_restart) socket_->promise_successor();
    stopping_ = how;
    start_no_more_jobs();
    if (how == Stop::aborting_jobs) batch_.end_all();
}

}  // namespace vms::jobctl
