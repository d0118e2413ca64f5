#pragma once

#include <array>
#include <cstdint>
#include <optional>

#include "sys/queues/query_call.h"
#include "sys/queues/queue_walk.h"

namespace vms {

/// One $GETQUI context stream: its wildcard walks, and how they nest.
class QueryContext {
public:
    /// Picks the walk that serves a call, starting one if need be. Null if the call needs none.
    /// Fails with the status for the status block.
    QueueWalk* begin(const QueryCall& call);
    /// Notes how the walk's step went, and returns the call's status. The walk may be gone afterwards.
    Status end(const QueryCall& call, QueueWalk& walk, bool found);

private:
    std::optional<QueueWalk>& walk_for(std::uint16_t function) { return walks_.at(function); }
    QueueWalk* begin_nested(const QueryCall& call, std::optional<std::uint32_t> parent, Status no_parent);
    QueueWalk* begin_outer(const QueryCall& call);
    void set_queue(std::optional<std::uint32_t> queue);
    void set_job(std::optional<std::uint32_t> job);

    std::array<std::optional<QueueWalk>, QUI$K_MAX_FUNC + 1> walks_;
    std::optional<QueueWalk> lookup_;  ///< Serves a call that keeps no context.
    std::optional<std::uint32_t> queue_;
    std::optional<std::uint32_t> job_;
    bool jobs_exhausted_ = false;
    bool files_exhausted_ = false;
};

}  // namespace vms
