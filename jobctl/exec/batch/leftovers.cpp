#include "exec/batch/leftovers.h"

#include <unistd.h>

#include <algorithm>
#include <csignal>

#include "base/instance/batch_context.h"
#include "base/linux/io.h"
#include "base/linux/proc.h"
#include "base/text/text.h"
#include "exec/run_files/cgroups.h"

namespace vms::jobctl {

bool end_leftovers(const std::string& instance_root, EntryNumber entry, const RunRecord& record, bool ids_hold) {
    bool is_clear = clear_job_cgroup(record.cgroup);
    // The job's first process dies with its supervisor, so a live one with its number is a stranger.
    const std::optional<ProcessStat> leader = read_process_stat(record.process);
    const bool has_session = ids_hold && record.process > 0 && (!leader || leader->has_ended());
    const std::string entry_variable = BatchContext{.entry = entry}.to_environment().front();
    for (const pid_t process : all_processes()) {
        const std::optional<ProcessStat> stat = read_process_stat(process);
        if (!stat || stat->has_ended() || stat->session == getsid(0)) continue;
        const auto has_jobs_environment = [&] {
            const std::vector<std::string> variables =
                split(read_file(proc_path(process, "environ")).value_or(""), '\0');
            return std::ranges::count(variables, entry_variable) != 0 &&
                   std::ranges::count(variables, "VMS_ROOT=" + instance_root) != 0;
        };
        if ((has_session && stat->session == record.process) || has_jobs_environment())
            is_clear &= kill(process, SIGKILL) != 0;
    }
    return is_clear;
}

}  // namespace vms::jobctl
