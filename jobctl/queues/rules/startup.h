#pragma once

#include "queues/model/state.h"

// What becomes of the queues when a controller starts, and when a node comes or goes.

namespace vms::jobctl {

void define_default_form(State& state);

/// Fills a new database: a running manager, the default form, and SYS$BATCH and SYS$PRINT started.
void create_first_queues(State& state);

/// Symbionts end with their node's controller. This puts their jobs back and opens the streams again.
void recover_print_queues(State& state, const std::string& node = "");

/// Batch jobs carry on by themselves, and the node's next controller has to find them.
std::vector<RunningJob> batch_jobs_on(const State& state, const std::string& node);

/// Returns the node's number.
std::uint32_t node_came(State& state, const std::string& name);
/// Nothing runs there any more. Its queues stop or fail over, and its jobs end as after a crash.
void node_went(State& state, const std::string& name);

}  // namespace vms::jobctl
