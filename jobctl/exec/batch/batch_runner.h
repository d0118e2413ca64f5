#pragma once

#include <chrono>
#include <functional>
#include <map>
#include <set>
#include <string>
#include <vector>

#include "base/files/file_spec.h"
#include "base/instance/instance.h"
#include "exec/batch/supervisor_pool.h"
#include "exec/loop/event_loop.h"
#include "exec/run_files/run_file.h"

namespace vms::jobctl {

/// The jobs whose supervisors are at work, with or without a controller, by their sessions.
std::map<pid_t, EntryNumber> running_jobs(const Instance& instance);
/// Ends them as a shutdown does, for an instance that has no controller. Returns their supervisors.
std::vector<pid_t> abort_running_jobs(const Instance& instance);

/// Starts batch jobs' supervisors, and finds again those that an earlier controller started.
class BatchRunner {
public:
    /// Gets the last record that the supervisor wrote: an empty one if the run never began.
    using EndHandler = std::function<void(EntryNumber, std::uint32_t run, const RunRecord&)>;

    struct Settings {
        bool wants_cgroups = true;
        std::string pam_directory;
    };

    BatchRunner(EventLoop& loop, const Instance& instance, Settings settings, Translator translate_system_name,
                EndHandler on_end);

    /// Random, and the same for as long as the run files are kept.
    [[nodiscard]] const std::string& run_files_id() const { return run_files_id_; }

    /// If the machine has no room for another process, it keeps trying.
    void start(const StartBatch& job, std::uint64_t tenure = 0);
    void order(EntryNumber entry, BatchOrder order);
    /// As a shutdown of the machine does.
    void end_all();
    /// Finds these again, and forgets every other run. If records may have been lost, the lack of one does not show
    /// that a run never began.
    void adopt(const std::vector<RunningJob>& jobs, bool records_may_be_lost);

    /// Call once the ends reported so far are committed.
    void remove_ended_run_files();

    [[nodiscard]] bool is_idle() const { return runs_.empty(); }
    /// Whether a run that has lost its supervisor is still waiting for its processes to die.
    [[nodiscard]] bool is_clearing_up() const;
    SupervisorPool& supervisors() { return pool_; }
    EntryNumber job_in_session(pid_t session);
    /// The process ids of the jobs started since the last call. It waits a while for those not known yet.
    std::vector<std::pair<EntryNumber, pid_t>> take_new_processes(std::chrono::milliseconds patience);

private:
    struct Run {
        std::uint32_t number = 0;
        std::string path;
        std::optional<Launch> launch;  ///< Nothing for an adopted run.
        pid_t supervisor = 0;
        pid_t process = 0;  ///< It leads the job's session.
        bool is_suspended = false;
        bool is_doomed = false;
        bool has_failed = false;
        bool record_may_be_lost = false;
        bool is_clearing_up = false;
        EventLoop::Watch watch;
    };

    [[nodiscard]] std::string path_for(EntryNumber entry, std::uint32_t run) const;
    [[nodiscard]] Launch launch_for(const StartBatch& job) const;
    void remove_unknown_run_files();
    void try_start(EntryNumber entry);
    void try_later(EntryNumber entry, const std::string& cause);
    void try_adopt(EntryNumber entry);
    void follow(EntryNumber entry, Run& run);
    /// Its supervisor has finished with it.
    void look_at(EntryNumber entry);
    void clear_up(EntryNumber entry, const RunRecord& record, bool ids_hold, int tries_left);
    void finish(EntryNumber entry, const RunRecord& record);
    static pid_t process_of(Run& run);

    EventLoop& loop_;
    std::string directory_;
    std::string root_;
    bool is_system_;
    Settings settings_;
    std::string run_files_id_;
    Translator translate_system_name_;
    EndHandler on_end_;
    SupervisorPool pool_;
    std::map<EntryNumber, Run> runs_;
    std::set<EntryNumber> unannounced_;
    std::vector<std::string> ended_files_;
};

}  // namespace vms::jobctl
