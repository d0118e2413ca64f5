// The controller with many jobs, and with nothing to do.

#include <csignal>
#include <filesystem>
#include <thread>

#include "bench/floor.h"
#include "bench/measuring.h"
#include "bench/submission.h"

namespace vms::test {
namespace {

constexpr int queue_count = 1000;

long status_figure(const std::string& process_directory, const std::string& label) {
    const std::string status = contents_of(process_directory + "/status");
    return std::stol(status.substr(status.find('\n' + label + ':') + label.size() + 2));
}

std::string controller_directory() { return "/proc/" + std::to_string(controller_pid()); }

Items job_in(int queue) {
    return {{SJC$_QUEUE, fmt::format("Q{}", queue)}, {SJC$_FILE_SPECIFICATION, "job.sh"}, {SJC$_NO_LOG_SPECIFICATION}};
}

/// A third each are held, timed, and in want of a characteristic. Half of all go into queue 0, which is measured.
void add_waiting_jobs(int count) {
    const std::array<In, 3> reasons{In{SJC$_HOLD}, In{SJC$_AFTER_TIME, delta_seconds(86400)},
                                    In{SJC$_CHARACTERISTIC_NUMBER, 1}};
    for (int queue = 0; queue < queue_count; ++queue) {
        const int share = count / 2 / queue_count + (queue == 0 ? count / 2 : 0);
        for (int kind = 0; kind < 3; ++kind) {
            const int part = (share + kind) / 3;
            Submission(job_in(queue) + Items{reasons.at(kind)}).submit_many(part, std::min(part, 1000));
        }
    }
}

/// In microseconds, and as multiples of the floor at that time, since the two sizes cannot take turns.
struct Costs {
    std::array<double, 3> time;
    std::array<double, 3> floors;
};

Costs measure(EchoPeer& peer, int job_count) {
    Submission held(job_in(0) + Items{{SJC$_HOLD}});
    Submission runnable(job_in(0));
    std::uint32_t entry = 0;
    const std::array<std::function<void()>, 3> works{
        [&] { held.submit_and_wait(); },
        [&] {
            CHECK(job_info(entry = (entry + 7919) % job_count + 1, {QUI$_JOB_NAME, QUI$_JOB_STATUS}).status.ok());
        },
        [&] {
            runnable.submit_and_wait();
            CHECK(finish(runnable.entry).ok());
        }};
    Costs costs{};
    for (std::size_t work = 0; work < works.size(); ++work) {
        Rounds times;
        Rounds floors;
        for (int round = 0; round < 7; ++round) {
            const double time = microseconds_each(100, works.at(work));
            times.add(time);
            floors.add(time / microseconds_each(100, [&] { peer.round_trip(true); }));
        }
        costs.time.at(work) = times.median();
        costs.floors.at(work) = floors.median();
    }
    return costs;
}

double restart_seconds() {
    end_process(controller_pid(), SIGKILL);
    return seconds_for([] { CHECK(job_info(1, {}).status.ok()); });
}

TEST(aMillionJobs) {
    constexpr int few = 10'000;
    constexpr int some = 100'000;
    constexpr int many = 1'000'000;
    EchoPeer peer;
    write_file("job.sh", "#!/bin/sh\n");
    must(SJC$_DEFINE_CHARACTERISTIC, {{SJC$_CHARACTERISTIC_NAME, "RARE"}, {SJC$_CHARACTERISTIC_NUMBER, 1}});
    for (int queue = 0; queue < queue_count; ++queue) {
        must(SJC$_CREATE_QUEUE, {{SJC$_QUEUE, fmt::format("Q{}", queue)}, {SJC$_BATCH}, {SJC$_CREATE_START}});
    }
    add_waiting_jobs(few);
    const Costs small = measure(peer, few);
    add_waiting_jobs(some - few);
    const double short_restart = restart_seconds();
    add_waiting_jobs(many - some);
    const Costs large = measure(peer, few);
    const long kilobytes = status_figure(controller_directory(), "VmHWM");
    const double long_restart = restart_seconds();

    fmt::print("1,000,000 waiting jobs in 1,000 queues, against 10,000\n");
    const std::array names{"submit", "look up", "submit, start and end"};
    for (std::size_t work = 0; work < names.size(); ++work) {
        report_at_most(fmt::format("{} ({:.0f} us against {:.0f} us), each over its floor", names.at(work),
                                   large.time.at(work), small.time.at(work)),
                       large.floors.at(work) / small.floors.at(work), 2);
    }
    report_at_most("the controller's peak KB a job", static_cast<double>(kilobytes) / many, 1);
    report_at_most(fmt::format("restart ({:.2f} s against {:.2f} s for 100,000), a job", long_restart, short_restart),
                   long_restart / many / (short_restart / some), 1.25);
}

long wake_ups(const std::string& process_directory) {
    long total = 0;
    for (const auto& thread : std::filesystem::directory_iterator(process_directory + "/task")) {
        total += status_figure(thread.path(), "voluntary_ctxt_switches");
    }
    return total;
}

TEST(idleController) {
    using namespace std::chrono_literals;
    CHECK(finish(submit("A.COM", "$ EXIT\n", {{SJC$_LOG_SPOOL}})).ok());
    submit("B.COM", "$ EXIT\n", {{SJC$_AFTER_TIME, delta_seconds(3600)}});
    const std::string controller = controller_directory();
    std::this_thread::sleep_for(3s);
    const long before = wake_ups(controller);
    std::this_thread::sleep_for(10s);
    fmt::print("An idle controller, with a connected caller, a symbiont and a timed job\n");
    report_at_most("wake-ups in 10 s", static_cast<double>(wake_ups(controller) - before), 0);
}

}  // namespace
}  // namespace vms::test
