#pragma once

#include <sys/types.h>

#include <csignal>
#include <optional>
#include <string>

#include "queues/actions.h"

// Each run of a batch job has a supervisor process, `vms-job`, that outlives the controller if need be.
// It keeps `run/jobs/ENTRY.RUN` locked while it lives, and leaves the outcome there.

namespace vms::jobctl {

/// What the supervisor reads from its standard input.
struct Launch {
    StartBatch job;
    std::string interpreter;  ///< Empty for dcl.
    Status interpreter_status;
    bool restrict_new_files = false;
    VMS_FIELDS(job, interpreter, interpreter_status, restrict_new_files)
};

constexpr int run_file_descriptor = 3;
/// The supervisor closes this once the run file names the job's process.
constexpr int started_descriptor = 4;

/// Carries a BatchOrder as its value. Real-time signals arrive in the order sent.
inline int order_signal() { return SIGRTMIN; }

/// A stored format: an upgraded controller reads what an older supervisor wrote.
struct RunRecord {
    std::uint32_t version = 1;
    pid_t supervisor = 0;
    pid_t process = 0;
    std::optional<Status> status;  ///< Nothing until the run is over.
    bool ran_to_end = false;
    bool login_failed = false;
    Usage usage;
    std::optional<wire::FileReference> log;
    VMS_FIELDS(version, supervisor, process, status, ran_to_end, login_failed, usage, log)
};

/// Set aside when the file is made, so that a full disk cannot lose the outcome.
constexpr std::size_t run_file_size = 4096;

/// A file that nothing has been written to gives an empty record.
RunRecord read_run_record(int fd);
bool write_run_record(int fd, RunRecord record);

}  // namespace vms::jobctl
