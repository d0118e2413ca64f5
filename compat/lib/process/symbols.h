#pragma once

#include <optional>
#include <string>
#include <vector>

#include "base/status/status.h"
#include "wire/cli_state.h"

// DCL symbols as an image sees them. Without `dcl` above it, a program has only those that it sets itself.

namespace vms {

std::optional<wire::CliSymbol> find_symbol(std::string_view name);
std::vector<wire::CliSymbol> all_symbols();
/// One without a value is deleted.
Status set_symbol(const wire::CliSymbol& changed);

/// What followed the verb of the foreign command that runs this image.
std::string foreign_command_line();

}  // namespace vms
