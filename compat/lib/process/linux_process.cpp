#include "process/linux_process.h"

#include <linux/major.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include <algorithm>
#include <cstdlib>
#include <filesystem>

#include "base/instance/batch_context.h"
#include "base/instance/instance.h"
#include "base/linux/io.h"
#include "base/linux/proc.h"
#include "base/text/text.h"
#include "caller/strings.h"

namespace vms {
namespace {

std::uint64_t labelled_number(const std::string& path, std::string_view label) {
    const std::string text = '\n' + read_file(path).value_or("");
    const std::size_t at = text.find('\n' + std::string(label));
    return at == std::string::npos ? 0 : std::strtoull(&text[at + label.size() + 2], nullptr, 10);
}

std::string link_target(const std::string& path) {
    std::error_code ignored;
    return std::filesystem::read_symlink(path, ignored);
}

}  // namespace

Instant boot_time() { return Instant::from_timespec({static_cast<time_t>(labelled_number("/proc/stat", "btime")), 0}); }

std::optional<LinuxProcess> LinuxProcess::find(pid_t pid) {
    const std::optional<ProcessStat> stat = read_process_stat(pid);
    if (!stat || stat->has_ended()) return std::nullopt;
    const Ticks clock_tick = ticks_per_second / sysconf(_SC_CLK_TCK);
    return LinuxProcess{
        .pid = pid,
        .parent = stat->parent,
        .session = stat->session,
        .uid = pid == getpid() ? geteuid() : static_cast<uid_t>(labelled_number(proc_path(pid, "status"), "Uid")),
        .command = stat->command,
        .is_running = stat->state == 'R',
        .has_terminal = stat->terminal != 0,
        .terminal_device = stat->terminal,
        .nice = stat->nice,
        .page_faults = stat->page_faults,
        .cpu_time = stat->cpu_time * clock_tick,
        .started = boot_time().after(stat->started * clock_tick)};
}

std::optional<LinuxProcess> LinuxProcess::after(pid_t pid) {
    const std::vector<pid_t> all = all_processes();
    for (auto next = std::ranges::upper_bound(all, pid); next != all.end(); ++next) {
        if (std::optional<LinuxProcess> process = find(*next)) return process;
    }
    return std::nullopt;
}

LinuxProcess LinuxProcess::named_by(Address pidadr, Address prcnam) {
    const auto number = pidadr.read_or<std::int32_t>(0);
    std::optional<LinuxProcess> process = find(number != 0 ? number : getpid());
    if (number == 0 && prcnam) {
        const std::string name = read_string(prcnam);
        require(!name.empty() && name.size() <= 15, SS$_IVLOGNAM);
        const std::vector<pid_t> all = all_processes();
        // Each instance numbers its own jobs. A process whose environment is closed to us cannot be stopped either.
        const auto is_meant = [&](const LinuxProcess& each) {
            if (each.name() != name) return false;
            if (each.pid == getpid() || !each.batch_name()) return true;
            const std::optional<std::string> variables = read_file(proc_path(each.pid, "environ"));
            if (!variables) return true;
            return std::ranges::any_of(split(*variables, '\0'), [](const std::string& variable) {
                std::error_code ignored;
                return variable.starts_with("VMS_ROOT=") &&
                       std::filesystem::equivalent(variable.substr(sizeof "VMS_ROOT"), Instance::current().root(),
                                                   ignored);
            });
        };
        for (auto next = all.begin(); !process || !is_meant(*process); process = find(*next++)) {
            require(next != all.end(), SS$_NONEXPR);
        }
    }
    require(process.has_value(), SS$_NONEXPR);
    if (number == 0) pidadr.write_if_given<std::int32_t>(process->pid);
    return *process;
}

std::optional<std::string> LinuxProcess::batch_name() const {
    if (pid == getpid()) {
        const std::optional<BatchContext> job = BatchContext::from_environment();
        return job ? std::optional("BATCH_" + std::to_string(job->entry)) : std::nullopt;
    }
    const std::optional<LinuxProcess> leader = find(session);
    const std::optional<LinuxProcess> supervisor = leader ? find(leader->parent) : std::nullopt;
    return supervisor && supervisor->command.starts_with("BATCH_") ? std::optional(supervisor->command) : std::nullopt;
}

std::string LinuxProcess::name() const {
    if (pid == getpid()) {
        const std::string chosen = environment_value(process_name_variable);
        return chosen.empty() ? batch_name().value_or(username_of(uid)) : chosen;
    }
    // A job's supervisor has the job's name for Linux's tools, but its child is the job.
    if (session == pid && command.starts_with("BATCH_")) return "JOB_" + command.substr(sizeof "BATCH");
    return pid == session ? batch_name().value_or(command) : command;
}

std::string LinuxProcess::terminal() const {
    // Anyone may see the device's number, but only its owner a process's descriptors.
    if (major(terminal_device) == UNIX98_PTY_SLAVE_MAJOR) return "/dev/pts/" + std::to_string(minor(terminal_device));
    for (const char* stream : {"fd/0", "fd/1", "fd/2"}) {
        std::string path = link_target(proc_path(pid, stream));
        if (has_terminal && path.starts_with("/dev/tty") && path != "/dev/tty") return path;
    }
    return {};
}

std::string LinuxProcess::image() const { return link_target(proc_path(pid, "exe")); }

std::uint64_t LinuxProcess::figure(std::string_view file, std::string_view label) const {
    return labelled_number(proc_path(pid, file), label);
}

}  // namespace vms
