#pragma once

#include <string>
#include <vector>

namespace vms::operate {

/// jobctl has checked which of these the command takes.
struct Options {
    std::vector<std::string> files;
    std::string every;
    bool once = false;
    bool dry_run = false;
};

}  // namespace vms::operate
