#pragma once

#include <deque>
#include <optional>
#include <vector>

#include "queues/model/actions.h"
#include "store/store.h"

namespace vms::jobctl {

/// The statuses of the last jobs to have gone, for two kinds of caller that would otherwise miss theirs.
/// Each is committed with its job's end.
class RecentEndings {
public:
    struct Ending {
        std::uint64_t number = 0;
        JobEnded job;
        VMS_FIELDS(number, job)
    };

    void load(Ending ending);
    void add(const JobEnded& job);
    void add_changes(std::vector<RecordChange>& changes) const;
    void keep_changes() { unsaved_ = 0; }
    void undo_changes();

    /// For a synchronization sent again after a crash: the job may have ended in between.
    [[nodiscard]] std::optional<Status> status_for_resent(EntryNumber entry, const wire::User& user) const;
    /// The same for one that named its job, and was first sent at `sent`.
    [[nodiscard]] std::optional<Status> status_for_resent(std::string_view name, QueueId queue, uid_t owner,
                                                          Instant sent) const;

    /// For a program that submits a job and synchronizes at once. On VMS no job ends that soon; here one can.
    std::optional<Status> take_status_for_submitter(EntryNumber entry, ClientId client, Instant sent);
    /// The submitter has been told, or could have seen, that its job is gone.
    void mark_seen(EntryNumber entry);
    void mark_seen_by(ClientId client, Instant now);

private:
    std::deque<Ending> endings_;
    std::size_t unsaved_ = 0;
    Instant started_ = Instant::now();
};

}  // namespace vms::jobctl
