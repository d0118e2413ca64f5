#pragma once

#include <memory>
#include <mutex>
#include <string>

#include "base/instance/instance.h"
#include "base/time/time.h"
#include "wire/mapping.h"

// A node of a cluster may run jobs only while it holds a lease, and the others wait for that to run out before they
// start its jobs again. The lease is in `run/lease`, where each supervisor watches it, so it ends the jobs on time
// even if the controller is dead or frozen. One that has run out is never renewed: the next has another tenure.

namespace vms::jobctl {

/// Time since the machine started, sleep included.
Ticks uptime();

/// How often a supervisor looks.
constexpr Ticks lease_check_interval = ticks_per_second / 4;

/// The controller's side, for any of its threads.
class Lease {
public:
    /// Takes up the last controller's lease, if that still runs. Throws std::system_error.
    explicit Lease(const Instance& instance);

    /// Random, and the same for as long as the run directory is.
    [[nodiscard]] std::uint64_t holder() const;
    [[nodiscard]] std::uint64_t tenure() const;
    [[nodiscard]] bool is_held() const;

    void begin(Ticks end);
    /// Returns false if it has run out.
    bool extend(Ticks end);
    void give_up();

private:
    std::unique_ptr<wire::Mapping> memory_;
    mutable std::mutex mutex_;
};

/// A supervisor's side.
class LeaseWatch {
public:
    /// Tenure 0 is a single machine's, which needs no lease.
    explicit LeaseWatch(std::uint64_t tenure);

    [[nodiscard]] bool is_needed() const { return tenure_ != 0; }
    [[nodiscard]] bool has_run_out() const;

private:
    std::uint64_t tenure_;
    std::unique_ptr<wire::Mapping> memory_;
};

/// Kills a symbiont's process group if the lease runs out or the controller dies before that has buried it.
void guard_symbiont(pid_t symbiont, pid_t controller, const LeaseWatch& lease);

}  // namespace vms::jobctl
