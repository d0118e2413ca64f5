#pragma once

#include <quidef.h>
#include <sys/types.h>

#include <array>
#include <cstdint>
#include <future>
#include <optional>
#include <string>
#include <vector>

#include "base/time/time.h"

// What the controller is doing, as far as this user may see.

namespace vms::operate {

struct CountedState {
    std::string_view name;
    std::uint16_t item;
};

constexpr std::array<CountedState, 5> counted_states{{{"executing", QUI$_EXECUTING_JOB_COUNT},
                                                      {"pending", QUI$_PENDING_JOB_COUNT},
                                                      {"timed", QUI$_TIMED_RELEASE_JOB_COUNT},
                                                      {"holding", QUI$_HOLDING_JOB_COUNT},
                                                      {"retained", QUI$_RETAINED_JOB_COUNT}}};

struct JobView {
    std::uint32_t entry = 0;
    bool is_hidden = false;  ///< Another user's, of which only the entry, state, after-time and size are known.
    std::string name;
    std::string user;
    std::size_t group = 0;  ///< Its place in `counted_states`.
    std::string state;      ///< The group's name, or a finer one such as `aborting`.
    std::string pending_reason;
    std::uint32_t priority = 0;
    std::uint32_t blocks = 0;
    std::uint32_t pid = 0;
    Instant submitted;
    Instant after;
    std::optional<std::uint32_t> status;  ///< Of a retained job.

    [[nodiscard]] bool has_failed() const { return status && *status != 0 && *status % 2 == 0; }
};

struct QueueView {
    std::string name;
    std::string kind;
    std::string state;
    std::vector<std::string> conditions;  ///< Such as `closed`.
    bool is_started = false;
    std::string description;
    std::string node;
    std::string device;
    std::string form;
    std::vector<std::string> targets;
    std::optional<std::uint32_t> job_limit;  ///< Of a queue that runs jobs itself.
    std::array<std::uint32_t, counted_states.size()> counts{};
    std::uint32_t pending_blocks = 0;
    std::vector<JobView> jobs;
};

struct ManagerView {
    std::string name;
    bool is_running = false;
};

struct Snapshot {
    Instant time = Instant::now();
    std::optional<pid_t> controller;
    std::vector<ManagerView> managers;
    std::vector<QueueView> queues;
};

/// Looks on a thread of its own, since a controller that hangs makes its callers wait. It never starts one.
std::future<Snapshot> begin_snapshot(std::size_t most_jobs_a_queue = SIZE_MAX);

/// Nothing if the controller does not answer in time.
std::optional<Snapshot> take_snapshot();

constexpr std::string_view no_answer = "the job controller does not answer";
constexpr int not_running_exit_code = 3;

}  // namespace vms::operate
