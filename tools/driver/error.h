#pragma once

#include <stdexcept>

namespace vms::cc {

/// Ends the run. An empty message means that a tool has already said why.
class Error : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

}  // namespace vms::cc
