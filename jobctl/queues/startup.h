#pragma once

#include "queues/state.h"

namespace vms::jobctl {

void define_default_form(State& state);

/// Fills a new database: a running manager, the default form, and SYS$BATCH and SYS$PRINT started.
void create_first_queues(State& state);

/// Symbionts end with the controller. This puts their jobs back and opens the streams again; batch jobs
/// carry on by themselves, and are left to the caller.
void recover_print_queues(State& state);

}  // namespace vms::jobctl
