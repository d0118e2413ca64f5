// Causes one fault after another around a working controller. A job must never run twice unless it is restartable, nor
// ever twice at once, and every page must reach the printer. There is a fault for each five of VMS_SOAK_KILLS.

#include <fmt/format.h>
#include <sys/resource.h>

#include <atomic>
#include <csignal>
#include <filesystem>
#include <random>
#include <thread>

#include "base/linux/proc.h"
#include "base/text/text.h"
#include "exec/batch/batch_runner.h"
#include "jobctl/client/client.h"
#include "jobctl/failing_fsync.h"
#include "soak/settings.h"
#include "support/network_printer.h"

namespace vms::test {
namespace {

constexpr int pages_of_report = 60;
const Items laser{{SJC$_QUEUE, "LASER"}};

/// It prints what it has taken when a connection ends. A reset loses all that is still in its memory.
class CountingPrinter {
public:
    CountingPrinter() {
        port_.switch_on();
        thread_ = std::jthread([this] { serve(); });
    }
    ~CountingPrinter() { port_.switch_off(); }

    [[nodiscard]] const std::string& address() const { return port_.address; }
    /// Resets the next connection part of the way through. Returns once the symbiont has called again.
    void drop_a_job(const std::function<void()>& print) {
        drop_ = Drop::wanted;
        print();
        await_that([&] { return drop_ == Drop::none; });
    }
    /// How often each page was printed.
    std::map<std::string, int> pages() {
        port_.switch_off();
        thread_.join();
        std::map<std::string, int> counts;
        for (const std::string& line : split(paper_, '\n')) {
            const std::size_t start = line.find('<');
            const std::size_t end = line.find('>');
            if (start < end && end != std::string::npos) ++counts[line.substr(start, end + 1 - start)];
        }
        return counts;
    }

private:
    enum class Drop { none, wanted, done };

    void serve() {
        while (true) {
            UniqueFd line = port_.take_call();
            if (!line.is_open()) break;
            if (drop_ == Drop::done) drop_ = Drop::none;
            const bool drops = drop_ == Drop::wanted;
            std::string taken;
            std::array<char, 4096> part{};
            for (ssize_t count = 0;
                 !(drops && taken.size() > 100'000) && (count = read(line.get(), part.data(), part.size())) > 0;) {
                taken.append(part.data(), count);
                // Slowly enough for checkpoints.
                std::this_thread::sleep_for(std::chrono::milliseconds(drops ? 15 : 1));
            }
            if (drops && taken.size() > 100'000) {
                drop_ = Drop::done;
                NetworkPrinter::reset(std::move(line));
            } else {
                paper_ += taken + '\n';
            }
        }
    }

    NetworkPrinter port_;
    std::atomic<Drop> drop_ = Drop::none;
    std::string paper_;
    std::jthread thread_;
};

class Site {
public:
    explicit Site(unsigned seed) : random_(seed) {
        // A second run at the same time finds the lock taken.
        write_file("job.sh", "#!/bin/sh\nexec 9>$1.lock\nflock -n 9 || echo $1 >>twice\necho $1 >>began\nsleep 0.$2\n");
        for (const char* file : {"twice", "began"}) write_file(file, "");
        write_file(root_path("jobctl.cfg"), "devices = { LPB0 = \"tcp:" + printer_.address() + "\"; };");
        must(SJC$_ALTER_QUEUE, {{SJC$_QUEUE, "SYS$BATCH"}, {SJC$_JOB_LIMIT, 3}});
        must(SJC$_CREATE_QUEUE, laser + Items{{SJC$_DEVICE_NAME, "LPB0:"}, {SJC$_CREATE_START}});
    }

    void work_and_suffer(unsigned round) {
        constexpr std::array faults{&Site::kill_everything, &Site::lose_run_files, &Site::shut_down,
                                    &Site::damage_journal,  &Site::fail_fsync,     &Site::fill_disk,
                                    &Site::kill_symbiont,   &Site::drop_print_job};
        for (int count = 0; count < 2; ++count) CHECK_STATUS(JBC$_NORMAL, submit_one());
        print_one();
        std::this_thread::sleep_for(std::chrono::milliseconds(random_() % 120));
        // Each comes once before chance decides.
        (this->*faults.at(round < faults.size() ? round : random_() % faults.size()))();
    }

    void check_outcome() {
        std::string faults;
        std::size_t cut_short = 0;
        for (const auto& [name, job] : jobs_) {
            const Status status = job.entry != 0 ? finish(job.entry) : Status();
            const int runs = count_in(contents_of("began"), name + '\n');
            const bool may_be_cut_short = !job.is_restartable && (status == JBC$_SYSFAIL || status == JBC$_QUERESET);
            const bool is_right = job.entry == 0     ? runs == 0
                                  : may_be_cut_short ? runs <= 1
                                                     : status.ok() && (runs == 1 || (runs > 1 && job.is_restartable));
            if (!is_right) faults += fmt::format("{} ran {} times, with status {:X}\n", name, runs, status.value());
            cut_short += may_be_cut_short ? 1 : 0;
        }
        for (const std::uint32_t entry : reports_) CHECK(finish(entry).ok());
        const std::map<std::string, int> pages = printer_.pages();
        CHECK_EQUAL("", faults + contents_of("twice"));
        CHECK_EQUAL(reports_.size() * pages_of_report, pages.size());
        fmt::print("{} batch jobs, {} cut short; {} pages, none missing and {} repeated\n", jobs_.size(), cut_short,
                   pages.size(), std::ranges::count_if(pages, [](const auto& each) { return each.second > 1; }));
    }

private:
    struct Job {
        std::uint32_t entry;  ///< 0 if it was refused.
        bool is_restartable;
    };

