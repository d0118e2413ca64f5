#pragma once

#include <algorithm>
#include <array>
#include <map>
#include <set>
#include <string>
#include <unordered_map>
#include <vector>

#include "queues/model/actions.h"
#include "queues/model/catalog.h"
#include "queues/model/pending_search.h"
#include "queues/model/records.h"
#include "queues/model/transitions.h"

namespace vms::jobctl {

/// What VMS keeps in system parameters.
struct Policy {
    std::string node = "LINUX";
    std::uint32_t default_priority = 100;
    std::uint32_t max_priority = 100;
    std::uint32_t default_base_priority = 4;
    std::uint32_t rad_count = 1;
    std::uint32_t max_queued_files = 100'000;  ///< For each user who is not an operator.
    bool is_cluster = false;
};

struct QueueJobs {
    std::set<Place> places;
    std::array<std::uint32_t, 6> counts{};
    std::uint64_t pending_blocks = 0;
    mutable std::map<QueueId, PendingSearch> searches;  ///< By execution queue.

    [[nodiscard]] std::uint32_t count(JobState state) const { return counts[static_cast<std::size_t>(state)]; }
    [[nodiscard]] std::vector<EntryNumber> entries(JobState state) const;
    [[nodiscard]] std::vector<EntryNumber> all_entries() const;
};

/// The queue database in memory, with its indexes. It reads no clock and touches nothing outside itself:
/// it collects the records that have changed and the actions that are due.
class State {
public:
    explicit State(Policy given) : policy(std::move(given)) {}

    Policy policy;
    Instant now;
    bool starts_jobs = true;  ///< Off while the controller shuts down.
    Catalog<Form> forms;
    Catalog<Characteristic> characteristics;
    Catalog<Manager> managers;
    Catalog<Node> nodes;
    std::set<std::string> silent_nodes;  ///< Up, but out of touch or shutting down, so no job starts there.
    std::vector<Action> actions;

    [[nodiscard]] const Master& master() const { return master_; }
    Master& edit_master();

    [[nodiscard]] const Catalog<Queue>& queues() const { return queues_; }
    [[nodiscard]] const Queue& queue(QueueId id) const { return queues_.at(id); }
    [[nodiscard]] const QueueJobs& jobs_in(QueueId id) const { return queue_jobs_.at(id); }
    /// The generic and logical queues.
    [[nodiscard]] const std::set<QueueId>& feeders() const { return feeders_; }
    void put_queue(Queue queue);
    /// A change of name, type or scheduling goes through `put_queue`.
    Queue& edit_queue(QueueId id);
    /// The only way in which a queue's state changes.
    void change_state(QueueId id, RunState to, QueueReason reason);
    /// It must be empty.
    void erase_queue(QueueId id);

    [[nodiscard]] const std::unordered_map<EntryNumber, Job>& jobs() const { return jobs_; }
    [[nodiscard]] const Job& job(EntryNumber entry) const { return jobs_.at(entry); }
    [[nodiscard]] const Job* find_job(EntryNumber entry) const;
    [[nodiscard]] const Job* open_job_of(ClientId client) const;
    [[nodiscard]] std::size_t queued_files_of(uid_t user) const;
    void put_job(Job job);
    template <typename Change>
    void edit_job(EntryNumber entry, const Change& change) {
        Job& job = jobs_.at(entry);
        unindex(job);
        change(job);
        index(job);
    }
    /// The only way in which a job's state changes. The job is one inside `edit_job`, or a copy for `put_job`.
    void change_state(Job& job, JobState to, JobReason reason);
    void erase_job(EntryNumber entry);
    /// Sets what is shown but not stored.
    void set_job_pid(EntryNumber entry, pid_t pid) { jobs_.at(entry).pid = pid; }

    /// When the next timed job is due or the next retained job expires, and which it is.
    [[nodiscard]] std::optional<std::pair<Instant, EntryNumber>> next_deadline() const;

    /// The queues in which a job may have become able to start.
    std::set<QueueId> take_unscheduled() { return std::exchange(unscheduled_, {}); }
    void reschedule_all();

    [[nodiscard]] bool master_changed() const { return earlier_master_.has_value(); }
    [[nodiscard]] const Earlier<Job>& changed_jobs() const { return earlier_jobs_; }
    [[nodiscard]] const std::vector<Transition>& transitions() const { return transitions_; }
    void keep_changes();
    /// Goes back to the last `keep_changes`, and drops the actions.
    void undo_changes();

private:
    struct Submitter {
        std::size_t queued_files = 0;
        Shared<JobOwner> latest;  ///< For the next job to share.
    };

    [[nodiscard]] Place place_of(const Job& job) const;
    void index(const Job& job);
    void unindex(const Job& job);

    Master master_;
    std::optional<Master> earlier_master_;
    Catalog<Queue> queues_;
    std::unordered_map<QueueId, QueueJobs> queue_jobs_;
    std::set<QueueId> feeders_;
    std::set<QueueId> unscheduled_;
    std::unordered_map<EntryNumber, Job> jobs_;
    std::unordered_map<uid_t, Submitter> submitters_;
    Earlier<Job> earlier_jobs_;
    std::vector<Transition> transitions_;
    std::map<ClientId, EntryNumber> open_jobs_;
    std::set<std::pair<Instant, EntryNumber>> deadlines_;
};

}  // namespace vms::jobctl
