#pragma once

#include <string>

#include "base/linux/unique_fd.h"
#include "caller/memory/address.h"

// The arguments that $CREPRC and LIB$SPAWN have in common.

namespace vms {

/// Empty for an omitted argument.
std::string trimmed_text(Address descriptor);
std::string process_name(Address descriptor);

/// A subprocess's input and output, by their file specifications.
UniqueFd open_input(const std::string& specification);
UniqueFd open_output(const std::string& specification);

}  // namespace vms
