#pragma once

#include <map>
#include <optional>
#include <zmq.hpp>

#include "exec/batch_runner.h"
#include "exec/symbiont_host.h"
#include "server/accounts.h"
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
    /// Running batch jobs carry on for the next controller to find, unless `abort_jobs`.
    void stop(bool abort_jobs);

private:
    struct Client {
        std::optional<JobOwner> account;
        EventLoop::Watch watch;
    };

    Result<JobOwner> find_owner(const wire::Caller& caller, const std::optional<std::string>& username) override;
    EntryNumber job_of(const wire::Caller& caller) override;
    std::string database_directory() override { return database_.directory(); }
    std::string database_directory_specification() override;
    Status move_database(const wire::User& user, const std::string& directory) override;
    Status keep_copy_of_database() override;

    void on_batch_end(EntryNumber entry, const RunRecord& record);
    Client& client_for(ClientId id, pid_t pid);
    void receive_requests();
    void serve(const Incoming& incoming);
    std::string answer_getqui(const wire::Caller& caller, const std::string& body);
    void finish_transaction();
    void record(const Action& action);
    void perform(const Action& action);
    void set_alarm();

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
    std::map<ClientId, Client> clients_;
    EventLoop::Watch socket_watch_;
    EventLoop::Watch retry_timer_;
    EventLoop::Watch alarm_;
    Instant alarm_time_;
};

}  // namespace vms::jobctl
