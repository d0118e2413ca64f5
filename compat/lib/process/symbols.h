#pragma once

#include <optional>
#include <string>
#include <vector>

#include "wire/cli_state.h"

// DCL symbols as an image sees them. Without `dcl` above it, a program has only those that it sets itself.

namespace vms {

std::optional<wire::CliSymbol> find_symbol(std::string_view name);
std::vector<wire::CliSymbol> all_symbols();

}  // namespace vms
