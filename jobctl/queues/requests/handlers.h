#pragma once

#include "queues/requests/lookups.h"
#include "queues/requests/request.h"

// One function for each $SNDJBC function code. Each makes all its checks before its first change.

namespace vms::jobctl {

// submissions.cpp
Answer enter_file(State& state, const Request& request);
Answer create_job(State& state, const Request& request);
Answer add_file(State& state, const Request& request);
Answer close_job(State& state, const Request& request);
Answer close_delete(State& state, const Request& request);

// job_requests.cpp
Answer alter_job(State& state, const Request& request);
Answer abort_job(State& state, const Request& request);
Answer delete_job(State& state, const Request& request);
Answer synchronize_job(State& state, const Request& request);
Answer batch_checkpoint(State& state, const Request& request);
Answer batch_service(State& state, const Request& request);

// queue_requests.cpp
Answer create_queue(State& state, const Request& request);
Answer alter_queue(State& state, const Request& request);
Answer delete_queue(State& state, const Request& request);
Answer start_queue(State& state, const Request& request);
Answer pause_queue(State& state, const Request& request);
Answer stop_queue(State& state, const Request& request);
Answer reset_queue(State& state, const Request& request);
Answer assign_queue(State& state, const Request& request);
Answer deassign_queue(State& state, const Request& request);
Answer merge_queue(State& state, const Request& request);

// definition_requests.cpp
Answer define_form(State& state, const Request& request);
Answer delete_form(State& state, const Request& request);
Answer define_characteristic(State& state, const Request& request);
Answer delete_characteristic(State& state, const Request& request);

// manager_requests.cpp
Answer start_queue_manager(State& state, const Request& request);
Answer stop_queue_manager(State& state, const Request& request);
Answer delete_queue_manager(State& state, const Request& request);
Answer enable_autostart(State& state, const Request& request);
Answer disable_autostart(State& state, const Request& request);
Answer stop_all_queues_on_node(State& state, const Request& request);

// accounting_requests.cpp
Answer start_accounting(State& state, const Request& request);
Answer stop_accounting(State& state, const Request& request);
Answer write_accounting(State& state, const Request& request);

}  // namespace vms::jobctl
