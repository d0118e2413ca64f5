#pragma once

#include <string>

#include "config/configuration.h"

namespace vms::jobctl {

struct Listening {
    std::string address;  ///< In numbers, with the port.
    std::string warning;
};

/// Where a node listens for the others. Throws std::runtime_error if its host's name cannot be looked up.
Listening listening_of(const ClusterSettings& settings, const std::string& node);

}  // namespace vms::jobctl
