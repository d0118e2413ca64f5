#pragma once

#include <string>
#include <vector>

#include "base/instance/instance.h"
#include "store/store.h"

// Every failure is a StoreError.

namespace vms::jobctl {

/// Writes the database as it is at one moment into a new or old file. A controller may be running.
void back_up(const Instance& instance, const std::string& path);

/// Makes a backup of a cluster's records, in which the queues of other nodes than "" are stopped.
void write_backup(const std::vector<RecordChange>& records, const std::string& path);

struct Restored {
    std::size_t job_count = 0;
    std::vector<std::string> stopped_queues;  ///< Their jobs may have run since the backup.
    std::string replaced;                     ///< Where the last database is now, if there was one.
};

// The caller of these two holds the instance's lock.

Restored restore(const Instance& instance, const std::string& path);

struct Salvaged : Restored {
    std::vector<std::string> losses;  ///< A sentence each.
};

/// Replaces a damaged database with what can still be read of it and of its journal.
Salvaged salvage(const Instance& instance);

}  // namespace vms::jobctl
