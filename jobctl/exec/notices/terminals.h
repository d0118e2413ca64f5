#pragma once

#include "queues/model/actions.h"

namespace vms::jobctl {

/// Tells of a job's end on each terminal that its user owns. A terminal that is not ready is passed over.
void notify_terminals(const Notify& notice);

}  // namespace vms::jobctl
