#include "exec/batch/batch_runner.h"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/file.h>

#include <algorithm>
#include <chrono>
#include <filesystem>
#include <thread>

#include "base/linux/io.h"
#include "exec/loop/operator_log.h"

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

}  // namespace

std::map<pid_t, EntryNumber> running_jobs(const Instance& instance) {
    std::map<pid_t, EntryNumber> jobs;
    std::error_code missing;
    for (const auto& file : std::filesystem::directory_iterator(jobs_directory(instance), missing)) {
        if (is_locked(file.path())) jobs[record_at(file.path()).process] = std::atoi(file.path().filename().c_str());
    }
    return jobs;
}

BatchRunner::BatchRunner(EventLoop& loop, const Instance& instance, Translator translate_system_name, EndHandler on_end)
    : loop_(loop),
      directory_(jobs_directory(instance)),
      is_system_(instance.is_system()),
      translate_system_name_(std::move(translate_system_name)),
      on_end_(std::move(on_end)),
      pool_(loop, instance) {
    if (!make_directories(directory_, 0700)) throw std::system_error(errno, std::generic_category(), directory_);
}

std::string BatchRunner::path_for(EntryNumber entry, std::uint32_t run) const {
    return fmt::format("{}{}.{}", directory_, entry, run);
}

Launch BatchRunner::launch_for(const StartBatch& job) const {
    Launch launch{.job = job, .restrict_new_files = is_system_};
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

void BatchRunner::adopt(const std::vector<RunningJob>& jobs) {
    ended_files_.clear();
    for (const RunningJob& job : jobs) {
        runs_[job.entry] = {.number = job.run, .path = path_for(job.entry, job.run)};
        try_adopt(job.entry);
        order(job.entry, job.order);
    }
    remove_unknown_run_files();
}

void BatchRunner::try_adopt(EntryNumber entry) {
    Run& run = runs_.at(entry);
    if (!is_locked(run.path)) return look_at(entry);
    run.supervisor = record_at(run.path).supervisor;
    if (run.supervisor == 0) {
        run.watch = loop_.after(ticks_per_hundredth, [this, entry] { try_adopt(entry); });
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
    const Run& run = runs_.at(entry);
    const RunRecord record = record_at(run.path);
    if (record.supervisor == 0 && run.launch && !run.is_doomed) return try_later(entry, "vms-job ended too soon");
    // A supervisor that was killed has left its job's processes behind.
    if (run.supervisor != 0 && !record.status && record.process > 0) kill(-record.process, SIGKILL);
    finish(entry, record);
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
