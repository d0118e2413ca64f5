#include "supervisor/job_watch.h"

#include <jbcmsgdef.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <map>

#include "exec/run_files/run_file.h"
#include "supervisor/process_tree.h"

namespace vms::jobctl {
namespace {

constexpr Ticks polling_interval = 2 * ticks_per_hundredth;
/// Between SIGTERM and SIGKILL, in polling intervals.
constexpr int time_to_tidy_up = 100;
/// Before SIGTERM, for what a finished job has left running, such as the far end of a pipe.
constexpr int time_to_finish = 25;

void add_usage(Usage& total, const rusage& usage) {
    const auto ticks = [](const timeval& time) { return time.tv_sec * ticks_per_second + time.tv_usec * 10; };
    total.cpu_time += ticks(usage.ru_utime) + ticks(usage.ru_stime);
    total.page_faults += usage.ru_minflt + usage.ru_majflt;
    total.direct_io += usage.ru_inblock + usage.ru_oublock;
    total.buffered_io += usage.ru_nvcsw;
    total.peak_pagelets = std::max<std::uint64_t>(total.peak_pagelets, usage.ru_maxrss * 2);
}

/// The signal that came, or one with number 0 if the time ran out.
siginfo_t next_signal(std::initializer_list<int> wanted, std::optional<Ticks> limit) {
    sigset_t set;
    sigemptyset(&set);
    for (const int signal : wanted) sigaddset(&set, signal);
    const timespec timeout{limit.value_or(0) / ticks_per_second, limit.value_or(0) % ticks_per_second * 100};
    siginfo_t info{};
    sigtimedwait(&set, &info, limit ? &timeout : nullptr);
    return info;
}

class JobWatch {
public:
    JobWatch(pid_t process, const LeaseWatch& lease, Containment containment)
        : process_(process), lease_(lease), containment_(containment) {}

    JobEnd run(Ticks cpu_limit) {
        JobEnd end;
        while (reap() && !wait_status_ && !end.cut_short) end.cut_short = await_event(cpu_limit);
        end_remaining_processes(end.cut_short.has_value());
        end.wait_status = wait_status_.value_or(SIGKILL);
        end.usage = reaped_usage_;
        end.usage.cpu_time = std::max({reaped_usage_.cpu_time, cpu_time_in_cgroup(), cpu_time_seen_});
        return end;
    }

private:
    /// Returns whether any child is left.
    bool reap() {
        int status = 0;
        pid_t ended = 0;
        rusage usage{};
        while ((ended = wait4(-1, &status, WNOHANG, &usage)) > 0) {
            add_usage(reaped_usage_, usage);
            if (ended == process_) wait_status_ = status;
        }
        return ended == 0;
    }

    [[nodiscard]] Ticks cpu_time_in_cgroup() const {
        return containment_.cgroup != nullptr ? containment_.cgroup->cpu_time() - containment_.earlier_cpu_time : 0;
    }

    /// The time of a child that nobody waits for is added to no parent's, so it counts as far as it was seen.
    Ticks cpu_time_so_far() {
        if (containment_.cgroup != nullptr) return cpu_time_in_cgroup();
        Ticks total = reaped_usage_.cpu_time;
        auto earlier = std::exchange(last_seen_, {});
        for (const Descendant& each : find_descendants()) {
            total += each.cpu_time;
            cpu_time_seen_ += each.own_cpu_time - earlier[{each.pid, each.started}];
            last_seen_[{each.pid, each.started}] = each.own_cpu_time;
        }
        return std::max(total, cpu_time_seen_);
    }

    void signal_all(int signal) const {
        kill(-process_, signal);
        for (const Descendant& each : find_descendants()) kill(each.pid, signal);
    }

    [[nodiscard]] siginfo_t next_signal_within_lease(std::optional<Ticks> limit) const {
        const std::initializer_list<int> wanted{SIGCHLD, SIGTERM, order_signal()};
        if (!lease_.is_needed()) return next_signal(wanted, limit);
        siginfo_t signal{};
        for (Ticks left = limit.value_or(INT64_MAX); left > 0 && signal.si_signo == 0 && !lease_.has_run_out();
             left -= lease_check_interval) {
            signal = next_signal(wanted, std::min(left, lease_check_interval));
        }
        return signal;
    }

    /// Returns the job's status if it has to end now.
    std::optional<Status> await_event(Ticks cpu_limit) {
        std::optional<Ticks> sleep;
        if (cpu_limit != 0 && !is_suspended_) {
            const Ticks left = cpu_limit - cpu_time_so_far();
            if (left <= 0) return SS$_EXCPUTIM;
            // The soonest that the job could use up the rest.
            sleep = std::max(left / sysconf(_SC_NPROCESSORS_ONLN), polling_interval);
            if (containment_.cgroup == nullptr)
                sleep = std::min(*sleep, std::clamp(cpu_limit / 50, polling_interval, ticks_per_second));
        }
        const siginfo_t signal = next_signal_within_lease(sleep);
        if (lease_.has_run_out()) return reap() && !wait_status_ ? std::optional(Status{JBC$_SYSFAIL}) : std::nullopt;
        // The machine is shutting down, which VMS treats as a reset.
        if (signal.si_signo == SIGTERM) {
            // Left pending, so that the supervisor takes no other job.
            raise(SIGTERM);
            return JBC$_QUERESET;
        }
        if (signal.si_signo != order_signal()) return std::nullopt;
        const auto order = static_cast<BatchOrder>(signal.si_value.sival_int);
        if (order == BatchOrder::abort)
            return reap() && !wait_status_ ? std::optional(Status{JBC$_JOBABORT}) : std::nullopt;
        is_suspended_ = order == BatchOrder::suspend;
        signal_all(is_suspended_ ? SIGSTOP : SIGCONT);
        return std::nullopt;
    }

    /// A job that ends by itself may leave detached processes, as on VMS: those in sessions of their own.
    void end_remaining_processes(bool detached_too) {
        for (int round = detached_too ? 0 : -time_to_finish; reap();) {
            std::vector<Descendant> left = find_descendants();
            std::erase_if(left, [&](const Descendant& each) { return !detached_too && each.session != process_; });
            if (left.empty()) return;
            // Another node is about to run the job, so there is no time to tidy up.
            if (lease_.has_run_out()) round = std::max(round, time_to_tidy_up);
            for (const Descendant& each : left) {
                if (round == 0) kill(each.pid, SIGTERM);
                if (round == 0) kill(each.pid, SIGCONT);
                if (round >= time_to_tidy_up) kill(each.pid, SIGKILL);
            }
            // This also catches processes that multiply faster than they are found.
            if (round >= time_to_tidy_up && detached_too && containment_.cgroup != nullptr) {
                cpu_time_seen_ = std::max(cpu_time_seen_, cpu_time_in_cgroup());
                clear_job_cgroup(containment_.cgroup->path());
            }
            // One that has become another user's is beyond our reach.
            if (++round > 2 * time_to_tidy_up && wait_status_) return;
            next_signal({SIGCHLD}, polling_interval);
        }
    }

    pid_t process_;
    const LeaseWatch& lease_;
    Containment containment_;
    std::map<std::pair<pid_t, std::int64_t>, Ticks> last_seen_;
    Ticks cpu_time_seen_ = 0;
    std::optional<int> wait_status_;
    Usage reaped_usage_;
    bool is_suspended_ = false;
};

}  // namespace

JobEnd watch_job(pid_t process, std::uint32_t cpu_limit, const LeaseWatch& lease, Containment containment) {
    return JobWatch(process, lease, containment).run(cpu_limit * ticks_per_hundredth);
}

}  // namespace vms::jobctl
