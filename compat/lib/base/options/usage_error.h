#pragma once

#include <stdexcept>

namespace vms {

/// A mistake in a program's arguments.
class UsageError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

constexpr int usage_exit_code = 2;

}  // namespace vms
