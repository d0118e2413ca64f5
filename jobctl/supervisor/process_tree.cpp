#include "supervisor/process_tree.h"

#include <dirent.h>
#include <unistd.h>

#include <cstdio>
#include <cstdlib>
#include <map>
#include <memory>

#include "base/io.h"
#include "exec/controller_lock.h"

namespace vms::jobctl {
namespace {

std::multimap<pid_t, Descendant> processes_by_parent() {
    std::multimap<pid_t, Descendant> processes;
    const std::unique_ptr<DIR, int (*)(DIR*)> directory(opendir("/proc"), closedir);
    while (const dirent* entry = directory ? readdir(directory.get()) : nullptr) {
        const pid_t pid = std::atoi(entry->d_name);
        const std::string line = pid > 0 ? read_file(std::string("/proc/") + entry->d_name + "/stat").value_or("") : "";
        // The fields follow the command's name, which may hold any character.
        const std::size_t name_end = line.find_last_of(')');
        pid_t parent = 0;
        pid_t session = 0;
        long user = 0, system = 0, children_user = 0, children_system = 0;
        if (name_end == std::string::npos ||
            std::sscanf(&line[name_end], ") %*c %d %*d %d %*d %*d %*u %*u %*u %*u %*u %ld %ld %ld %ld", &parent,
                        &session, &user, &system, &children_user, &children_system) != 6) {
            continue;
        }
        const Ticks cpu_time =
            (user + system + children_user + children_system) * ticks_per_second / sysconf(_SC_CLK_TCK);
        processes.emplace(parent, Descendant{pid, session, cpu_time});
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
