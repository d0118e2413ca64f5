#pragma once

#include "queues/model/state.h"

// What a symbiont is told about a stream and about each task: one copy of one file.

namespace vms::jobctl {

constexpr const char* standard_processor = "PRTSMB";

SymbiontItem number_item(std::uint16_t code, std::uint32_t value);

SymbiontRequest start_stream_request(const Queue& queue);
SymbiontRequest start_task_request(const State& state, const Job& job, const Queue& queue, bool begins_paused);

/// Counts the current task as done. Returns whether another follows.
bool step_to_next_task(Job& job);

}  // namespace vms::jobctl
