#include "exec/batch_runner.h"

#include <fcntl.h>
#include <fmt/core.h>
#include <poll.h>
#include <spawn.h>
#include <sys/file.h>
#include <sys/mman.h>
#include <sys/wait.h>

#include <algorithm>
#include <filesystem>

#include "base/io.h"
#include "exec/operator_log.h"
#include "wire/codec.h"

namespace vms::jobctl {
namespace {

/// As on VMS, a job inherits nothing from its submitter. These describe the machine.
std::vector<std::string> job_environment(const Instance& instance) {
    const std::string path = environment_value("PATH");
    std::vector<std::string> entries{
        "VMS_ROOT=" + instance.root(),
        "PATH=" + (path.empty() ? "/usr/local/bin:/usr/bin:/bin" : path) + ':' + program_directory()};
    for (const char* name : {"TZ", "LANG", "LC_ALL"}) {
        const std::string value = environment_value(name);
        if (!value.empty()) entries.push_back(std::string(name) + '=' + value);
    }
    return entries;
}

RunRecord record_at(const std::string& path) {
    return read_run_record(UniqueFd(open(path.c_str(), O_RDONLY | O_CLOEXEC)).get());
}

bool is_locked(const std::string& path) {
    const UniqueFd file(open(path.c_str(), O_RDONLY | O_CLOEXEC));
    return file.is_open() && flock(file.get(), LOCK_SH | LOCK_NB) != 0;
}

}  // namespace

BatchRunner::BatchRunner(EventLoop& loop, const Instance& instance, Translator translate_system_name, EndHandler on_end)
    : loop_(loop),
      directory_(instance.run_directory() + "/jobs/"),
      is_system_(instance.is_system()),
      environment_(job_environment(instance)),
      translate_system_name_(std::move(translate_system_name)),
      on_end_(std::move(on_end)) {
    if (!make_directories(directory_, 0700)) throw std::system_error(errno, std::generic_category(), directory_);
}

std::string BatchRunner::path_for(EntryNumber entry, std::uint32_t run) const {
    return fmt::format("{}{}.{}", directory_, entry, run);
}

Launch BatchRunner::launch_for(const StartBatch& job) const {
    Launch launch{.job = job, .restrict_new_files = is_system_};
    if (job.cli.empty() || job.cli == "DCL") return launch;
    const Result<std::string> image = find_file("SYS$SYSTEM:" + job.cli + ".EXE", "", translate_system_name_);
    launch.interpreter = image.ok() ? *image : job.cli;
    launch.interpreter_status = image.status();
    return launch;
}

/// Returns 0 or an errno value.
int BatchRunner::spawn(const StartBatch& job, Run& run) const {
    // The lock is taken here and inherited, so there is no moment at which a live run looks dead.
    const UniqueFd file(open(run.path.c_str(), O_RDWR | O_CREAT | O_TRUNC | O_CLOEXEC, 0600));
    const UniqueFd input(memfd_create("launch", MFD_CLOEXEC));
    std::array<int, 2> ends{};
    if (!file.is_open() || !input.is_open() || flock(file.get(), LOCK_EX | LOCK_NB) != 0 ||
        !write_all(file.get(), std::string(run_file_size, '\0')) ||
        !write_all(input.get(), wire::encode(launch_for(job))) || lseek(input.get(), 0, SEEK_SET) != 0 ||
        pipe2(ends.data(), O_CLOEXEC) != 0) {
        return errno;
    }
    run.started = UniqueFd(ends[0]);
    const UniqueFd started(ends[1]);

    posix_spawn_file_actions_t files;
    posix_spawn_file_actions_init(&files);
    posix_spawn_file_actions_adddup2(&files, input.get(), STDIN_FILENO);
    posix_spawn_file_actions_adddup2(&files, file.get(), run_file_descriptor);
    posix_spawn_file_actions_adddup2(&files, started.get(), started_descriptor);
    posix_spawn_file_actions_addclosefrom_np(&files, started_descriptor + 1);
    posix_spawnattr_t attributes;
    posix_spawnattr_init(&attributes);
    sigset_t all;
    sigfillset(&all);
    // Blocked from birth, so that an early order waits for the supervisor instead of killing it.
    posix_spawnattr_setsigmask(&attributes, &all);
    posix_spawnattr_setsigdefault(&attributes, &all);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSID | POSIX_SPAWN_SETSIGMASK | POSIX_SPAWN_SETSIGDEF);
    const std::vector<std::string> command{program_directory() + "/vms-job", std::to_string(job.entry)};
    const int error = posix_spawn(&run.supervisor, command[0].c_str(), &files, &attributes,
                                  c_string_array(command).data(), c_string_array(environment_).data());
    posix_spawnattr_destroy(&attributes);
    posix_spawn_file_actions_destroy(&files);
    return error;
}

