#include "daemon/recovery.h"

#include <fmt/format.h>

#include "base/text/text.h"
#include "config/configuration.h"
#include "daemon/daemon.h"
#include "exec/batch/batch_runner.h"
#include "store/backup.h"

namespace vms::jobctl {
namespace {

UniqueFd lock_idle_instance(const Instance& instance, const std::string& verb) {
    UniqueFd lock = lock_stopped_instance(instance);
    if (!lock.is_open()) throw std::runtime_error("stop the job controller before you " + verb + " its database");
    // The other database may not know that they run, and would start them again.
    if (const auto jobs = running_jobs(instance); !jobs.empty()) {
        throw std::runtime_error(fmt::format(
            R"(entry {} is still running; wait for the batch jobs to end, or end them with "jobctl stop --abort-jobs")",
            jobs.begin()->second));
    }
    return lock;
}

void report_replacement(const std::string& deed, const Restored& restored, const std::string& since) {
    fmt::print("{} the queues, with {} job{}.\n", deed, restored.job_count, restored.job_count == 1 ? "" : "s");
    if (!restored.replaced.empty()) fmt::print("The last database is kept as {}.\n", restored.replaced);
    for (const std::string& queue : restored.stopped_queues) {
        fmt::print("{} is stopped, because its jobs may have run since {}. Check them, then START/QUEUE.\n", queue,
                   since);
    }
}

}  // namespace

int restore_database(const Instance& instance, const std::string& backup) {
    if (read_configuration(instance.configuration_file()).cluster) {
        throw std::runtime_error("restore it without the cluster setting, then use \"jobctl cluster migrate\"");
    }
    const UniqueFd lock = lock_idle_instance(instance, "restore");
    report_replacement("Restored", restore(instance, backup), "the backup");
    return EXIT_SUCCESS;
}

int salvage_database(const Instance& instance) {
    const UniqueFd lock = lock_idle_instance(instance, "salvage");
    const Salvaged salvaged = salvage(instance);
    for (const std::string& loss : salvaged.losses) fmt::print("{}\n", printable(loss));
    report_replacement("Salvaged", salvaged, "the damage");
    return EXIT_SUCCESS;
}

}  // namespace vms::jobctl
