#pragma once

#include <functional>
#include <map>
#include <set>
#include <string>
#include <vector>

#include "base/file_spec.h"
#include "base/instance.h"
#include "exec/event_loop.h"
#include "exec/run_file.h"

namespace vms::jobctl {

/// Starts batch jobs' supervisors, and finds again those that an earlier controller started.
class BatchRunner {
public:
    /// Gets the last record that the supervisor wrote: an empty one if the run never began.
    using EndHandler = std::function<void(EntryNumber, const RunRecord&)>;

    BatchRunner(EventLoop& loop, const Instance& instance, Translator translate_system_name, EndHandler on_end);

    /// If the machine has no room for another process, it keeps trying.
    void start(const StartBatch& job);
    void order(EntryNumber entry, BatchOrder order);
    /// As a shutdown of the machine does.
    void end_all();
    void adopt(EntryNumber entry, std::uint32_t run);

    /// Call once the ends reported so far are committed.
    void remove_ended_run_files();
    /// Call after the last `adopt`.
    void remove_unknown_run_files();

    [[nodiscard]] bool is_idle() const { return runs_.empty(); }
    [[nodiscard]] EntryNumber job_in_session(pid_t session) const;
    /// The process ids of the jobs started since the last call. It waits briefly for those not known yet.
    std::vector<std::pair<EntryNumber, pid_t>> take_new_processes();

private:
    struct Run {
        std::string path;
        pid_t supervisor = 0;
        UniqueFd started;
        std::vector<BatchOrder> orders;  ///< Held back while there is no supervisor to send them to.
        EventLoop::Watch watch;
    };

    [[nodiscard]] std::string path_for(EntryNumber entry, std::uint32_t run) const;
    [[nodiscard]] Launch launch_for(const StartBatch& job) const;
    int spawn(const StartBatch& job, Run& run) const;
    void try_start(const StartBatch& job, bool is_first_try);
    void try_adopt(EntryNumber entry);
    void watch(EntryNumber entry, Run& run);
    void finish(EntryNumber entry);

    EventLoop& loop_;
    std::string directory_;
    bool is_system_;
    std::vector<std::string> environment_;
    Translator translate_system_name_;
    EndHandler on_end_;
    std::map<EntryNumber, Run> runs_;
    std::map<pid_t, EntryNumber> sessions_;
    std::set<EntryNumber> unannounced_;
    std::vector<std::string> ended_files_;
};

}  // namespace vms::jobctl
