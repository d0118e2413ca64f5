#pragma once

#include <string_view>

#include "queues/requests/request.h"

// From the names and numbers in a request to objects. Each fails with the status for a missing one.

namespace vms::jobctl {

bool any_manager_runs(const State& state);
void require_running_manager(const State& state, const Queue& queue);
void require_operator(const Request& request);

const Queue& named_queue(const State& state, const Request& request);
/// The named queue, which the caller must be allowed to manage.
const Queue& managed_queue(const State& state, const Request& request);
/// Another queue that takes the same kind of job as `source`, under the same manager.
const Queue& matching_queue(const State& state, const std::string& name, const Queue& source);
/// SJC$_DESTINATION_QUEUE, for jobs that are now in `source`.
const Queue& open_destination(const State& state, const Request& request, const Queue& source);

/// SJC$_QUEUE_MANAGER_NAME or the default one.
std::string manager_name(const Request& request);
const Manager& running_manager(const State& state, const Request& request);

/// Takes either kind of form item: a name or a number.
std::uint32_t form_in(const State& state, const wire::JobItem& item);
/// The set that the request gives, or `unchanged` if it has no characteristic item.
CharacteristicSet characteristics_in(const State& state, const Request& request, CharacteristicSet unchanged);

}  // namespace vms::jobctl
