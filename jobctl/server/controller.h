#pragma once

#include <map>
#include <optional>
#include <zmq.hpp>

#include "exec/batch_runner.h"
#include "exec/symbiont_host.h"
#include "server/accounts.h"
#include "server/callers.h"
#include "server/daemon.h"
#include "server/name_service.h"
#include "server/queue_service.h"
#include "wire/walk_memory.h"

namespace vms::jobctl {

/// Connects the queue model to callers, processes, the clock and the disk.
class Controller : private Machine {
public:
    /// The caller holds the instance's lock. When this returns, callers can connect.
    Controller(EventLoop& loop, const Instance& instance, const Configuration& configuration);

    /// Takes over what the last controller left: running jobs, started queues, callers.
    void recover();
    /// Serves until it has been asked to stop.
    void run();
    void stop(Stop how);

private:
    Result<JobOwner> find_owner(const wire::Caller& caller, const std::optional<std::string>& username) override;
    EntryNumber job_of(const wire::Caller& caller) override;
    std::string database_directory() override { return database_.directory(); }
    std::string database_directory_specification() override;
    Status move_database(const wire::User& user, const std::string& directory) override;
    Status keep_copy_of_database() override;

    void on_batch_end(EntryNumber entry, const RunRecord& record);
    void redo_chores();
    void receive_requests();
    void serve(Incoming& incoming);
    std::string answer_getqui(const wire::Caller& caller, const std::string& body);
    void finish_transaction();
    void record(const Action& action);
    void perform(const Action& action);
    void set_alarm();
    void tidy_up();

    EventLoop& loop_;
    const Instance& instance_;
    bool is_system_;
    bool machine_rebooted_ = false;
    enum class Stopping : std::uint8_t { no, when_jobs_have_ended, now } stopping_ = Stopping::no;
    Accounts accounts_;
    DatabaseFiles database_;
    QueueService queues_;
    NameService names_;
    wire::WalkWriter walks_;
    zmq::context_t context_;
    BatchRunner batch_;
    SymbiontHost symbionts_;
    RequestSocket socket_;
    Callers callers_;
    EventLoop::Watch socket_watch_;
    EventLoop::Watch retry_timer_;
    EventLoop::Watch tidy_timer_;
    EventLoop::Watch alarm_;
    Instant alarm_time_;
};

}  // namespace vms::jobctl
