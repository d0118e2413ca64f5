#pragma once

#include <string>
#include <vector>

#include "store/store.h"

namespace vms::jobctl {

/// Makes a whole database of some of its records, which are in the order of their keys. What depends on a missing
/// record is mended or left out, with a sentence in `losses`.
std::vector<RecordChange> consistent_records(const std::vector<RecordChange>& records,
                                             std::vector<std::string>& losses);

}  // namespace vms::jobctl
