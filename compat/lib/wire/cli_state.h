#pragma once

#include <optional>
#include <string>
#include <vector>

#include "wire/fields.h"

// What `dcl` shares with an image that it runs, or an image with a `dcl` that it spawns, in an inherited file.

namespace vms::wire {

constexpr const char* cli_state_variable = "VMS_CLI_STATE";

struct CliSymbol {
    std::string name;
    std::optional<std::string> value;  ///< Nothing once the image has deleted it.
    bool is_global = false;
    bool is_integer = false;
    bool is_changed = false;  ///< By the image.
    VMS_FIELDS(name, value, is_global, is_integer, is_changed)
};

struct CliState {
    std::string command_line;  ///< What follows a foreign command's verb.
    std::vector<CliSymbol> symbols;
    bool is_for_subprocess = false;
    VMS_FIELDS(command_line, symbols, is_for_subprocess)
};

}  // namespace vms::wire
