#pragma once

#include <deque>
#include <optional>

#include "queues/actions.h"

namespace vms::jobctl {

/// The statuses of the last jobs to have gone, for two kinds of caller that would otherwise miss theirs.
class RecentEndings {
public:
    void add(const JobEnded& ending);

    /// For a synchronization sent again after a crash: the job may have ended in between.
    [[nodiscard]] std::optional<Status> status_for_resent(EntryNumber entry, const wire::User& user) const;

    /// For a program that submits a job and synchronizes at once. On VMS no job ends that soon; here one can.
    std::optional<Status> take_status_for_submitter(EntryNumber entry, ClientId client, Instant now);
    /// The submitter has been told, or could have seen, that its job is gone.
    void mark_seen(EntryNumber entry);
    void mark_seen_by(ClientId client, Instant now);

private:
    std::deque<JobEnded> endings_;
};

}  // namespace vms::jobctl
