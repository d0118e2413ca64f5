#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "caller/memory/address.h"

namespace vms {

struct MessageLookup {
    std::string line;
    Status status;  ///< SS$_NORMAL or SS$_MSGNOTFND.
};

/// `$GETMSG` without its buffer. Fills the four bytes at `details`, if given.
MessageLookup look_up_message(Status code, std::uint32_t flags, Address details);

/// The lines for a message vector without its leading count: each condition, then its arguments.
/// `facility`, if not empty, renames the first condition's.
std::vector<std::string> format_message_vector(Arguments vector, std::uint32_t flags = 0,
                                               std::string_view facility = {});

}  // namespace vms
