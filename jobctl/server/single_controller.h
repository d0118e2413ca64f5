#pragma once

#include "server/alarm.h"
#include "server/controller.h"
#include "server/file_deleter.h"
#include "server/queue_service.h"
#include "store/database_files.h"

namespace vms::jobctl {

/// A controller that is its own queue manager, with the queues in SQLite.
class SingleController : public Controller, private Machine {
public:
    /// When this returns, callers can connect.
    SingleController(EventLoop& loop, const Instance& instance, const Configuration& configuration);

    void recover() override;

private:
    void ask_queues(const wire::Caller& caller, const Incoming& incoming) override;
    void describe_account(const wire::Caller& caller, const wire::AccountQuery& query,
                          const Incoming& incoming) override;
    void on_caller_gone(ClientId client) override { queues_.forget_client(client); }
    void on_batch_end(const BatchEnd& end) override;
    void on_symbiont_report(const SymbiontReport& report) override;
    void on_symbiont_loss(const SymbiontLoss& loss) override;
    void finish_turn() override;
    void start_no_more_jobs() override;
    void finish(Stop how) override;

    Result<JobOwner> find_owner(const wire::Caller& caller, const std::optional<std::string>& username) override;
    NameMeanings meanings_of(const std::string& name) override { return accounts_.meanings_of(name); }
    bool has_room_for_more() override;
    EntryNumber job_of(const wire::Caller& caller) override;
    std::string database_directory() override { return database_.directory(); }
    std::string database_directory_specification() override;
    Status move_database(const wire::User& user, const std::string& directory) override;
    Status keep_copy_of_database() override;

    std::string answer_getqui(const wire::Caller& caller, const std::string& body);
    void perform(const Action& action);
    void tidy_up();
    void note_surroundings();

    DatabaseFiles database_;
    QueueService queues_;
    Alarm alarm_;
    FileDeleter deleter_{loop_};
    EventLoop::Watch tidy_timer_;
    EventLoop::Watch note_surroundings_;
    bool has_room_ = true;
};

}  // namespace vms::jobctl
