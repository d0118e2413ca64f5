#pragma once

#include "queues/model/state.h"

// The transitions of a queue's run state. Batch, generic and logical queues make them at once; an output
// execution queue goes through starting, pausing, resuming, stopping or resetting until its symbiont answers.

namespace vms::jobctl {

/// Starts a stopped queue on its node.
void begin_running(State& state, QueueId id, QueueReason reason);
/// Starts a stopped, active autostart queue on the first node that may run it. Returns whether it did.
bool try_autostart(State& state, QueueId id);

void pause(State& state, QueueId id);
/// `positioning` goes to the symbiont, if there is one.
void resume(State& state, QueueId id, std::vector<SymbiontItem> positioning = {});

/// Lets the running jobs finish first.
void stop_after_jobs(State& state, QueueId id);
/// Cuts the running jobs short.
void reset(State& state, QueueId id);
/// `outcome` answers those who wait for the queue to start or to stop.
void become_stopped(State& state, QueueId id, QueueReason reason, Status outcome);

/// Completes a stop or a reset that was waiting for this.
void after_job_left(State& state, QueueId id);

/// Whether it is on its way to being stopped, with nothing more to be asked of it.
bool is_winding_down(const Queue& queue);

/// Removes a queue and its jobs, none of which may be executing.
void remove_queue(State& state, QueueId id);

}  // namespace vms::jobctl
