#pragma once

#include <unistd.h>

#include <cerrno>
#include <string_view>
#include <system_error>

#include "base/linux/io.h"

namespace vms::operate {

/// Throws if it cannot, so that a full disk never leaves half a result behind a success.
inline void write_output(std::string_view text) {
    if (!write_all(STDOUT_FILENO, text)) throw std::system_error(errno, std::generic_category(), "standard output");
}

}  // namespace vms::operate
