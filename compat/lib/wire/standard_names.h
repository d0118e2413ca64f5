#pragma once

#include "base/instance/instance.h"
#include "wire/name_tables.h"

// The names that are there without being defined, and without a controller. A definition hides one.

namespace vms::wire {

/// The system table and the system directory.
NameTables standard_system_names(const Instance& instance);

/// Those, and the names of the calling process and its job.
NameTables standard_process_names(const Instance& instance, const std::string& job_table,
                                  const std::string& group_table);

}  // namespace vms::wire
