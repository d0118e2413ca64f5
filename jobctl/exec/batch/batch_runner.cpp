#include "exec/batch/batch_runner.h"

#include <fcntl.h>
#include <fmt/core.h>
#include <jbcmsgdef.h>
#include <sys/file.h>

#include <algorithm>
#include <chrono>
#include <filesystem>
#include <thread>

#include "base/linux/io.h"
#include "exec/batch/leftovers.h"
#include "exec/loop/operator_log.h"
#include "exec/run_files/cgroups.h"

namespace vms::jobctl {
namespace {

RunRecord record_at(const std::string& path) {
    return read_run_record(UniqueFd(open(path.c_str(), O_RDONLY | O_CLOEXEC)).get());
}

bool is_locked(const std::string& path) {
    const UniqueFd file(open(path.c_str(), O_RDONLY | O_CLOEXEC));
    return file.is_open() && flock(file.get(), LOCK_SH | LOCK_NB) != 0;
}

std::string jobs_directory(const Instance& instance) { return instance.run_directory() + "/jobs/"; }

constexpr const char* id_file = "id";

/// Whether the process ids in a run file mean the same here. An earlier release did not say.
std::optional<bool> is_in_our_space(const std::string& path) {
    const std::optional<Launch> launch = read_launch(UniqueFd(open(path.c_str(), O_RDONLY | O_CLOEXEC)).get());
    if (!launch || launch->process_space.empty()) return std::nullopt;
    return launch->process_space == process_space();
}

bool has_pam_service() {
    return std::ranges::any_of(std::array{"/etc/pam.d/", "/usr/lib/pam.d/"}, [](const std::string& directory) {
        return access((directory + pam_service).c_str(), F_OK) == 0;
    });
}

}  // namespace

std::map<pid_t, EntryNumber> running_jobs(const Instance& instance) {
    std::map<pid_t, EntryNumber> jobs;
    std::error_code missing;
    for (const auto& file : std::filesystem::directory_iterator(jobs_directory(instance), missing)) {
        if (is_locked(file.path())) jobs[record_at(file.path()).process] = std::atoi(file.path().filename().c_str());
    }
    return jobs;
}

std::vector<pid_t> abort_running_jobs(const Instance& instance) {
    std::vector<pid_t> supervisors;
    std::error_code missing;
    for (const auto& file : std::filesystem::directory_iterator(jobs_directory(instance), missing)) {
        const pid_t supervisor = is_locked(file.path()) ? record_at(file.path()).supervisor : 0;
        if (supervisor > 0 && is_in_our_space(file.path()).value_or(true) && kill(supervisor, SIGTERM) == 0)
            supervisors.push_back(supervisor);
    }
    return supervisors;
}

BatchRunner::BatchRunner(EventLoop& loop, const Instance& instance, Settings settings, Translator translate_system_name,
                         EndHandler on_end)
    : loop_(loop),
      directory_(jobs_directory(instance)),
      root_(instance.root()),
      is_system_(instance.is_system()),
      settings_(std::move(settings)),
      translate_system_name_(std::move(translate_system_name)),
      on_end_(std::move(on_end)),
      pool_(loop, instance) {
    if (!make_directories(directory_, 0700)) throw std::system_error(errno, std::generic_category(), directory_);
    const UniqueFd id(open((directory_ + id_file).c_str(), O_RDWR | O_CREAT | O_CLOEXEC, 0600));
    run_files_id_ = load_contents(id.get());
    if (run_files_id_.empty()) {
        run_files_id_ = fmt::format("1 {} {}\n", Instant::now().ticks, getpid());
        // If it is not kept, the next controller takes the files for lost, which is the safe side.
        (void)replace_contents(id.get(), run_files_id_);
    }
    if (settings_.wants_cgroups) remove_empty_job_cgroups();
}

std::string BatchRunner::path_for(EntryNumber entry, std::uint32_t run) const {
    return fmt::format("{}{}.{}", directory_, entry, run);
}

Launch BatchRunner::launch_for(const StartBatch& job) const {
    Launch launch{.job = job,
                  .restrict_new_files = is_system_,
                  .process_space = process_space(),
                  .wants_cgroup = settings_.wants_cgroups};
    if (is_system_ && (!settings_.pam_directory.empty() || has_pam_service()))
        launch.pam_directory = settings_.pam_directory;
    if (job.cli.empty() || job.cli == "DCL") return launch;
    const Result<std::string> image =
        find_file("SYS$SYSTEM:" + job.cli + ".EXE", "", without_attributes(translate_system_name_));
    launch.interpreter = image.ok() ? *image : job.cli;
    launch.interpreter_status = image.status();
    return launch;
}

void BatchRunner::start(const StartBatch& job, std::uint64_t tenure) {
    Run& run = runs_[job.entry] = {.number = job.run, .path = path_for(job.entry, job.run), .launch = launch_for(job)};
    run.launch->tenure = tenure;
    try_start(job.entry);
}

void BatchRunner::try_start(EntryNumber entry) {
    Run& run = runs_.at(entry);
    if (run.is_doomed) return finish(entry, {});
    try {
        // The lock is taken here and handed on, so there is no moment at which a live run looks dead.
        run.supervisor = pool_.assign(create_run_file(run.path, *run.launch).get(), [this, entry] { look_at(entry); });
        follow(entry, run);
    } catch (const std::system_error& error) {
        try_later(entry, error.what());
    }
}

void BatchRunner::try_later(EntryNumber entry, const std::string& cause) {
    Run& run = runs_.at(entry);
    if (!std::exchange(run.has_failed, true)) tell_operator(fmt::format("entry {} cannot start yet: {}", entry, cause));
    run.supervisor = 0;
    unannounced_.erase(entry);
    unlink(run.path.c_str());
    run.watch = loop_.after(ticks_per_second, [this, entry] { try_start(entry); });
}

void BatchRunner::adopt(const std::vector<RunningJob>& jobs, bool records_may_be_lost) {
    ended_files_.clear();
    for (const RunningJob& job : jobs) {
        runs_[job.entry] = {
            .number = job.run, .path = path_for(job.entry, job.run), .record_may_be_lost = records_may_be_lost};
        try_adopt(job.entry);
        order(job.entry, job.order);
    }
    remove_unknown_run_files();
}

void BatchRunner::try_adopt(EntryNumber entry) {
    Run& run = runs_.at(entry);
    if (!is_locked(run.path)) return look_at(entry);
    // One in another container can be waited for, but not reached.
    const bool is_out_of_reach = !is_in_our_space(run.path).value_or(true);
    if (is_out_of_reach) run.process = -1;
    run.supervisor = is_out_of_reach ? 0 : record_at(run.path).supervisor;
    if (run.supervisor == 0) {
        run.watch = loop_.after(is_out_of_reach ? ticks_per_second / 4 : ticks_per_hundredth,
                                [this, entry] { try_adopt(entry); });
        return;
    }
    run.watch = loop_.when_ended(run.supervisor, [this, entry] { look_at(entry); });
    follow(entry, run);
}

void BatchRunner::follow(EntryNumber entry, Run& run) {
    unannounced_.insert(entry);
    if (run.is_suspended) order(entry, BatchOrder::suspend);
    if (run.is_doomed) order(entry, BatchOrder::abort);
}

void BatchRunner::order(EntryNumber entry, BatchOrder order) {
    const auto found = runs_.find(entry);
    if (found == runs_.end()) return;
    Run& run = found->second;
    if (order == BatchOrder::abort) {
        run.is_doomed = true;
    } else {
        run.is_suspended = order == BatchOrder::suspend;
    }
    if (run.supervisor == 0) return;
    pool_.retire(run.supervisor);
    sigqueue(run.supervisor, order_signal(), {.sival_int = static_cast<int>(order)});
}

void BatchRunner::end_all() {
    for (auto& [entry, run] : runs_) {
        run.is_doomed = true;
        pool_.retire(run.supervisor);
        if (run.supervisor != 0) kill(run.supervisor, SIGTERM);
    }
}

void BatchRunner::look_at(EntryNumber entry) {
    Run& run = runs_.at(entry);
    RunRecord record = record_at(run.path);
    if (record.supervisor == 0 && run.launch && !run.is_doomed) return try_later(entry, "vms-job ended too soon");
    if (record.status || (record.supervisor == 0 && !run.record_may_be_lost)) return finish(entry, record);
    // A supervisor that died while no controller was there went down with everything else, as in a crash.
    if (!run.launch && run.supervisor == 0) record.status = JBC$_SYSFAIL;
    run.supervisor = 0;
    run.is_clearing_up = true;
    unannounced_.erase(entry);
    constexpr int patience_in_hundredths = 500;
    clear_up(entry, record, is_in_our_space(run.path).value_or(!run.record_may_be_lost), patience_in_hundredths);
}

/// The job lasts until its processes have gone, so that none works beside the next.
void BatchRunner::clear_up(EntryNumber entry, const RunRecord& record, bool ids_hold, int tries_left) {
    if (end_leftovers(root_, entry, record, ids_hold)) return finish(entry, record);
    if (tries_left == 0) {
        tell_operator(fmt::format("entry {} has ended, but some of its processes do not die", entry));
        return finish(entry, record);
    }
    runs_.at(entry).watch =
        loop_.after(ticks_per_hundredth, [=, this] { clear_up(entry, record, ids_hold, tries_left - 1); });
}

bool BatchRunner::is_clearing_up() const {
    return std::ranges::any_of(runs_, [](const auto& each) { return each.second.is_clearing_up; });
}

void BatchRunner::finish(EntryNumber entry, const RunRecord& record) {
    const auto ended = runs_.extract(entry);
    unannounced_.erase(entry);
    ended_files_.push_back(ended.mapped().path);
    on_end_(entry, ended.mapped().number, record);
}

void BatchRunner::remove_ended_run_files() {
    for (const std::string& path : std::exchange(ended_files_, {})) unlink(path.c_str());
}

void BatchRunner::remove_unknown_run_files() {
    std::set<std::string> known(ended_files_.begin(), ended_files_.end());
    known.insert(directory_ + id_file);
    for (const auto& [entry, run] : runs_) known.insert(run.path);
    for (const auto& file : std::filesystem::directory_iterator(directory_)) {
        if (!known.contains(file.path())) unlink(file.path().c_str());
    }
}

pid_t BatchRunner::process_of(Run& run) {
    if (run.process == 0) run.process = record_at(run.path).process;
    return run.process;
}

EntryNumber BatchRunner::job_in_session(pid_t session) {
    for (auto& [entry, run] : runs_) {
        if (session > 0 && process_of(run) == session) return entry;
    }
    return 0;
}

std::vector<std::pair<EntryNumber, pid_t>> BatchRunner::take_new_processes(std::chrono::milliseconds patience) {
    using namespace std::chrono_literals;
    const auto limit = std::chrono::steady_clock::now() + patience;
    std::vector<std::pair<EntryNumber, pid_t>> processes;
    std::erase_if(unannounced_, [&](EntryNumber entry) {
        Run& run = runs_.at(entry);
        while (process_of(run) == 0 && std::chrono::steady_clock::now() < limit) std::this_thread::sleep_for(200us);
        if (run.process != 0) processes.emplace_back(entry, run.process);
        return run.process != 0;
    });
    return processes;
}

}  // namespace vms::jobctl
