#pragma once

#include <string>

#include "config/configuration.h"
#include "exec/run_files/lease.h"

// Between a single machine's database and a cluster's. Every failure is a std::runtime_error.

namespace vms::jobctl {

/// How the queue manager tells whether a node's run files can be trusted.
std::string machine_name(const std::string& boot_id, const Lease& lease);

struct Migrated {
    std::size_t queue_count = 0;
    std::size_t job_count = 0;
    std::string kept_as;
};

/// Moves everything into an empty database in one commit. The caller holds the instance's lock.
Migrated migrate(const Instance& instance, const Configuration& configuration);

/// Writes the cluster's queues as they are at one moment, as a backup that one machine can restore.
void back_up_cluster(const Configuration& configuration, const std::string& path);

}  // namespace vms::jobctl
