#pragma once

#include <optional>
#include <string>

#include "base/status/status.h"

// A spooled device stands for a queue. The pairing is a system logical name, so it lasts as long as it does on OpenVMS.

namespace vms::dcl {

/// Without a queue, the device is spooled no longer.
Status set_spooled(const std::string& device, const std::optional<std::string>& queue);

/// The queue of the spooled device that a specification names, if it names one.
std::optional<std::string> spooling_queue(const std::string& specification);

/// Prints a file, and deletes it afterwards.
Status spool_file(const std::string& path, const std::string& queue);

}  // namespace vms::dcl
