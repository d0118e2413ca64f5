#pragma once

#include "base/time/time.h"
#include "exec/run_files/lease.h"

// Only the lease decides when a job may run again. The times here decide how soon the cluster recovers, and
// one that runs out by mistake costs a failover and no more.

namespace vms::jobctl {

/// Between a node's signs of life, to the database and to the other nodes.
constexpr Ticks beat_interval = ticks_per_second / 4;
/// A node that has given none for this long is not waited for.
constexpr Ticks liveness_limit = ticks_per_second * 3 / 2;
/// After this much silence a session is over, and a queue manager that has not reached the database resigns.
constexpr Ticks silence_limit = ticks_per_second * 5 / 2;
/// After this much, another node deposes it.
constexpr Ticks takeover_delay = ticks_per_second * 3;
/// Messages that arrive together share a commit, up to this much work.
constexpr Ticks longest_turn = ticks_per_hundredth / 2;
/// How long a request that has gone nowhere waits for a queue manager.
constexpr Ticks callers_patience = ticks_per_second * 20;

/// Measures for how long a condition has held without a break.
class Stopwatch {
public:
    void restart_unless(bool holds) {
        if (!holds) start_ = uptime();
    }
    [[nodiscard]] Ticks elapsed() const { return uptime() - start_; }

private:
    Ticks start_ = uptime();
};

}  // namespace vms::jobctl
