#pragma once

#include <span>
#include <string>

#include "base/instance/instance.h"

namespace vms::jobctl {

/// `jobctl cluster WORDS`. Returns the exit code, and throws what it cannot get past.
int run_cluster_command(const Instance& instance, std::span<const std::string> words);

/// `jobctl backup`, from whichever database the instance uses.
int back_up_queues(const Instance& instance, const std::string& path);

}  // namespace vms::jobctl
