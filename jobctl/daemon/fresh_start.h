#pragma once

#include "config/configuration.h"

namespace vms::jobctl {

/// For a controller that a program starts by calling it. That program's limits, umask, environment and control group
/// are an accident, and must not become those of every later job.
void forget_starter();

/// Sets what jobs and symbionts inherit. Call it before any thread starts.
void prepare_environment(const Configuration& configuration);

/// Tells the operator of limits that every job will have.
void report_hard_limits();

}  // namespace vms::jobctl
