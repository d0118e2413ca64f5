#include "supervisor/process_tree.h"

#include <unistd.h>

#include <map>

#include "base/linux/proc.h"
#include "exec/run_files/controller_lock.h"

namespace vms::jobctl {
namespace {

std::multimap<pid_t, Descendant> processes_by_parent() {
    std::multimap<pid_t, Descendant> processes;
    for (const pid_t pid : all_processes()) {
        const std::optional<ProcessStat> stat = read_process_stat(pid);
        if (!stat) continue;
        const Ticks unit = ticks_per_second / sysconf(_SC_CLK_TCK);
        processes.emplace(stat->parent, Descendant{pid, stat->session, stat->cpu_time * unit, stat->own_cpu_time * unit,
                                                   stat->started});
    }
    return processes;
}

}  // namespace

std::vector<Descendant> find_descendants() {
    const std::multimap<pid_t, Descendant> processes = processes_by_parent();
    const std::optional<pid_t> controller = running_controller(Instance::current());
    std::vector<Descendant> found;
    const auto add_children_of = [&](pid_t parent) {
        for (auto [child, end] = processes.equal_range(parent); child != end; ++child) {
            if (child->second.pid != controller) found.push_back(child->second);
        }
    };
    add_children_of(getpid());
    // The list grows as it is read.
    for (std::size_t done = 0; done < found.size() && done < processes.size(); ++done) add_children_of(found[done].pid);
    return found;
}

}  // namespace vms::jobctl
