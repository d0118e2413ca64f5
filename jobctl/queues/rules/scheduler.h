#pragma once

#include <cstdint>

#include "queues/model/state.h"

namespace vms::jobctl {

/// Starts every job that can start: highest priority first, then smallest where size counts, then oldest.
void schedule(State& state);

/// Sets the model's time, releases the timed jobs that are due and drops retained jobs that have expired.
void advance_time(State& state, Instant now);

/// The QUI$M_PEND_ bits of a pending job.
std::uint32_t pending_reasons(const State& state, const Job& job);

/// The job's form, or the queue's default one.
const Form& form_for(const State& state, const Job& job, const Queue& queue);

}  // namespace vms::jobctl
