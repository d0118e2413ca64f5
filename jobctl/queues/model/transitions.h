#pragma once

#include <cstdint>
#include <variant>

#include "queues/model/records.h"

// Why a queue or a job has changed its state.

namespace vms::jobctl {

enum class QueueReason : std::uint8_t {
    requested,  ///< By an operator, directly or through the queue manager's stop.
    autostart,
    jobs_ended,         ///< A stop or a reset was waiting for that.
    symbiont_answered,  ///< It has done what it was asked, or its task is over.
    symbiont_asked,
    symbiont_failed,   ///< It could not start the stream, or it is gone.
    operator_request,  ///< A job with /OPERATOR is about to print.
    controller_restarted,
    node_lost,
    restored,  ///< From a backup.
};

enum class JobReason : std::uint8_t {
    submitted,
    altered,
    time_reached,
    clock_set_back,
    started,
    requeued,
    never_began,
    ended,
};

struct QueueTransition {
    QueueId queue = 0;
    RunState from{};
    RunState to{};
    QueueReason reason{};
};

struct JobTransition {
    EntryNumber entry = 0;
    JobState from{};
    JobState to{};
    JobReason reason{};
};

using Transition = std::variant<QueueTransition, JobTransition>;

}  // namespace vms::jobctl
