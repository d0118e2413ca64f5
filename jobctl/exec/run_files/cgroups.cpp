#include "exec/run_files/cgroups.h"

#include <fcntl.h>
#include <fmt/format.h>
#include <linux/magic.h>
#include <sys/stat.h>
#include <sys/vfs.h>
#include <unistd.h>

#include <csignal>
#include <filesystem>

#include "base/linux/io.h"
#include "base/text/text.h"

namespace vms::jobctl {
namespace {

constexpr std::string_view job_cgroup_prefix = "vms-job-";

bool is_cgroup(const std::string& directory) {
    struct statfs mounted {};
    return statfs(directory.c_str(), &mounted) == 0 && mounted.f_type == CGROUP2_SUPER_MAGIC;
}

/// The rest of the line that starts with `label`.
std::string figure_in(const std::string& path, std::string_view label) {
    for (const std::string& line : split(read_file(path).value_or(""), '\n')) {
        if (line.starts_with(label)) return line.substr(label.size());
    }
    return "";
}

std::string own_cgroup() {
    const std::string name = figure_in("/proc/self/cgroup", "0::");
    // It is outside this namespace's tree if it begins with `/..`.
    if (!name.starts_with('/') || name.starts_with("/..")) return "";
    for (const std::string mount : {"/sys/fs/cgroup", "/sys/fs/cgroup/unified"}) {
        if (is_cgroup(mount)) return name == "/" ? mount : mount + name;
    }
    return "";
}

std::string cgroup_above(const std::string& directory) { return directory.substr(0, directory.find_last_of('/')); }

bool is_job_cgroup(const std::filesystem::path& path) {
    return path.filename().string().starts_with(job_cgroup_prefix);
}

bool write_setting(const std::string& path, std::string_view value) {
    return write_all(UniqueFd(open(path.c_str(), O_WRONLY | O_CLOEXEC)).get(), value);
}

}  // namespace

JobCgroup::JobCgroup() {
    const std::string own = own_cgroup();
    const std::string path = fmt::format("{}/{}{}-{:x}", own, job_cgroup_prefix, getpid(), steady_ticks());
    if (own.empty() || mkdir(path.c_str(), 0755) != 0) return;
    path_ = path;
    directory_ = UniqueFd(open(path.c_str(), O_PATH | O_DIRECTORY | O_CLOEXEC));
}

JobCgroup::~JobCgroup() { rmdir(path_.c_str()); }

Ticks JobCgroup::cpu_time() const {
    return std::atoll(figure_in(path_ + "/cpu.stat", "usage_usec ").c_str()) * (ticks_per_second / 1'000'000);
}

bool clear_job_cgroup(const std::string& path) {
    if (!is_job_cgroup(path) || !is_cgroup(path)) return true;
    // Linux has had this file since 5.14.
    if (!write_setting(path + "/cgroup.kill", "1")) {
        for (const std::string& line : split(read_file(path + "/cgroup.procs").value_or(""), '\n')) {
            if (const pid_t process = std::atoi(line.c_str()); process > 0) kill(process, SIGKILL);
        }
    }
    return rmdir(path.c_str()) == 0 || figure_in(path + "/cgroup.events", "populated ") != "1";
}

void remove_empty_job_cgroups() {
    std::error_code error;
    for (std::filesystem::directory_iterator entry(own_cgroup(), error), end; entry != end; entry.increment(error)) {
        if (!is_job_cgroup(entry->path())) continue;
        // Another instance's supervisor may be between two jobs.
        const pid_t supervisor = std::atoi(entry->path().filename().c_str() + job_cgroup_prefix.size());
        if (supervisor > 0 && kill(supervisor, 0) != 0 && errno == ESRCH) rmdir(entry->path().c_str());
    }
}

void leave_job_cgroup() {
    const std::string own = own_cgroup();
    if (is_job_cgroup(own)) write_setting(cgroup_above(own) + "/cgroup.procs", "0");
}

void leave_starters_cgroup() {
    const std::string own = own_cgroup();
    std::string top = own;
    while (is_cgroup(cgroup_above(top)) && access((cgroup_above(top) + "/cgroup.procs").c_str(), W_OK) == 0)
        top = cgroup_above(top);
    const std::string home = fmt::format("{}/vmscompat-{}", top, geteuid());
    if (top == own || own == home) return;
    mkdir(home.c_str(), 0755);
    write_setting(home + "/cgroup.procs", "0");
}

}  // namespace vms::jobctl
