#pragma once

#include <optional>
#include <string>

#include "queues/model/state.h"

// A job is open while its submitter adds files. Closing it makes it holding, timed or pending. The scheduler
// starts a pending job, and it is executing until its process or symbiont says that the run is over, even if
// it is being aborted: so a job never runs twice at once. Then it waits again, is retained, or is gone.

namespace vms::jobctl {

/// Holding, timed or pending: what a job that has not run yet should be.
JobState waiting_state(const State& state, const Job& job);

EntryNumber next_entry_number(State& state);

/// Gives the job its place in line.
void submit_job(State& state, Job job);

void start_job(State& state, EntryNumber entry, QueueId execution_queue);

/// Asks the process or symbiont to stop. The run ends when it has.
void abort_run(State& state, EntryNumber entry, Abort abort);

/// What a reset or a crash does: restartable jobs run again, and the others end with `status`.
Abort interruption_of(const Job& job, Status status);

/// For a run that such an event has ended already.
void note_interruption(State& state, EntryNumber entry, Status status);

struct RunOutcome {
    std::vector<Status> conditions;  ///< At least the job's status.
    bool ran_to_end = false;         ///< Then an abort has come too late, and the job is not run again.
    bool login_failed = false;
    Usage usage;
    std::optional<wire::FileReference> log;
    std::string default_log_queue;
    VMS_FIELDS(conditions, ran_to_end, login_failed, usage, log, default_log_queue)
};

void end_run(State& state, EntryNumber entry, const RunOutcome& outcome);

/// Puts back an executing job whose run never began.
void undo_start(State& state, EntryNumber entry);

struct BatchEnd {
    EntryNumber entry = 0;
    std::uint32_t run = 0;
    bool never_began = false;
    bool was_interrupted = false;  ///< By a crash or a shutdown of its node.
    RunOutcome outcome;
    VMS_FIELDS(entry, run, never_began, was_interrupted, outcome)
};

/// News of a run that is not the job's present one is ignored.
void batch_ended(State& state, const BatchEnd& end);

/// Removes a job that is not executing.
void remove_job(State& state, EntryNumber entry);

/// `Job NAME (queue Q, entry N)`
std::string job_label(const Job& job, const Queue& queue);

/// The default name of a job that starts with this file.
std::string job_name_for(const BoundFile& file);

}  // namespace vms::jobctl
