#pragma once

#include <string>

#include "base/instance/instance.h"
#include "queues/model/actions.h"

// SYS$MANAGER:ACCOUNTNG.DAT holds a JSON object on each line, each with its format version.

namespace vms::jobctl {

std::string accounting_path(const Instance& instance);

/// A record that cannot be written is shown to the operator, and waits in memory for the next try.
void append_accounting(const Instance& instance, const AccountingRecord& record);
/// Appends those of the last records that a crash has kept out of the file.
void append_missing_accounting(const Instance& instance, const std::vector<AccountingRecord>& records);
/// Returns whether every record is on the disk. It also keeps all the file's versions together within `max_bytes`.
bool sync_accounting(const Instance& instance, std::uint64_t max_bytes);
void start_new_accounting_file(const Instance& instance);

/// Prints the records as a table or as a JSON array. Returns false, having said why, if any was unreadable.
bool print_accounting(const std::string& path, bool as_json);

}  // namespace vms::jobctl
