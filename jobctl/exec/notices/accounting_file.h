#pragma once

#include <string>

#include "base/instance/instance.h"
#include "queues/model/actions.h"

// SYS$MANAGER:ACCOUNTNG.DAT holds a JSON object on each line, each with its format version.

namespace vms::jobctl {

std::string accounting_path(const Instance& instance);

// These two tell the operator if they fail.
void append_accounting(const Instance& instance, const AccountingRecord& record);
/// Appends those of the last records that a crash has kept out of the file.
void append_missing_accounting(const Instance& instance, const std::vector<AccountingRecord>& records);
void sync_accounting(const Instance& instance);
void start_new_accounting_file(const Instance& instance);

/// Prints the records as a table or as a JSON array. Returns false, having said why, if any was unreadable.
bool print_accounting(const std::string& path, bool as_json);

}  // namespace vms::jobctl
