#pragma once

#include <string>

#include "base/linux/unique_fd.h"
#include "base/time/time.h"

// Control groups of version 2. Where there are none, or they cannot be written, all of this does nothing.

namespace vms::jobctl {

/// For the jobs of one supervisor, one at a time. It lies under the supervisor's own.
class JobCgroup {
public:
    /// `is_open` says whether one could be had.
    JobCgroup();
    JobCgroup(const JobCgroup&) = delete;
    JobCgroup& operator=(const JobCgroup&) = delete;
    /// It stays while detached processes are in it.
    ~JobCgroup();

    [[nodiscard]] bool is_open() const { return directory_.is_open(); }
    [[nodiscard]] int fd() const { return directory_.get(); }
    [[nodiscard]] const std::string& path() const { return path_; }
    /// Of every process that has ever been in it.
    [[nodiscard]] Ticks cpu_time() const;

private:
    std::string path_;
    UniqueFd directory_;
};

/// Kills its processes, and removes it once they have gone. Returns whether it is empty.
bool clear_job_cgroup(const std::string& path);
/// Those that killed supervisors and detached processes have left under this process's own.
void remove_empty_job_cgroups();

/// So that the end of a job that has started a controller does not end that too.
void leave_job_cgroup();
/// Moves this process as far from its starter as it may go.
void leave_starters_cgroup();

}  // namespace vms::jobctl