    Status submit_one() {
        const std::string name = fmt::format("J{}.", jobs_.size());
        const bool is_restartable = random_() % 2 == 0;
        const Reply reply = sndjbc(SJC$_ENTER_FILE, {{SJC$_QUEUE, "SYS$BATCH"},
                                                     {SJC$_FILE_SPECIFICATION, "job.sh"},
                                                     {SJC$_PARAMETER_1, name},
                                                     {SJC$_PARAMETER_2, std::to_string(random_() % 3)},
                                                     {is_restartable ? SJC$_RESTART : SJC$_NO_RESTART},
                                                     {SJC$_NO_LOG_SPECIFICATION},
                                                     {SJC$_JOB_RETAIN}});
        jobs_[name] = {reply.status.ok() ? reply.entry : 0, is_restartable};
        return reply.status;
    }

    void print_one() {
        std::string text;
        for (int page = 0; page < pages_of_report; ++page) {
            for (int line = 0; line < 50; ++line) text += std::string(100, '.') + '\n';
            text += fmt::format("<{}:{}>\n\f", reports_.size(), page);
        }
        reports_.push_back(print_text(fmt::format("R{}.LIS", reports_.size()), text, laser));
    }

    /// The controller's children whose program has this in its name.
    static std::vector<pid_t> children_called(std::string_view part) {
        const pid_t controller = controller_pid();
        std::vector<pid_t> children = all_processes();
        std::erase_if(children, [&](pid_t each) {
            const std::optional<ProcessStat> stat = read_process_stat(each);
            return !stat || stat->parent != controller || count_in(to_upper(stat->command), part) == 0;
        });
        return children;
    }

    /// The jobs' own programs are left for the next controller to find.
    void kill_everything() {
        end_process(controller_pid(), SIGKILL);
        for (const auto& [session, entry] : jobctl::running_jobs(Instance::current())) {
            const std::optional<ProcessStat> job = read_process_stat(session);
            const std::optional<ProcessStat> parent = job ? read_process_stat(job->parent) : std::nullopt;
            if (parent && parent->command == fmt::format("BATCH_{}", entry)) kill(job->parent, SIGKILL);
        }
        await_that([] { return jobctl::running_jobs(Instance::current()).empty(); });
    }
    void lose_run_files() {
        kill_everything();
        std::filesystem::remove_all(root_path("run/jobs"));
    }
    void shut_down() { output_of({"jobctl", "stop", "--abort-jobs"}); }
    /// If the next controller starts all the same, the outcome shows whether the bit mattered.
    void damage_journal() {
        end_process(controller_pid(), SIGKILL);
        const std::string path = root_path("queues.db-wal");
        const std::string sound = contents_of(path);
        std::string damaged = sound;
        damaged.at(random_() % damaged.size()) ^= static_cast<char>(1 << random_() % 8);
        write_file(path, damaged, 0600);
        const Outcome start = run({"jobctl", "start"});
        if (start.exit_code == 0) return;
        CHECK_CONTAINS(start.output, "jobctl salvage");
        write_file(path, sound, 0600);
    }
    void fail_fsync() {
        const pid_t controller = controller_pid();
        write_file("fsync-fails", "");
        CHECK(!submit_one().ok());
        end_process(controller, SIGKILL);
        unlink("fsync-fails");
    }
    void fill_disk() {
        const pid_t controller = controller_pid();
        // A process that it starts meanwhile would inherit the limit.
        must(SJC$_PAUSE_QUEUE, {{SJC$_QUEUE, "SYS$BATCH"}});
        for (const rlim_t size : {rlim_t{1}, RLIM_INFINITY}) {
            const rlimit limit{size, RLIM_INFINITY};
            CHECK_EQUAL(0, prlimit(controller, RLIMIT_FSIZE, &limit, nullptr));
            if (size == 1) CHECK_STATUS(JBC$_NOQUESPACE, submit_one());
        }
        must(SJC$_START_QUEUE, {{SJC$_QUEUE, "SYS$BATCH"}});
    }
    void kill_symbiont() {
        const std::vector<pid_t> symbionts = children_called("PRTSMB");
        CHECK(!symbionts.empty());
        for (const pid_t each : symbionts) end_process(each, SIGKILL);
        await_queue("LASER", QUI$M_QUEUE_STOPPED);
        must(SJC$_START_QUEUE, laser);
    }
    void drop_print_job() {
        for (const std::uint32_t entry : reports_) CHECK(finish(entry).ok());
        printer_.drop_a_job([this] { print_one(); });
        // Its answer shows that the news of the drop has been committed.
        queue_status("LASER");
        end_process(controller_pid(), SIGKILL);
    }

    std::mt19937 random_;
    CountingPrinter printer_;
    std::map<std::string, Job> jobs_;
    std::vector<std::uint32_t> reports_;
};

TEST(noJobOrPageIsLostWhenTheControllersSurroundingsFail) {
    preload_failing_fsync();
    const unsigned rounds = std::max(setting("VMS_SOAK_KILLS", 40) / 5, 8U);
    Site site(setting("VMS_SOAK_SEED", 1));
    for (unsigned round = 0; round < rounds; ++round) site.work_and_suffer(round);
    fmt::print("{} faults: ", rounds);
    site.check_outcome();
}

}  // namespace

}  // namespace vms::test
