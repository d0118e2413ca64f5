#pragma once

#include <optional>

#include "base/instance/instance.h"
#include "exec/batch/batch_runner.h"
#include "exec/symbionts/symbiont_host.h"
#include "queues/rules/job_lifecycle.h"
#include "server/accounts.h"
#include "server/callers.h"
#include "server/name_service.h"
#include "server/request_socket.h"
#include "server/stop.h"
#include "wire/walk_memory.h"

namespace vms::jobctl {

/// What a job controller does on its own machine: it serves callers, and runs batch jobs and symbionts.
/// A derived class says where the queues are. The caller holds the instance's lock.
class Controller {
public:
    virtual ~Controller() = default;

    /// Takes over what the last controller left: running jobs, started queues, callers.
    virtual void recover() = 0;
    /// Serves until it has been asked to stop.
    void run();
    void stop(Stop how);

protected:
    Controller(EventLoop& loop, const Instance& instance, const Configuration& configuration);
    /// From now on callers can connect.
    void open_to_callers();

    /// A `sndjbc`, `getqui` or `control` request.
    virtual void ask_queues(const wire::Caller& caller, const Incoming& incoming) = 0;
    virtual void change_name(const wire::Caller& caller, const Incoming& incoming);
    virtual void describe_account(const wire::Caller& caller, const wire::AccountQuery& query,
                                  const Incoming& incoming) = 0;
    virtual void on_caller_gone(ClientId client) = 0;
    virtual void on_batch_end(const BatchEnd& end) = 0;
    virtual void on_symbiont_report(const SymbiontReport& report) = 0;
    virtual void on_symbiont_loss(const SymbiontLoss& loss) = 0;
    virtual void on_symbiont_start(pid_t /*symbiont*/) {}

    /// Called each time that the event loop has run.
    virtual void finish_turn() = 0;
    virtual void start_no_more_jobs() = 0;
    /// Whether the jobs that a shutdown aborted have ended.
    [[nodiscard]] virtual bool has_wound_down() const { return batch_.is_idle(); }
    virtual void finish(Stop how) = 0;

    [[nodiscard]] JobOwner account_of(const wire::Caller& caller) const;
    /// Makes a reply fit for a caller on this machine, whose page may go through shared memory.
    std::string deliverable(wire::QueryReply reply, const wire::Query& query, uid_t reader);
    void reply(const ReturnAddress& to, Status status, std::string body = {});
    /// The replies that `work` makes wake each caller once.
    void reply_together(const std::function<void()>& work) { socket_->send_together(work); }

    EventLoop& loop_;
    const Instance& instance_;
    const Configuration& configuration_;
    Accounts accounts_;
    NameService names_;
    wire::WalkWriter walks_;
    BatchRunner batch_;
    SymbiontHost symbionts_;
    Callers callers_;

private:
    void receive_requests();
    void serve(Incoming& incoming);
    void see_to_shared_files(const Incoming& incoming);
    void prune();
    void report_end(EntryNumber entry, std::uint32_t run, const RunRecord& record);

    bool is_system_;
    Ticks mailboxes_freed_at_ = 0;
    EventLoop::Watch pruning_timer_;
    std::optional<Stop> stopping_;
    std::optional<RequestSocket> socket_;
};

}  // namespace vms::jobctl