void BatchRunner::start(const StartBatch& job) {
    runs_[job.entry] = {.path = path_for(job.entry, job.run)};
    try_start(job, true);
}

void BatchRunner::try_start(const StartBatch& job, bool is_first_try) {
    Run& run = runs_.at(job.entry);
    if (std::ranges::count(run.orders, BatchOrder::abort) != 0) return finish(job.entry);
    const int error = spawn(job, run);
    if (error == 0) return watch(job.entry, run);
    if (is_first_try) tell_operator(fmt::format("entry {} cannot start yet: {}", job.entry, error_text(error)));
    run.supervisor = 0;
    run.watch = loop_.after(ticks_per_second, [this, job] { try_start(job, false); });
}

void BatchRunner::adopt(EntryNumber entry, std::uint32_t run) {
    runs_[entry] = {.path = path_for(entry, run)};
    try_adopt(entry);
}

void BatchRunner::try_adopt(EntryNumber entry) {
    Run& run = runs_.at(entry);
    if (!is_locked(run.path)) return finish(entry);
    run.supervisor = record_at(run.path).supervisor;
    if (run.supervisor != 0) return watch(entry, run);
    run.watch = loop_.after(ticks_per_hundredth, [this, entry] { try_adopt(entry); });
}

void BatchRunner::watch(EntryNumber entry, Run& run) {
    sessions_[run.supervisor] = entry;
    unannounced_.insert(entry);
    run.watch = loop_.when_ended(run.supervisor, [this, entry] { finish(entry); });
    for (const BatchOrder held : std::exchange(run.orders, {})) order(entry, held);
}

void BatchRunner::order(EntryNumber entry, BatchOrder order) {
    const auto found = runs_.find(entry);
    if (found == runs_.end()) return;
    Run& run = found->second;
    if (run.supervisor == 0) return run.orders.push_back(order);
    sigqueue(run.supervisor, order_signal(), {.sival_int = static_cast<int>(order)});
}

void BatchRunner::end_all() {
    for (auto& [entry, run] : runs_) {
        run.supervisor != 0 ? (void)kill(run.supervisor, SIGTERM) : run.orders.push_back(BatchOrder::abort);
    }
}

void BatchRunner::finish(EntryNumber entry) {
    const auto ended = runs_.extract(entry);
    const Run& run = ended.mapped();
    RunRecord record = record_at(run.path);
    if (run.supervisor != 0) {
        // A supervisor that was killed has left its job's processes behind.
        if (!record.status && record.process > 0) kill(-record.process, SIGKILL);
        record.supervisor = run.supervisor;
        waitpid(run.supervisor, nullptr, WNOHANG);
    }
    sessions_.erase(run.supervisor);
    unannounced_.erase(entry);
    ended_files_.push_back(run.path);
    on_end_(entry, record);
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

EntryNumber BatchRunner::job_in_session(pid_t session) const {
    const auto found = sessions_.find(session);
    return found != sessions_.end() ? found->second : 0;
}

std::vector<std::pair<EntryNumber, pid_t>> BatchRunner::take_new_processes() {
    int patience_ms = 500;
    std::vector<std::pair<EntryNumber, pid_t>> processes;
    std::erase_if(unannounced_, [&](EntryNumber entry) {
        Run& run = runs_.at(entry);
        pollfd closed{run.started.get(), POLLIN, 0};
        if (run.started.is_open() && poll(&closed, 1, patience_ms) <= 0) {
            patience_ms = 0;
            return false;
        }
        run.started.reset();
        processes.emplace_back(entry, record_at(run.path).process);
        return true;
    });
    return processes;
}

}  // namespace vms::jobctl
