#pragma once

#include <string>
#include <vector>

#include "queues/model/state.h"

// An output execution queue's conversation with its symbiont.

namespace vms::jobctl {

void open_stream(State& state, QueueId id);
void pause_stream(State& state, QueueId id);
void resume_stream(State& state, QueueId id, std::vector<SymbiontItem> positioning);
/// For a symbiont that has no task. If no job is waiting, only the alignment is kept.
void position_next_task(State& state, QueueId id, std::vector<SymbiontItem> positioning);
void close_stream(State& state, QueueId id, QueueReason reason);
void reset_stream(State& state, QueueId id);

void begin_print_job(State& state, EntryNumber entry);
/// For a job whose abort has just been recorded.
void stop_print_job(State& state, EntryNumber entry);

void symbiont_reported(State& state, const SymbiontReport& report);
/// The queue stops, and its job is kept to be printed again.
void symbiont_lost(State& state, const std::string& queue_name, Status why);

}  // namespace vms::jobctl
