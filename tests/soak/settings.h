#pragma once

#include <string>

#include "base/linux/io.h"

namespace vms::test {

/// From an environment variable.
inline unsigned setting(const char* name, unsigned usual) {
    const std::string text = environment_value(name);
    return text.empty() ? usual : std::stoul(text);
}

}  // namespace vms::test
