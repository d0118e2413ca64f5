#pragma once

#include <sys/types.h>

#include <string>

#include "exec/run_files/run_file.h"

namespace vms::jobctl {

/// Kills what remains of a run that has lost its supervisor. Returns whether nothing was left. The record's process
/// ids are used only if they hold here.
bool end_leftovers(const std::string& instance_root, EntryNumber entry, const RunRecord& record, bool ids_hold);

}  // namespace vms::jobctl
