#pragma once

#include <sys/types.h>

#include <csignal>
#include <optional>
#include <string>

#include "queues/model/actions.h"

// Each run of a batch job has a supervisor process, `vms-job`, that outlives the controller if need be.
// It gets the file `run/jobs/ENTRY.RUN` over the socket that is its standard input, keeps it locked during the run,
// and leaves the outcome there. Then it sends a byte to ask for another, or exits.

namespace vms::jobctl {

struct Launch {
    StartBatch job;
    std::string interpreter;  ///< Empty for dcl.
    Status interpreter_status;
    bool restrict_new_files = false;
    std::uint64_t tenure = 0;   ///< Of the lease under which it runs, in a cluster.
    std::string process_space;  ///< In which the record's process ids hold.
    bool wants_cgroup = false;
    std::optional<std::string> pam_directory;  ///< Nothing for no PAM, and "" for the machine's own.
    VMS_FIELDS(job, interpreter, interpreter_status, restrict_new_files, tenure, process_space, wants_cgroup,
               pam_directory)
};

constexpr const char* pam_service = "vmscompat";

/// Differs after each start of the machine, and of the container that this process is in.
const std::string& process_space();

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
    std::string cgroup;  ///< Its directory, while the job runs in one.
    std::string remark;  ///< Why the login failed.
    VMS_FIELDS(version, supervisor, process, status, ran_to_end, login_failed, usage, log, cgroup, remark)
};

/// It is locked. Throws std::system_error.
UniqueFd create_run_file(const std::string& path, const Launch& launch);
std::optional<Launch> read_launch(int fd);
bool send_run_file(int socket, int fd);
/// Not open once the controller has closed the socket.
UniqueFd receive_run_file(int socket);

/// A file that nothing has been written to gives an empty record.
RunRecord read_run_record(int fd);
bool write_run_record(int fd, RunRecord record);

}  // namespace vms::jobctl
