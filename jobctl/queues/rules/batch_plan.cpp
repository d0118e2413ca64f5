#include "queues/rules/batch_plan.h"

#include <algorithm>
#include <span>

namespace vms::jobctl {
namespace {

using Limit = std::optional<std::uint32_t>;

/// The queue's ceiling replaces the user's, and may be higher. Zero is no limit.
Limit within(Limit wanted, Limit queue_ceiling, Limit user_ceiling) {
    const Limit ceiling = queue_ceiling ? queue_ceiling : user_ceiling;
    if (wanted.value_or(0) == 0) return ceiling;
    return ceiling.value_or(0) == 0 ? wanted : std::min(wanted, ceiling);
}

}  // namespace

StartBatch plan_batch_run(const Job& job, const Queue& queue) {
    const Resources& own = job.resources;
    const Resources& queues = queue.resources;
    const Resources& users = job.owner->limits;
    StartBatch plan{.entry = job.entry,
                    .run = job.runs,
                    .name = job.name,
                    .owner = *job.owner,
                    .parameters = job.parameters,
                    .is_restarting = job.is_restarting,
                    .restart_value = *job.checkpoint,
                    .cli = *job.cli,
                    .has_log = job.has_log,
                    .log_specification = *job.log_specification,
                    .log_path = *job.log_path,
                    .base_priority = queue.base_priority,
                    .resources = {.cpu_limit = within(own.cpu_limit ? own.cpu_limit : queue.cpu_default,
                                                      queues.cpu_limit, users.cpu_limit),
                                  .ws_default = within(own.ws_default, queues.ws_default, users.ws_default),
                                  .ws_extent = within(own.ws_extent, queues.ws_extent, users.ws_extent),
                                  .ws_quota = within(own.ws_quota, queues.ws_quota, users.ws_quota),
                                  .rad = queues.rad ? queues.rad : own.rad},
                    .node = queue.host()};
    for (const JobFile& each : std::span(job.files).subspan(job.progress.first_file)) plan.files.push_back(each.file);
    return plan;
}

}  // namespace vms::jobctl
