#pragma once

#include <vector>

#include "dcl/language/command_table.h"
#include "dcl/language/scanner.h"

// Each file in this folder declares its commands beside their handlers.

namespace vms::dcl {

const CommandTable& command_table();

std::vector<CommandSpec> flow_commands();
std::vector<CommandSpec> procedure_commands();
std::vector<CommandSpec> symbol_commands();
std::vector<CommandSpec> record_commands();
std::vector<CommandSpec> file_commands();
std::vector<CommandSpec> logical_name_commands();
std::vector<CommandSpec> image_commands();
std::vector<CommandSpec> process_commands();
std::vector<CommandSpec> absent_commands();

/// `@`; the scanner stands after it.
Completion run_procedure_command(Interpreter& interpreter, Scanner scanner);

/// What a verb symbol that begins with `$` runs. Its parameter is the image's name and arguments.
const CommandSpec& foreign_command();

// Shorthand for the tables.

constexpr ParameterSpec optional(Form form) { return {form, false}; }
constexpr QualifierSpec negatable(std::string_view name, Takes takes = Takes::nothing) { return {name, takes, true}; }
/// A real qualifier that is not implemented.
constexpr QualifierSpec absent(std::string_view name) { return {name, Takes::optional_list, true, Support::absent}; }

}  // namespace vms::dcl
