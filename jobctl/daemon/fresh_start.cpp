#include "daemon/fresh_start.h"

#include <fmt/format.h>
#include <sched.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cstring>

#include "base/linux/io.h"
#include "base/text/text.h"
#include "exec/loop/operator_log.h"
#include "exec/loop/programs.h"
#include "exec/run_files/cgroups.h"

namespace vms::jobctl {
namespace {

struct UsualLimit {
    int resource;
    rlim_t soft;
    std::string_view name;  ///< If a job that meets it fails.
};

constexpr UsualLimit usual_limits[] = {{RLIMIT_AS, RLIM_INFINITY, "address space"},
                                       {RLIMIT_CPU, RLIM_INFINITY, "CPU time"},
                                       {RLIMIT_DATA, RLIM_INFINITY, "data size"},
                                       {RLIMIT_FSIZE, RLIM_INFINITY, "file size"},
                                       {RLIMIT_CORE, 0},
                                       {RLIMIT_LOCKS, RLIM_INFINITY},
                                       {RLIMIT_NPROC, RLIM_INFINITY},
                                       {RLIMIT_RSS, RLIM_INFINITY},
                                       {RLIMIT_STACK, 8 << 20}};

void unset_variables(std::initializer_list<std::string_view> prefixes) {
    for (const std::string& entry : environment_with({})) {
        for (const std::string_view prefix : prefixes) {
            if (entry.starts_with(prefix)) unsetenv(entry.substr(0, entry.find('=')).c_str());
        }
    }
}

void use_machines_language() {
    constexpr std::string_view setting = "LANG=";
    for (std::string line : split(read_file("/etc/default/locale").value_or(""), '\n')) {
        std::erase(line, '"');
        if (line.starts_with(setting)) setenv("LANG", line.c_str() + setting.size(), 1);
    }
}

}  // namespace

void forget_starter() {
    for (const UsualLimit& usual : usual_limits) {
        // Only root can raise a hard limit.
        rlimit limit{usual.soft, RLIM_INFINITY};
        if (setrlimit(usual.resource, &limit) == 0 || getrlimit(usual.resource, &limit) != 0) continue;
        limit.rlim_cur = std::min(usual.soft, limit.rlim_max);
        setrlimit(usual.resource, &limit);
    }
    umask(022);
    setpriority(PRIO_PROCESS, 0, 0);
    cpu_set_t every_processor;
    std::memset(&every_processor, 0xFF, sizeof every_processor);
    sched_setaffinity(0, sizeof every_processor, &every_processor);
    unset_variables({"PATH=", "TZ=", "LANG=", "LC_"});
    setenv("PATH", usual_path, 1);
    use_machines_language();
    leave_starters_cgroup();
}

void prepare_environment(const Configuration& configuration) {
    // A job may have started this controller, whose symbionts are no part of that job.
    unset_variables({"VMS_BATCH_"});
    for (const auto& [name, value] : configuration.environment) setenv(name.c_str(), value.c_str(), 1);
    tzset();
}

void report_hard_limits() {
    for (const UsualLimit& usual : usual_limits) {
        rlimit limit{};
        if (!usual.name.empty() && getrlimit(usual.resource, &limit) == 0 && limit.rlim_max != RLIM_INFINITY)
            tell_operator(fmt::format("warning: every job inherits this controller's hard limit on {}, {}", usual.name,
                                      limit.rlim_max));
    }
}

}  // namespace vms::jobctl
